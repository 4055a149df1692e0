import { LAST_SIMPLE_SCRIPT, scriptTag } from "./characters.js";
import { FEATURE_SETS, NO_ALTERNATES } from "./features.js";
import type { Face } from "./font-file.js";
import { FontRules } from "./font-rules.js";
import { GlyphBuffer } from "./glyph-buffer.js";
import { EM, type HarfBuzz } from "./harfbuzz.js";
import { PairShaper } from "./pair-shaper.js";
import { MAX_SIMPLE_LENGTH, SimpleShaper } from "./simple-shaper.js";

/** Each holds a table of 256 KB. */
const MAX_SIMPLE_SHAPERS = 32;

function featuresFor(face: Face, features: number): number {
  return face.file.info.plain ? features | NO_ALTERNATES : features;
}

/** Shapes text in one face, script and direction: from remembered results where that is exact, else by HarfBuzz. */
export class RunShaper {
  readonly out = new GlyphBuffer();
  private readonly rules = new Map<number, FontRules>();
  private readonly simpleShapers = new Map<number, SimpleShaper>();
  private readonly simpleGlyphs = [0];
  private readonly simpleXs = [0.5];

  constructor(
    private readonly harfBuzz: HarfBuzz,
    readonly fastPaths: boolean,
  ) {}

  /** Adds the glyphs of a stretch of `text` to {@link out}. */
  shape(face: Face, text: string, start: number, end: number, rtl: boolean, script: number, features: number): void {
    this.out.reserve(end - start);
    if (this.fastPaths && !rtl && script <= LAST_SIMPLE_SCRIPT) {
      const pairs = face.pairShapers[script * FEATURE_SETS + features] ?? this.addPairShaper(face, script, features);
      if (pairs.shape(text, start, end, this.out) || this.shapeSimple(face, text, start, end, features)) return;
    }
    const count = this.harfBuzz.shape(face.font, text, start, end, rtl, scriptTag(script), featuresFor(face, features));
    this.readResult(count, rtl);
  }

  /** The shaper for a bundled Latin face. */
  simpleShaper(face: Face, features: number): SimpleShaper | undefined {
    if (!this.fastPaths || !face.file.info.simple) return undefined;
    const key = face.id * FEATURE_SETS + features;
    let shaper = this.simpleShapers.get(key);
    if (!shaper) {
      if (this.simpleShapers.size >= MAX_SIMPLE_SHAPERS) this.simpleShapers.clear();
      shaper = new SimpleShaper(this.harfBuzz, face, featuresFor(face, features));
      this.simpleShapers.set(key, shaper);
    }
    return shaper;
  }

  private addPairShaper(face: Face, script: number, features: number): PairShaper {
    const { harfBuzz } = this;
    const applied = featuresFor(face, features);
    const key = face.file.address * FEATURE_SETS + applied;
    const rules = this.rules.get(key) ?? new FontRules(harfBuzz, face.file.address, applied);
    this.rules.set(key, rules);
    const shaper = new PairShaper(harfBuzz, rules, face.font, scriptTag(script), applied);
    face.pairShapers[script * FEATURE_SETS + features] = shaper;
    return shaper;
  }

  private shapeSimple(face: Face, text: string, start: number, end: number, features: number): boolean {
    const { simpleGlyphs: glyphs, simpleXs: xs } = this;
    const length = end - start;
    const shaper = length <= MAX_SIMPLE_LENGTH ? this.simpleShaper(face, features) : undefined;
    const width = shaper ? shaper.shape(text.slice(start, end), EM, 0, glyphs, xs) : -1;
    if (width < 0) return false;
    xs[length] = width;
    for (let index = 0; index < length; index++) {
      this.out.add(glyphs[index], start + index, Math.round(xs[index + 1] - xs[index]) | 0);
    }
    return true;
  }

  /** Copies HarfBuzz's glyphs in reading order, placing each from the edge at which its cluster is entered. */
  private readResult(count: number, rtl: boolean): void {
    const { harfBuzz, out } = this;
    out.reserve(count);
    let first = -1;
    let pen = 0;
    for (let step = 0; step < count; step++) {
      const index = rtl ? count - 1 - step : step;
      const cluster = harfBuzz.cluster(index);
      const advance = harfBuzz.advance(index);
      const at = out.count;
      if (first < 0 || cluster !== out.clusters[first]) {
        first = at;
        pen = 0;
      }
      out.add(harfBuzz.glyph(index), cluster, 0);
      out.advances[first] += advance;
      const dx = (rtl ? 0 - pen - advance : pen) + harfBuzz.offsetX(index);
      const y = 0 - harfBuzz.offsetY(index);
      if (dx !== 0 || y !== 0) {
        out.dxs[at] = dx;
        out.ys[at] = y;
        out.hasOffsets = true;
      }
      pen += advance;
    }
  }
}
