import type { Canvas, CanvasKit, Image, Paint } from "canvaskit-wasm";
import type { Atlas } from "./atlas.js";
import { makeMesh } from "./mesh.js";
import { CORNER_SIZE, SOLID_TEXEL, SPRITE_SIZE, type SpriteList, TEXEL_PARTS, withTriangles } from "./sprite-list.js";

/** The most sprites in one mesh. Their corners must be countable in 16 bits. */
const CAPACITY = 8192;
const LAST_CORNER = 3 * CORNER_SIZE;

/** Draws a list of sprites with Skia. */
export class SpritePainter {
  private readonly positions = new Float32Array(CAPACITY * 8);
  private readonly texels = new Float32Array(CAPACITY * 8);
  private readonly colors = new Uint32Array(CAPACITY * 4);
  private indices: Uint16Array | undefined;
  private readonly plainPaint: Paint;
  private readonly meshPaint: Paint;
  private meshImage: Image | undefined;
  /** One mesh is by far the cheapest to hand to WebGL, while the CPU fills rectangles faster than triangles. */
  useMesh = false;

  constructor(
    private readonly ck: CanvasKit,
    private readonly atlas: Atlas,
  ) {
    this.plainPaint = new ck.Paint();
    this.meshPaint = new ck.Paint();
    this.meshPaint.setColorInt(0xffffffff);
  }

  /** Draws the sprites in order, and empties the list. */
  flush(canvas: Canvas, sprites: SpriteList): void {
    const { corners, count } = sprites;
    sprites.count = 0;
    if (!this.useMesh) this.drawEach(canvas, corners, count);
    else {
      for (let first = 0; first < count; first += CAPACITY) {
        this.drawMesh(canvas, corners.subarray(first * SPRITE_SIZE), Math.min(CAPACITY, count - first));
      }
    }
  }

  dispose(): void {
    this.plainPaint.delete();
    this.meshPaint.delete();
  }

  private drawMesh(canvas: Canvas, corners: Int32Array, count: number): void {
    const { ck, positions, texels, colors } = this;
    const image = this.atlas.image();
    if (image !== this.meshImage) {
      const { Clamp } = ck.TileMode;
      const shader = image.makeShaderOptions(Clamp, Clamp, ck.FilterMode.Nearest, ck.MipmapMode.None);
      this.meshPaint.setShader(shader);
      shader.delete();
      this.meshImage = image;
    }
    for (let corner = 0, at = 0; corner < count * 4; corner++, at += CORNER_SIZE) {
      positions[2 * corner] = corners[at] & 0xffff;
      positions[2 * corner + 1] = corners[at] >>> 16;
      texels[2 * corner] = (corners[at + 1] & 0xffff) / TEXEL_PARTS;
      texels[2 * corner + 1] = (corners[at + 1] >>> 16) / TEXEL_PARTS;
      colors[corner] = corners[at + 2];
    }
    this.indices ??= withTriangles(new Uint16Array(CAPACITY * 6));
    const mesh = makeMesh(
      ck,
      positions.subarray(0, count * 8),
      texels.subarray(0, count * 8),
      colors.subarray(0, count * 4),
      this.indices.subarray(0, count * 6),
    );
    canvas.drawVertices(mesh, ck.BlendMode.Modulate, this.meshPaint);
    mesh.delete();
  }

  private drawEach(canvas: Canvas, corners: Int32Array, count: number): void {
    const { ck, plainPaint } = this;
    const rectAt = (at: number, parts: number): number[] => {
      const [first, last] = [corners[at], corners[at + LAST_CORNER]];
      return [(first & 0xffff) / parts, (first >>> 16) / parts, (last & 0xffff) / parts, (last >>> 16) / parts];
    };
    for (let at = 0; at < count * SPRITE_SIZE; at += SPRITE_SIZE) {
      if (at === 0 || corners[at + 2] !== corners[at + 2 - SPRITE_SIZE]) plainPaint.setColorInt(corners[at + 2] >>> 0);
      const target = rectAt(at, 1);
      if (corners[at + 1] === SOLID_TEXEL) {
        canvas.drawRect4f(target[0], target[1], target[2], target[3], plainPaint);
      } else {
        const source = rectAt(at + 1, TEXEL_PARTS);
        canvas.drawImageRectOptions(
          this.atlas.image(),
          source,
          target,
          ck.FilterMode.Nearest,
          ck.MipmapMode.None,
          plainPaint,
        );
      }
    }
  }
}
