import { Clip } from "../../../core/paint/clip.js";
import { type Box, blurReach, Kind, Primitive, RADIUS_STEPS, Rect, TURN_STEPS } from "../../../core/paint/primitive.js";
import type { SvgImage } from "../../../core/paint/svg-image.js";
import type { ShapePainter } from "../shapes.js";
import { MAX_ENTRY_SIZE, type Rasterizer } from "./rasterizer.js";

/**
 * A primitive's coverage in the atlas. A mask narrower than its primitive has one column that stretches, and a lower
 * one has such a row, so that it serves boxes of every size.
 */
export interface Mask {
  readonly source: number;
  readonly width: number;
  readonly height: number;
  readonly stretchColumn: number;
  readonly stretchRow: number;
}

interface Entry extends Mask {
  readonly key: Int32Array;
  /** Another entry whose key has the same hash. */
  readonly next: Entry | undefined;
}

// Small boxes get a mask of their own size, and so take fewer sprites. Widths vary more than heights do.
const MAX_UNSTRETCHED_WIDTH = 32;
const MAX_UNSTRETCHED_HEIGHT = 48;
const MAX_ENTRIES = 4096;
const WHITE = 0xffffffff;

/** Finds, or draws, the masks of rounded boxes, borders, shadows and icons. */
export class MaskCache {
  private readonly entries = new Map<number, Entry>();
  private entryCount = 0;
  private icons = new WeakMap<SvgImage, Map<number, Mask>>();
  private readonly key = new Int32Array(16);
  private keyLength = 0;
  /** How far in from each side of the ink the primitive stops changing. */
  private readonly margins = new Rect();
  private readonly fill = new Primitive(new Clip());

  constructor(
    private readonly rasterizer: Rasterizer,
    private readonly shapes: ShapePainter,
  ) {}

  /** Whether {@link clear} is due. */
  get isFull(): boolean {
    return this.entryCount >= MAX_ENTRIES;
  }

  clear(): void {
    this.entries.clear();
    this.entryCount = 0;
    this.icons = new WeakMap();
  }

  /** Nothing for a primitive that is too large or is more than one colour through a mask, or if the atlas is full. */
  find(primitive: Primitive): Mask | undefined {
    const { kind, svg } = primitive;
    if (svg !== undefined) return svg.isMonochrome ? this.findIcon(primitive, svg) : undefined;
    const isPlainBox = (kind === Kind.Fill && !primitive.gradient) || (kind === Kind.Border && !primitive.dashed);
    return isPlainBox || kind === Kind.Shadow ? this.findBox(primitive) : undefined;
  }

  /** The mask of a box that is filled. */
  findFill(box: Box): Mask | undefined {
    this.fill.box.copy(box);
    this.fill.ink.copyRect(box);
    return this.findBox(this.fill);
  }

  private findIcon(primitive: Primitive, svg: SvgImage): Mask | undefined {
    const { box, ink } = primitive;
    const width = ink.right - ink.left;
    const height = ink.bottom - ink.top;
    const step = primitive.turns * TURN_STEPS;
    if (width > MAX_ENTRY_SIZE || height > MAX_ENTRY_SIZE || !Number.isInteger(step)) return undefined;
    let variants = this.icons.get(svg);
    if (variants === undefined) {
      variants = new Map();
      this.icons.set(svg, variants);
    }
    const variant = (step << 20) | ((box.right - box.left) << 10) | (box.bottom - box.top);
    let mask = variants.get(variant);
    if (mask === undefined) {
      mask = this.rasterize(primitive, width, height, undefined);
      if (mask) variants.set(variant, mask);
    }
    return mask;
  }

  private findBox(primitive: Primitive): Mask | undefined {
    const { margins, key } = this;
    const { ink } = primitive;
    this.describe(primitive);
    const width = maskLength(ink.right - ink.left, margins.left + margins.right, MAX_UNSTRETCHED_WIDTH);
    const height = maskLength(ink.bottom - ink.top, margins.top + margins.bottom, MAX_UNSTRETCHED_HEIGHT);
    if (!(width <= MAX_ENTRY_SIZE && height <= MAX_ENTRY_SIZE)) return undefined;
    key[0] = (primitive.kind << 20) | (width << 10) | height;

    const { keyLength } = this;
    let hash = 0;
    for (let ix = 0; ix < keyLength; ix++) hash = (Math.imul(hash, 8191) + key[ix]) & 0x3fffffff;
    const first = this.entries.get(hash);
    for (let entry = first; entry !== undefined; entry = entry.next) {
      let ix = 0;
      while (ix < keyLength && entry.key[ix] === key[ix]) ix++;
      if (ix === keyLength) return entry;
    }
    const entry = this.rasterize(primitive, width, height, first);
    if (entry) this.entries.set(hash, entry);
    return entry;
  }

  /** Fills in the margins, and the key from its second number on. */
  private describe({ kind, box, ink, widths, caster, sigma }: Primitive): void {
    const { margins, key } = this;
    this.keyLength = 1;
    if (kind === Kind.Border) margins.set(widths.left, widths.top, widths.right, widths.bottom);
    else margins.set(0, 0, 0, 0);
    this.describeCorners(box, ink, 0);
    if (kind === Kind.Border) {
      this.appendToKey(widths.left, widths.top, widths.right, widths.bottom);
    } else if (kind === Kind.Shadow) {
      this.describeCorners(caster, ink, blurReach(sigma));
      this.appendToKey(box.left - ink.left, box.top - ink.top, ink.right - box.right, ink.bottom - box.bottom);
      key[this.keyLength++] = sigma * RADIUS_STEPS;
    }
  }

  private describeCorners(box: Box, ink: Rect, blur: number): void {
    const { topLeft, topRight, bottomRight, bottomLeft } = box;
    const { margins } = this;
    margins.set(
      Math.max(margins.left, box.left - ink.left + blur + Math.ceil(Math.max(topLeft, bottomLeft))),
      Math.max(margins.top, box.top - ink.top + blur + Math.ceil(Math.max(topLeft, topRight))),
      Math.max(margins.right, ink.right - box.right + blur + Math.ceil(Math.max(topRight, bottomRight))),
      Math.max(margins.bottom, ink.bottom - box.bottom + blur + Math.ceil(Math.max(bottomLeft, bottomRight))),
    );
    this.appendToKey(topLeft, topRight, bottomRight, bottomLeft);
  }

  private appendToKey(a: number, b: number, c: number, d: number): void {
    const { key, keyLength } = this;
    key[keyLength] = a * RADIUS_STEPS;
    key[keyLength + 1] = b * RADIUS_STEPS;
    key[keyLength + 2] = c * RADIUS_STEPS;
    key[keyLength + 3] = d * RADIUS_STEPS;
    this.keyLength += 4;
  }

  /** Draws a copy of the primitive that is moved to the origin and shrunk to the mask's size. */
  private rasterize(primitive: Primitive, width: number, height: number, next: Entry | undefined): Entry | undefined {
    const { ink, widths } = primitive;
    const model = new Primitive(primitive.clip);
    const place = (into: Box, from: Box): void => {
      into.copy(from);
      const [right, bottom] = [from.right - ink.right + width, from.bottom - ink.bottom + height];
      into.set(from.left - ink.left, from.top - ink.top, right, bottom);
    };
    place(model.box, primitive.box);
    place(model.caster, primitive.caster);
    model.ink.set(0, 0, width, height);
    model.widths.set(widths.left, widths.top, widths.right, widths.bottom);
    model.kind = primitive.kind;
    model.sigma = primitive.sigma;
    model.svg = primitive.svg;
    model.turns = primitive.turns;
    model.color = WHITE;
    const source = this.rasterizer.add("mask", width, height, (canvas) => this.shapes.draw(canvas, model));
    if (source === 0) return undefined;
    this.entryCount++;
    const { left, top } = this.margins;
    return { source, width, height, stretchColumn: left, stretchRow: top, key: this.key.slice(), next };
  }
}

function maskLength(length: number, margins: number, maxUnstretched: number): number {
  return length <= maxUnstretched ? length : Math.min(length, margins + 1);
}
