import type { Canvas, CanvasKit, Image, Paint } from "canvaskit-wasm";
import { Kind, type Primitive, type Rect } from "../../core/paint/primitive.js";
import type { Atlas } from "./atlas.js";
import type { Mask } from "./masks.js";
import { makeMesh } from "./mesh.js";

/** The most sprites in one mesh. Their corners must be countable in 16 bits. */
const CAPACITY = 8192;
// A stretched texel is sampled well inside its edges, where no rounding can reach its neighbours.
const TEXEL_START = 0.25;
const TEXEL_END = 0.75;

/** Draws rectangles and masks as sprites: tinted pieces of the atlas, on whole pixels, clipped here and not by Skia. */
export class SpriteBatch {
  private count = 0;
  private readonly positions = new Float32Array(CAPACITY * 8);
  private readonly texels = new Float32Array(CAPACITY * 8);
  private readonly colors = new Uint32Array(CAPACITY * 4);
  private readonly indices = new Uint16Array(CAPACITY * 6);
  private readonly columns = new Slices();
  private readonly rows = new Slices();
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
    const corners = [0, 1, 2, 2, 1, 3];
    for (let ix = 0; ix < this.indices.length; ix++) this.indices[ix] = Math.floor(ix / 6) * 4 + corners[ix % 6];
  }

  /** Adds the part of the primitive inside `area`. With no mask, that is a plain rectangle. */
  add(canvas: Canvas, primitive: Primitive, mask: Mask | undefined, area: Rect): void {
    if (this.count + 9 > CAPACITY) this.flush(canvas);
    const { color, ink, kind } = primitive;
    if (mask === undefined) {
      this.place(area.left, area.top, area.right, area.bottom, color);
      this.sample(TEXEL_START, TEXEL_START, TEXEL_END, TEXEL_END);
      return;
    }
    const { columns, rows } = this;
    columns.cut(ink.left, ink.right, mask.x, mask.width, mask.stretchColumn, area.left, area.right);
    rows.cut(ink.top, ink.bottom, mask.y, mask.height, mask.stretchRow, area.top, area.bottom);
    for (let row = 0; row < rows.count; row++) {
      for (let column = 0; column < columns.count; column++) {
        const stretchesAcross = column === columns.stretched;
        const stretchesDown = row === rows.stretched;
        // Borders and shadows are hollow, and a fill is solid wherever it stretches.
        if (stretchesAcross && stretchesDown && kind !== Kind.Fill) continue;
        this.place(columns.starts[column], rows.starts[row], columns.ends[column], rows.ends[row], color);
        if (kind === Kind.Fill && (stretchesAcross || stretchesDown)) {
          this.sample(TEXEL_START, TEXEL_START, TEXEL_END, TEXEL_END);
        } else {
          this.sample(
            columns.texelStarts[column],
            rows.texelStarts[row],
            columns.texelEnds[column],
            rows.texelEnds[row],
          );
        }
      }
    }
  }

  /** Adds an unstretched piece of the atlas, whose texels lie `shiftX, shiftY` from the pixels that they cover. */
  addPiece(
    canvas: Canvas,
    left: number,
    top: number,
    right: number,
    bottom: number,
    shiftX: number,
    shiftY: number,
    color: number,
  ): void {
    if (left >= right || top >= bottom) return;
    if (this.count === CAPACITY) this.flush(canvas);
    this.place(left, top, right, bottom, color);
    this.sample(left + shiftX, top + shiftY, right + shiftX, bottom + shiftY);
  }

  /** Draws what was added, in order. */
  flush(canvas: Canvas): void {
    const { count } = this;
    if (count === 0) return;
    this.count = 0;
    if (this.useMesh) this.drawMesh(canvas, count);
    else this.drawEach(canvas, count);
  }

  dispose(): void {
    this.plainPaint.delete();
    this.meshPaint.delete();
  }

  private place(left: number, top: number, right: number, bottom: number, color: number): void {
    const { colors } = this;
    const at = this.count * 4;
    colors[at] = colors[at + 1] = colors[at + 2] = colors[at + 3] = color;
    writeCorners(this.positions, this.count++ * 8, left, top, right, bottom);
  }

  /** Says which texels the sprite that was placed last shows. */
  private sample(left: number, top: number, right: number, bottom: number): void {
    writeCorners(this.texels, (this.count - 1) * 8, left, top, right, bottom);
  }

  private drawMesh(canvas: Canvas, count: number): void {
    const { ck } = this;
    const image = this.atlas.image();
    if (image !== this.meshImage) {
      const { Clamp } = ck.TileMode;
      const shader = image.makeShaderOptions(Clamp, Clamp, ck.FilterMode.Nearest, ck.MipmapMode.None);
      this.meshPaint.setShader(shader);
      shader.delete();
      this.meshImage = image;
    }
    const mesh = makeMesh(
      ck,
      this.positions.subarray(0, count * 8),
      this.texels.subarray(0, count * 8),
      this.colors.subarray(0, count * 4),
      this.indices.subarray(0, count * 6),
    );
    canvas.drawVertices(mesh, ck.BlendMode.Modulate, this.meshPaint);
    mesh.delete();
  }

  private drawEach(canvas: Canvas, count: number): void {
    const { ck, positions, texels, colors, plainPaint } = this;
    let color = -1;
    for (let ix = 0; ix < count; ix++) {
      const at = ix * 8;
      if (colors[ix * 4] !== color) {
        color = colors[ix * 4];
        plainPaint.setColorInt(color);
      }
      if (texels[at] === TEXEL_START && texels[at + 1] === TEXEL_START) {
        canvas.drawRect4f(positions[at], positions[at + 1], positions[at + 6], positions[at + 7], plainPaint);
      } else {
        const source = [texels[at], texels[at + 1], texels[at + 6], texels[at + 7]];
        const target = [positions[at], positions[at + 1], positions[at + 6], positions[at + 7]];
        const image = this.atlas.image();
        canvas.drawImageRectOptions(image, source, target, ck.FilterMode.Nearest, ck.MipmapMode.None, plainPaint);
      }
    }
  }
}

/** The visible pieces, up to three, into which a mask falls along one axis. */
class Slices {
  count = 0;
  /** Which piece stretches, or -1. */
  stretched = -1;
  readonly starts = new Int32Array(3);
  readonly ends = new Int32Array(3);
  readonly texelStarts = new Float32Array(3);
  readonly texelEnds = new Float32Array(3);

  /** Lays `length` texels from `texel` over the pixels from `start` to `end`, and keeps those from `min` to `max`. */
  cut(start: number, end: number, texel: number, length: number, stretchAt: number, min: number, max: number): void {
    this.count = 0;
    this.stretched = -1;
    if (end - start === length) {
      this.add(min, max, texel - start);
      return;
    }
    const headEnd = start + stretchAt;
    const tailStart = end - (length - stretchAt - 1);
    this.add(min, Math.min(max, headEnd), texel - start);
    if (this.add(Math.max(min, headEnd), Math.min(max, tailStart), 0)) {
      this.stretched = this.count - 1;
      this.texelStarts[this.stretched] = texel + stretchAt + TEXEL_START;
      this.texelEnds[this.stretched] = texel + stretchAt + TEXEL_END;
    }
    this.add(Math.max(min, tailStart), max, texel + length - end);
  }

  private add(start: number, end: number, pixelToTexel: number): boolean {
    if (start >= end) return false;
    const ix = this.count++;
    this.starts[ix] = start;
    this.ends[ix] = end;
    this.texelStarts[ix] = start + pixelToTexel;
    this.texelEnds[ix] = end + pixelToTexel;
    return true;
  }
}

function writeCorners(into: Float32Array, at: number, left: number, top: number, right: number, bottom: number): void {
  into[at] = into[at + 4] = left;
  into[at + 1] = into[at + 3] = top;
  into[at + 2] = into[at + 6] = right;
  into[at + 5] = into[at + 7] = bottom;
}
