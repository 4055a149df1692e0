import type { SkiaFace } from "./face.js";
import type { HarfBuzz } from "./harfbuzz.js";
import type { PairShaper } from "./pair-shaper.js";
import type { LoadedFont, Typefaces } from "./typefaces.js";

const SYNTHETIC_SKEW = -0.2;
/** Weights snap to this, which bounds the faces that an animated weight can make. */
const WEIGHT_STEP = 10;

/** Something that is fetched at most once. */
export type LoadState = "idle" | "loading" | "ready" | "failed";

/** A face, with what is needed to shape with it. */
export interface Face extends SkiaFace {
  readonly file: FontFile;
  /** Its address in HarfBuzz. */
  readonly font: number;
  /** By script and features, made as they are needed. */
  readonly pairShapers: Array<PairShaper | undefined>;
}

/** What reads a font file: Skia to draw it, and HarfBuzz to shape with it. */
export interface FontEngines {
  readonly typefaces: Typefaces;
  readonly harfBuzz: HarfBuzz;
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
  /** Its address in HarfBuzz, once it is ready. */
  address = 0;
  /** Whether a space that follows its letters is taken from it too. */
  hasSpace = false;
  private defaultFont = 0;
  private readonly faces = new Map<number, Face>();

  constructor(
    readonly info: FontFileInfo,
    private readonly engines: FontEngines,
  ) {}

  /** Reads the file's bytes, or throws. */
  accept(bytes: ArrayBuffer | Uint8Array): void {
    const { typefaces, harfBuzz } = this.engines;
    const { font, sfnt } = typefaces.add(bytes);
    this.address = harfBuzz.addFace(sfnt);
    this.defaultFont = harfBuzz.addFont(this.address, 400);
    this.font = font;
    this.state = "ready";
    this.hasSpace = !this.info.color && this.has([0x20]);
  }

  /** Whether the file is worth fetching for these code points. */
  claims(codes: readonly number[]): boolean {
    const { ranges } = this.info;
    if (!ranges) return true;
    for (const code of codes) {
      let low = 0;
      for (let high = ranges.length >> 1; low < high; ) {
        const middle = (low + high) >> 1;
        if (ranges[middle * 2 + 1] < code) low = middle + 1;
        else high = middle;
      }
      if (low * 2 === ranges.length || ranges[low * 2] > code) return false;
    }
    return true;
  }

  /** Whether the file is here and has a glyph for all of these code points. */
  has(codes: readonly number[]): boolean {
    const { harfBuzz } = this.engines;
    return this.font !== undefined && codes.every((code) => harfBuzz.nominalGlyph(this.defaultFont, code) !== 0);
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
      const typeface = this.engines.typefaces.instantiate(this.font as LoadedFont, weight);
      const font = this.engines.harfBuzz.addFont(this.address, weight);
      face = {
        id: nextFaceId++,
        typeface,
        embolden,
        color: info.color,
        skewX: skewed ? SYNTHETIC_SKEW : 0,
        file: this,
        font,
        pairShapers: [],
      };
      this.faces.set(key, face);
    }
    return face;
  }
}
