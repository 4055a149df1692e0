import type { SkiaFace } from "./face.js";
import type { FontInstance, LoadedFont, SkiaShaper } from "./skia-shaper.js";
import { firstIndex } from "./unicode.js";

const SYNTHETIC_SKEW = -0.2;
/** Weights snap to this, which bounds the faces that an animated weight can make. */
const WEIGHT_STEP = 10;

/** Something that is fetched at most once. */
export type LoadState = "idle" | "loading" | "ready" | "failed";

/** A face, with what is needed to shape with it. */
export interface Face extends SkiaFace, FontInstance {
  readonly file: FontFile;
}

/** What is known of a font file before it is fetched. */
export interface FontFileInfo {
  /** A path among the package's assets, or the URL of an app's font. */
  readonly path: string;
  readonly weight: readonly [number, number];
  /** Sorted pairs of first and last code point. Without them, the file may hold anything. */
  readonly ranges?: readonly number[];
  readonly italic?: boolean;
  /** Whether it holds colour emoji, which are never slanted or emboldened. */
  readonly color?: boolean;
  /** Whether its programming ligatures are switched off. */
  readonly plain?: boolean;
  /** Whether the simple shaper's assumptions are tested against it. */
  readonly simple?: boolean;
  readonly fromApp?: boolean;
}

let nextFaceId = 1;

/** One font file, and the faces made from it. */
export class FontFile {
  state: LoadState = "idle";
  font: LoadedFont | undefined;
  /** Whether it can shape spaces and invisible characters. Skia aborts on a run that is left with no glyph. */
  hasSpace = false;
  private readonly faces = new Map<number, Face>();

  constructor(
    readonly info: FontFileInfo,
    private readonly shaper: SkiaShaper,
  ) {}

  /** Reads the file's bytes, or throws. */
  accept(bytes: ArrayBuffer | Uint8Array): void {
    this.font = this.shaper.addFont(bytes);
    this.state = "ready";
    this.hasSpace = !this.info.color && this.has(" ");
  }

  /** Whether the file is worth fetching for `text`. */
  claims(text: string): boolean {
    const { ranges } = this.info;
    if (!ranges) return true;
    for (const char of text) {
      const code = char.codePointAt(0) as number;
      const pair = firstIndex(ranges.length / 2, (index) => ranges[index * 2 + 1] >= code);
      if (!(ranges[pair * 2] <= code)) return false;
    }
    return true;
  }

  /** Whether the file is here and has a glyph for all of `text`. */
  has(text: string): boolean {
    return this.font !== undefined && !this.font.typeface.getGlyphIDs(text, Array.from(text).length).includes(0);
  }

  /** The nearest that this file, which must be ready, comes to a weight and slant. */
  face(wanted: number, italic: boolean): Face {
    const { info } = this;
    const [lightest, heaviest] = info.weight;
    const weight = Math.min(Math.max(Math.round(wanted / WEIGHT_STEP) * WEIGHT_STEP || 400, lightest), heaviest);
    const embolden = wanted >= 600 && heaviest < 600 && !info.color;
    const skewed = italic && !info.italic && !info.color;
    const key = weight * 4 + (embolden ? 2 : 0) + (skewed ? 1 : 0);
    let face = this.faces.get(key);
    if (!face) {
      const instance = { name: (this.font as LoadedFont).name, weight, contextualAlternates: !info.plain };
      const typeface = this.shaper.instantiate(instance);
      face = { id: nextFaceId++, typeface, embolden, skewX: skewed ? SYNTHETIC_SKEW : 0, file: this, ...instance };
      this.faces.set(key, face);
    }
    return face;
  }
}
