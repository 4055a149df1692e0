import { INVISIBLE, JOINS, traitsOf } from "./characters.js";
import type { FontRules, GlyphRules } from "./font-rules.js";
import type { GlyphBuffer } from "./glyph-buffer.js";
import type { HarfBuzz } from "./harfbuzz.js";

const LOW_CODES = 0x600;
/** HarfBuzz makes a fraction of the digits around it. */
const FRACTION_SLASH = 0x2044;
/** Stands for the kerning of a pair that only HarfBuzz can shape. */
const NEEDS_CONTEXT = 2 ** 29;
const MAX_PAIRS = 100_000;

/** A character as it is shaped alone. */
interface Letter {
  readonly char: string;
  readonly id: number;
  readonly glyph: number;
  readonly advance: number;
  readonly rules: GlyphRules;
  /** By the id of the next letter, as pairs are met. Absent if no letter after it makes a difference. */
  readonly kerning: number[] | undefined;
}

/**
 * Shapes left-to-right text in one font, script and set of features from what HarfBuzz gave for each character and pair.
 * It declines text in which {@link FontRules} finds that a ligature or a rule of context may apply.
 */
export class PairShaper {
  /** `null` for a character that it declines. */
  private readonly lowLetters: Array<Letter | null | undefined> = [];
  private readonly letters = new Map<number, Letter | null>();
  private letterCount = 0;
  private pairCount = 0;

  constructor(
    private readonly harfBuzz: HarfBuzz,
    private readonly rules: FontRules,
    private readonly font: number,
    private readonly script: number,
    private readonly features: number,
  ) {}

  /** Adds the glyphs of a stretch of `text` to `out`. Returns false, having added none, if it declines. */
  shape(text: string, start: number, end: number, out: GlyphBuffer): boolean {
    const { lowLetters } = this;
    const { glyphs, clusters, advances } = out;
    let { count } = out;
    let previous: Letter | undefined;
    for (let index = start; index < end; index++) {
      const code = text.codePointAt(index) as number;
      let letter = code < LOW_CODES ? lowLetters[code] : this.letters.get(code);
      if (letter === undefined) letter = this.learnLetter(code);
      if (letter === null) return false;
      if (previous?.kerning) {
        const kerning = previous.kerning[letter.id] ?? this.learnPair(previous, previous.kerning, letter);
        if (kerning === NEEDS_CONTEXT) return false;
        advances[count - 1] += kerning;
      }
      glyphs[count] = letter.glyph;
      clusters[count] = index;
      advances[count++] = letter.advance;
      previous = letter;
      if (code > 0xffff) index++;
    }
    out.count = count;
    return true;
  }

  private learnLetter(code: number): Letter | null {
    const { harfBuzz } = this;
    const char = String.fromCodePoint(code);
    const isPlain = !(traitsOf(code) & (JOINS | INVISIBLE)) && code !== FRACTION_SLASH;
    const nominal = isPlain ? harfBuzz.nominalGlyph(this.font, code) : 0;
    const rules = nominal === 0 ? undefined : this.rules.of(nominal);
    let letter: Letter | null = null;
    if (rules && this.shapesPlainly(char, 1)) {
      const kerning = rules.kerns || rules.triggers.length > 0 ? [] : undefined;
      letter = { char, id: this.letterCount++, glyph: harfBuzz.glyph(0), advance: harfBuzz.advance(0), rules, kerning };
    }
    if (code < LOW_CODES) {
      while (this.lowLetters.length < code) this.lowLetters.push(undefined);
      this.lowLetters[code] = letter;
    } else this.letters.set(code, letter);
    return letter;
  }

  private learnPair(first: Letter, known: number[], second: Letter): number {
    const { harfBuzz } = this;
    if (this.pairCount >= MAX_PAIRS) return NEEDS_CONTEXT;
    let kerning = NEEDS_CONTEXT;
    if (!first.rules.triggers.some((test) => second.rules.forms.some(test))) {
      if (!first.rules.kerns) kerning = 0;
      else if (this.shapesPlainly(first.char + second.char, 2) && harfBuzz.advance(1) === second.advance) {
        kerning = harfBuzz.advance(0) - first.advance;
      }
    }
    this.pairCount++;
    known[second.id] = kerning;
    return kerning;
  }

  /** Has HarfBuzz shape `text`, and tells whether it gave `count` glyphs without offsets. */
  private shapesPlainly(text: string, count: number): boolean {
    const { harfBuzz } = this;
    if (harfBuzz.shape(this.font, text, 0, text.length, false, this.script, this.features) !== count) return false;
    for (let index = 0; index < count; index++) {
      if (harfBuzz.offsetX(index) !== 0 || harfBuzz.offsetY(index) !== 0) return false;
    }
    return true;
  }
}
