import { Gradient } from "../../../core/color/color.js";
import { Primitive, type Rect } from "../../../core/paint/primitive.js";
import type { SkiaImage } from "../image.js";
import type { ShapePainter } from "../shapes.js";
import { MAX_ENTRY_SIZE, type Rasterizer } from "./rasterizer.js";
import { ACROSS, ATLAS_SIDE, DOWN, TURNED } from "./sprite.js";

/** Sources by size. */
type Sizes = Map<number, number>;

/** More than this many gradients are an animation, whose old frames need not be remembered. */
const MAX_GRADIENTS = 1024;

/** Finds, or draws, small pictures and gradients in the colour atlas. Each method gives a source, or 0 for none. */
export class ColorSprites {
  private pictures = new WeakMap<SkiaImage, { readonly version: number; readonly sizes: Sizes }>();
  private readonly gradients = new Map<string, Sizes>();
  /** Spares building the key of a gradient that is painted again. */
  private sizesOfGradient = new WeakMap<Gradient, Sizes>();

  constructor(
    private readonly rasterizer: Rasterizer,
    private readonly shapes: ShapePainter,
  ) {}

  clear(): void {
    this.pictures = new WeakMap();
    this.sizesOfGradient = new WeakMap();
    this.gradients.clear();
  }

  picture(primitive: Primitive, image: SkiaImage): number {
    const { box } = primitive;
    if (!fitsEntry(box)) return 0;
    let known = this.pictures.get(image);
    if (known?.version !== image.version) {
      known = { version: image.version, sizes: new Map() };
      this.pictures.set(image, known);
    }
    return this.find(known.sizes, primitive, undefined, box.right - box.left, box.bottom - box.top);
  }

  /** The gradient over the primitive's box, with square corners. One along an axis takes a single row of texels. */
  gradient(primitive: Primitive, gradient: Gradient): number {
    const { left, top, right, bottom } = primitive.box;
    const quarterTurns = gradient.angle / 90;
    if (!Number.isInteger(quarterTurns)) {
      return fitsEntry(primitive.box)
        ? this.find(this.sizesOf(gradient), primitive, gradient, right - left, bottom - top)
        : 0;
    }
    const isVertical = quarterTurns % 2 === 0;
    const length = isVertical ? bottom - top : right - left;
    if (length > ATLAS_SIDE) return 0;
    const sizes = this.sizesOf(gradient);
    const strip =
      sizes.get(sizeKey(length, 1)) ??
      this.find(sizes, primitive, isVertical ? new Gradient(gradient.angle - 90, gradient.stops) : gradient, length, 1);
    return strip && (strip & ~(ACROSS | DOWN)) | (isVertical ? TURNED : ACROSS);
  }

  private sizesOf(gradient: Gradient): Sizes {
    let sizes = this.sizesOfGradient.get(gradient);
    if (sizes) return sizes;
    if (this.gradients.size >= MAX_GRADIENTS) this.gradients.clear();
    const key = String(gradient);
    sizes = this.gradients.get(key) ?? new Map();
    this.gradients.set(key, sizes);
    this.sizesOfGradient.set(gradient, sizes);
    return sizes;
  }

  private find(sizes: Sizes, like: Primitive, gradient: Gradient | undefined, width: number, height: number): number {
    let source = sizes.get(sizeKey(width, height));
    if (source === undefined) {
      const model = new Primitive(like.clip);
      model.kind = like.kind;
      model.image = like.image;
      model.gradient = gradient;
      model.box.set(0, 0, width, height);
      source = this.rasterizer.add("color", width, height, (canvas) => this.shapes.draw(canvas, model));
      sizes.set(sizeKey(width, height), source);
    }
    return source;
  }
}

function sizeKey(width: number, height: number): number {
  return (height << 16) | width;
}

function fitsEntry({ left, top, right, bottom }: Rect): boolean {
  return right - left <= MAX_ENTRY_SIZE && bottom - top <= MAX_ENTRY_SIZE;
}
