import type { Rect } from "../../../core/paint/primitive.js";
import type { Atlas } from "../../skia/sprites/atlas.js";
import type { SpriteTarget } from "../../skia/sprites/compositor.js";
import { ATLAS_SIDE, BACKDROP, SPRITE_SIZE } from "../../skia/sprites/sprite.js";
import { SPRITES_IN_ROW, SpriteList } from "../../skia/sprites/sprite-list.js";
import { linkSpriteProgram } from "./gl-shaders.js";
import { SkiaState } from "./gl-state.js";

/** Skia takes the lowest texture units and the last one, of at least 16. */
const UNITS = { sprites: 10, masks: 11, colors: 12, backdrop: 13 } as const;
/** Every WebGL2 context has textures of this many rows. A longer list takes several calls. */
const MAX_ROWS = 2048;
const ROW_LENGTH = SPRITES_IN_ROW * SPRITE_SIZE;

interface Texture {
  readonly handle: WebGLTexture;
  width: number;
  height: number;
}

/** Draws a list of sprites with one WebGL call, on the context that Skia draws on. */
export class GlSprites implements SpriteTarget {
  private readonly skiaState: SkiaState;
  private readonly layout: WebGLVertexArrayObject;
  private readonly sizeUniform: WebGLUniformLocation | null;
  private readonly textures = new Map<string | number, Texture>();
  private readonly mixing = new SpriteList();
  private height = 0;

  private constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly program: WebGLProgram,
  ) {
    this.skiaState = new SkiaState(gl);
    this.layout = gl.createVertexArray();
    this.sizeUniform = gl.getUniformLocation(program, "size");
    this.takeOver();
    for (const [name, unit] of Object.entries(UNITS)) gl.uniform1i(gl.getUniformLocation(program, name), unit);
    // A sampler without a complete texture makes some browsers warn at every call.
    this.bindBackdrop(0, 1, 1);
    this.handBack();
  }

  /** Must come before Skia's first call on `gl`. Nothing if the shaders do not compile, which leaves all to Skia. */
  static create(gl: WebGL2RenderingContext): GlSprites | undefined {
    const program = linkSpriteProgram(gl);
    return program && new GlSprites(gl, program);
  }

  clear({ left, top, right, bottom }: Rect, color: number): void {
    const { gl } = this;
    this.takeOver();
    const alpha = (color >>> 24) / 255;
    const channel = (shift: number): number => (((color >>> shift) & 255) / 255) * alpha;
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(left, this.height - bottom, right - left, bottom - top);
    gl.clearColor(channel(16), channel(8), channel(0), alpha);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.disable(gl.SCISSOR_TEST);
  }

  draw(sprites: SpriteList, masks: Atlas, colors: Atlas): void {
    const { gl } = this;
    this.takeOver();
    this.upload("masks", masks, gl.R8, gl.RED);
    this.upload("colors", colors, gl.RGBA8, gl.RGBA);
    this.drawList(sprites);
  }

  saveBackdrop({ left, top, right, bottom }: Rect, depth: number): void {
    const { gl } = this;
    this.takeOver();
    this.bindBackdrop(depth, right - left, bottom - top);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, left, this.height - bottom, right - left, bottom - top);
  }

  mixBackdrop(area: Rect, depth: number, opacity: number): void {
    const { gl, mixing } = this;
    const alpha = Math.round(opacity * 255);
    this.takeOver();
    this.bind(depth, UNITS.backdrop);
    mixing.length = 0;
    mixing.pushPart(area, area, BACKDROP, ((255 - alpha) << 24) | 0xffffff);
    gl.blendColor(0, 0, 0, alpha / 255);
    gl.blendFunc(gl.ONE, gl.CONSTANT_ALPHA);
    this.drawList(mixing);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  handBack(): void {
    this.skiaState.handBack();
  }

  dispose(): void {
    const { gl } = this;
    this.skiaState.dispose();
    if (gl.isContextLost()) return;
    gl.deleteProgram(this.program);
    gl.deleteVertexArray(this.layout);
    for (const { handle } of this.textures.values()) gl.deleteTexture(handle);
  }

  private takeOver(): void {
    const { gl } = this;
    if (this.skiaState.isBorrowed) return;
    this.skiaState.borrow();
    this.height = gl.drawingBufferHeight;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, this.height);
    gl.colorMask(true, true, true, true);
    gl.disable(gl.SCISSOR_TEST);
    gl.disable(gl.STENCIL_TEST);
    gl.enable(gl.BLEND);
    gl.blendEquation(gl.FUNC_ADD);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
    gl.useProgram(this.program);
    gl.uniform2f(this.sizeUniform, gl.drawingBufferWidth, this.height);
    gl.bindVertexArray(this.layout);
  }

  private drawList({ data, length }: SpriteList): void {
    const { gl } = this;
    const texture = this.bind("sprites", UNITS.sprites);
    // Calls overlap by a row in the data, since a sprite's clips may lie in the row after it.
    for (let start = 0; start < length; start += (MAX_ROWS - 1) * ROW_LENGTH) {
      const rows = Math.min(MAX_ROWS, Math.ceil((length - start) / ROW_LENGTH));
      if (rows > texture.height) {
        texture.height = Math.min(MAX_ROWS, data.length / ROW_LENGTH);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32I, SPRITES_IN_ROW, texture.height, 0, gl.RGBA_INTEGER, gl.INT, null);
      }
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, SPRITES_IN_ROW, rows, gl.RGBA_INTEGER, gl.INT, data, start);
      gl.drawArrays(gl.TRIANGLES, 0, (Math.min(length - start, (MAX_ROWS - 1) * ROW_LENGTH) / SPRITE_SIZE) * 6);
    }
  }

  /** Sends the atlas's new entries, or all of it once it has grown. */
  private upload(name: "masks" | "colors", atlas: Atlas, internalFormat: number, format: number): void {
    const { gl } = this;
    const { pixels, changed, rows } = atlas;
    if (changed.length === 0 && this.textures.get(name)?.height === rows) return;
    const texture = this.bind(name, UNITS[name]);
    if (texture.height !== rows) {
      texture.height = rows;
      gl.texImage2D(gl.TEXTURE_2D, 0, internalFormat, ATLAS_SIDE, rows, 0, format, gl.UNSIGNED_BYTE, pixels);
    } else {
      gl.pixelStorei(gl.UNPACK_ROW_LENGTH, ATLAS_SIDE);
      for (const { y, height, uploaded, used } of changed) {
        const offset = (y * ATLAS_SIDE + uploaded) * atlas.texelBytes;
        gl.texSubImage2D(
          gl.TEXTURE_2D,
          0,
          uploaded,
          y,
          used - uploaded,
          height,
          format,
          gl.UNSIGNED_BYTE,
          pixels,
          offset,
        );
      }
      gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 0);
    }
    for (const shelf of changed.splice(0)) shelf.uploaded = shelf.used;
  }

  private bindBackdrop(depth: number, width: number, height: number): void {
    const { gl } = this;
    const texture = this.bind(depth, UNITS.backdrop);
    if (width <= texture.width && height <= texture.height) return;
    texture.width = Math.max(width, texture.width);
    texture.height = Math.max(height, texture.height);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, texture.width, texture.height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  }

  private bind(key: string | number, unit: number): Texture {
    const { gl } = this;
    const known = this.textures.get(key);
    const texture = known ?? { handle: gl.createTexture(), width: 0, height: 0 };
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture.handle);
    if (known) return texture;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    this.textures.set(key, texture);
    return texture;
  }
}
