import type { Rect } from "../../../core/paint/primitive.js";
import { ATLAS_WIDTH, type Atlas } from "../../skia/atlas.js";
import type { SpriteTarget } from "../../skia/renderer.js";
import { CORNER_SIZE, SPRITE_SIZE, type SpriteList, TEXEL_PARTS, withTriangles } from "../../skia/sprite-list.js";

const VERTEX_SHADER = `#version 300 es
layout(location=0) in uvec3 corner;
uniform vec2 size;
out vec2 texel;
out vec4 color;
void main() {
  uvec2 low = corner.xy & 65535u, high = corner.xy >> 16;
  gl_Position = vec4((vec2(low.x, high.x) / size * 2. - 1.) * vec2(1, -1), 0, 1);
  texel = vec2(low.y, high.y) / ${TEXEL_PARTS}.;
  vec4 bgra = vec4(uvec4(corner.z) >> uvec4(0, 8, 16, 24) & 255u) / 255.;
  color = vec4(bgra.bgr, 1) * bgra.a;
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform sampler2D atlas;
in vec2 texel;
in vec4 color;
out vec4 pixel;
void main() {
  pixel = color * texelFetch(atlas, ivec2(texel), 0).r;
}`;

/**
 * Draws the masks that Skia rasterised with one WebGL call. For a frame of boxes, icons and small text, Skia's own
 * recording and flush would cost more than all the rest of the frame.
 */
export class GlSprites implements SpriteTarget {
  private readonly corners: WebGLBuffer;
  private readonly indices: WebGLBuffer;
  private readonly layout: WebGLVertexArrayObject;
  private readonly texture: WebGLTexture;
  private indexedSprites = 0;
  private atlasVersion = -1;
  /** While the context is set up for sprites: puts back the state that Skia believes it to be in. */
  private restore: (() => void) | undefined;

  private constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly program: WebGLProgram,
  ) {
    this.corners = gl.createBuffer();
    this.indices = gl.createBuffer();
    this.layout = gl.createVertexArray();
    this.texture = gl.createTexture();
  }

  /** Nothing if the shaders do not compile, which leaves all drawing to Skia. */
  static create(gl: WebGL2RenderingContext): GlSprites | undefined {
    const program = gl.createProgram();
    for (const [type, source] of [
      [gl.VERTEX_SHADER, VERTEX_SHADER],
      [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
    ] as const) {
      const shader = gl.createShader(type);
      if (!shader) return undefined;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      gl.deleteShader(shader);
    }
    gl.linkProgram(program);
    if (gl.getProgramParameter(program, gl.LINK_STATUS)) return new GlSprites(gl, program);
    gl.deleteProgram(program);
    return undefined;
  }

  draw({ corners, count }: SpriteList, atlas: Atlas, { left, top, right, bottom }: Rect, background: number): void {
    const { gl } = this;
    if (!this.restore) this.takeOver();
    const alpha = (background >>> 24) / 255;
    const channel = (shift: number): number => (((background >>> shift) & 255) / 255) * alpha;
    gl.scissor(left, gl.drawingBufferHeight - bottom, right - left, bottom - top);
    gl.clearColor(channel(16), channel(8), channel(0), alpha);
    gl.clear(gl.COLOR_BUFFER_BIT);
    if (count === 0) return;
    if (atlas.version !== this.atlasVersion) {
      this.atlasVersion = atlas.version;
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.R8, ATLAS_WIDTH, atlas.height, 0, gl.RED, gl.UNSIGNED_BYTE, atlas.pixels);
    }
    if (count > this.indexedSprites) {
      this.indexedSprites = corners.length / SPRITE_SIZE;
      const indices = withTriangles(new Uint32Array(this.indexedSprites * 6));
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
    }
    gl.bufferData(gl.ARRAY_BUFFER, corners, gl.STREAM_DRAW, 0, count * SPRITE_SIZE);
    gl.drawElements(gl.TRIANGLES, count * 6, gl.UNSIGNED_INT, 0);
  }

  handBack(): void {
    this.restore?.();
    this.restore = undefined;
  }

  dispose(): void {
    const { gl } = this;
    if (gl.isContextLost()) return;
    this.handBack();
    gl.deleteProgram(this.program);
    gl.deleteBuffer(this.corners);
    gl.deleteBuffer(this.indices);
    gl.deleteVertexArray(this.layout);
    gl.deleteTexture(this.texture);
  }

  private takeOver(): void {
    const { gl, program } = this;
    this.restore = saveState(gl);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.colorMask(true, true, true, true);
    gl.enable(gl.SCISSOR_TEST);
    gl.disable(gl.STENCIL_TEST);
    gl.enable(gl.BLEND);
    gl.blendEquation(gl.FUNC_ADD);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);

    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
    gl.bindSampler(0, null);
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);

    gl.useProgram(program);
    gl.uniform2f(gl.getUniformLocation(program, "size"), gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.bindVertexArray(this.layout);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.corners);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.indices);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribIPointer(0, CORNER_SIZE, gl.UNSIGNED_INT, 0, 0);
  }
}

type Four<T> = [T, T, T, T];

/** Skia caches the context's state and cannot be told that it changed. Leaves the first texture unit active. */
function saveState(gl: WebGL2RenderingContext): () => void {
  const get = <T>(name: number): T => gl.getParameter(name);
  const activeTexture = get<number>(gl.ACTIVE_TEXTURE);
  gl.activeTexture(gl.TEXTURE0);
  const texture = get<WebGLTexture>(gl.TEXTURE_BINDING_2D);
  const sampler = get<WebGLSampler>(gl.SAMPLER_BINDING);
  const program = get<WebGLProgram>(gl.CURRENT_PROGRAM);
  const layout = get<WebGLVertexArrayObject>(gl.VERTEX_ARRAY_BINDING);
  const corners = get<WebGLBuffer>(gl.ARRAY_BUFFER_BINDING);
  const unpacked = get<WebGLBuffer>(gl.PIXEL_UNPACK_BUFFER_BINDING);
  const drawn = get<WebGLFramebuffer>(gl.DRAW_FRAMEBUFFER_BINDING);
  const read = get<WebGLFramebuffer>(gl.READ_FRAMEBUFFER_BINDING);
  const switches = [gl.SCISSOR_TEST, gl.STENCIL_TEST, gl.BLEND].map((name) => [name, gl.isEnabled(name)] as const);
  const [viewport, scissor, clearColor] = [gl.VIEWPORT, gl.SCISSOR_BOX, gl.COLOR_CLEAR_VALUE].map(get<Four<number>>);
  const colorMask = get<Four<boolean>>(gl.COLOR_WRITEMASK);
  const [equation, source, destination] = [gl.BLEND_EQUATION, gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB].map(get<number>);
  return () => {
    if (gl.isContextLost()) return;
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.bindSampler(0, sampler);
    gl.activeTexture(activeTexture);
    gl.useProgram(program);
    gl.bindVertexArray(layout);
    gl.bindBuffer(gl.ARRAY_BUFFER, corners);
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, unpacked);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, drawn);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, read);
    for (const [name, isOn] of switches) gl[isOn ? "enable" : "disable"](name);
    gl.viewport(...viewport);
    gl.scissor(...scissor);
    gl.clearColor(...clearColor);
    gl.colorMask(...colorMask);
    gl.blendEquation(equation);
    gl.blendFunc(source, destination);
  };
}
