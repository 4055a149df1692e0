import type { TextStyle } from "../../../core/text/text-system.js";
import { bidiLevels } from "./bidi.js";
import {
  BIDI_CONTROL,
  COMMON_SCRIPT,
  graphemeEnd,
  JOINS,
  LTR_SCRIPT,
  NUMBER,
  RTL_SCRIPT,
  SCRIPT_MASK,
  traitsOf,
  UNSHAPABLE,
} from "./characters.js";
import { featuresOf } from "./features.js";
import type { Face } from "./font-file.js";
import type { FontChoice, FontStack, HanForms } from "./font-stack.js";
import { EM } from "./harfbuzz.js";
import { BOUNDARY, CLUSTER_START, GRAPHEME_START, Paragraph, type Piece } from "./paragraph.js";
import type { RunShaper } from "./run-shaper.js";
import { sanitize } from "./unicode.js";

const TAB_SIZE = 8;
/** The flags of a grapheme whose font is on its way, until it has been given a width. */
const BLANK = BOUNDARY | 4;
/** No bundled font has the replacement character, but one has this question mark in a diamond. */
const UNCERTAINTY_SIGN = "\u2bd1";
const JOINING_SCRIPT = /[\u0600-\u0a7f\ufb50-\ufdff\ufe70-\ufefc]/;

/** The fonts for a paragraph's text up to `end`. */
export interface StackSpan {
  readonly end: number;
  readonly stack: FontStack;
}

/** What a text's shape depends on outside itself, where it is part of a longer paragraph. */
export interface Surroundings {
  readonly rtl: boolean;
  readonly forms: HanForms;
  /** The character that follows it, or "". */
  readonly next: string;
  /** How far it starts from the last tab stop. */
  readonly indent: number;
}

/**
 * Shapes one paragraph at a time: splits it into items of one face, script and direction, has them shaped, and sums
 * the advances. It reuses its buffers, so nothing is allocated until the result is asked for.
 */
export class ParagraphBuilder {
  /** Whether a font that the text needs is on its way. */
  provisional = false;
  private readonly edges = [0.5];
  private readonly flags = [0];
  private readonly scaled = [0.5];
  /** The first `pieceCount` are the current text's. */
  private readonly pieces: Piece[] = [];
  private pieceCount = 0;
  private text = "";
  /** The text with what cannot be shaped replaced. */
  private shapable = "";
  private rtl = false;
  private forms: HanForms = "sc";
  private features = 0;
  private fontSize = 0;
  private levels: Uint8Array | undefined = undefined;
  // The item that is being gathered.
  private start = 0;
  private face: Face | undefined = undefined;
  private stack: FontStack | undefined = undefined;
  private level = 0;
  private script = COMMON_SCRIPT;
  private blank = false;

  constructor(private readonly shaper: RunShaper) {}

  get width(): number {
    return this.edges[this.text.length];
  }

  /** The text's one face, if it runs left to right with a glyph and a caret stop for each code unit. */
  get simpleFace(): Face | undefined {
    const { out } = this.shaper;
    const { length } = this.text;
    if (this.pieceCount !== 1 || this.rtl || this.level !== 0 || out.count !== length || out.hasOffsets)
      return undefined;
    for (let index = 0; index < length; index++) if (this.flags[index] !== BOUNDARY) return undefined;
    return this.pieces[0].face;
  }

  copyGlyphs(): number[] {
    return this.shaper.out.glyphs.slice(0, this.shaper.out.count);
  }

  copyEdges(count: number): number[] {
    return this.edges.slice(0, count);
  }

  /** The last text that was shaped. */
  toParagraph(): Paragraph {
    const { text } = this;
    const { count, clusters, dxs, ys, hasOffsets } = this.shaper.out;
    return new Paragraph(
      text,
      this.rtl,
      this.copyEdges(text.length + 1),
      this.flags.slice(0, text.length + 1),
      this.pieces.slice(0, this.pieceCount),
      this.copyGlyphs(),
      clusters.slice(0, count),
      hasOffsets ? this.inPixels(dxs) : undefined,
      hasOffsets ? this.inPixels(ys) : undefined,
    );
  }

  /** `traits` are those of all of `text`. */
  shape(text: string, traits: number, style: TextStyle, spans: readonly StackSpan[], around: Surroundings): void {
    const { flags, edges } = this;
    this.text = text;
    this.shapable = traits & UNSHAPABLE ? sanitize(text) : text;
    this.rtl = around.rtl;
    this.forms = around.forms;
    this.features = featuresOf(style);
    this.fontSize = style.fontSize;
    this.provisional = false;
    this.pieceCount = 0;
    this.face = undefined;
    this.script = COMMON_SCRIPT;
    this.shaper.out.clear();
    for (let index = 0; index <= text.length; index++) flags[index] = 0;
    while (edges.length <= text.length) edges.push(0);
    const opposing = BIDI_CONTROL | (around.rtl ? LTR_SCRIPT | NUMBER : RTL_SCRIPT);
    const nextTraits = around.next ? traitsOf(around.next.codePointAt(0) as number) : 0;
    const isUniform = this.shaper.fastPaths && !((traits | nextTraits) & opposing);
    this.levels = isUniform ? undefined : bidiLevels(this.shapable + around.next, around.rtl);
    this.itemize(spans, (traits & JOINS) !== 0);
    if (around.next && text.endsWith(" ")) this.endItemBefore(around.next);
    else this.endItem(text.length, text.length);
    flags[0] |= BOUNDARY;
    flags[text.length] = BOUNDARY;
    this.sumAdvances(style.letterSpacing, around.indent);
  }

  private itemize(spans: readonly StackSpan[], mayJoin: boolean): void {
    const { shapable: text, forms, flags } = this;
    let span = 0;
    for (let start = 0; start < text.length; ) {
      while (spans[span].end <= start) span++;
      const { stack } = spans[span];
      const code = text.codePointAt(start) as number;
      const next = start + (code > 0xffff ? 2 : 1);
      const end = mayJoin ? graphemeEnd(text, start) : next;
      const choice = end === next ? stack.chooseForCode(code, forms) : stack.choose(text.slice(start, end), forms);
      flags[start] |= GRAPHEME_START;
      if (choice.status === "missing") this.addMissing(start, end, stack);
      else this.add(start, code, choice, stack);
      start = end;
    }
  }

  /** No one font has the whole grapheme, so each part of it is shown. */
  private addMissing(start: number, end: number, stack: FontStack): void {
    for (let index = start; index < end; ) {
      const code = this.shapable.codePointAt(index) as number;
      let choice = stack.chooseForCode(code, this.forms);
      if (code === 0xfffd && choice.status === "missing") {
        this.shapable = this.shapable.slice(0, index) + UNCERTAINTY_SIGN + this.shapable.slice(index + 1);
        choice = stack.choose(UNCERTAINTY_SIGN, this.forms);
      }
      this.add(index, code, choice, stack);
      index += code > 0xffff ? 2 : 1;
    }
  }

  /** Continues the current item with the grapheme at `start`, or starts a new one. */
  private add(start: number, code: number, choice: FontChoice, stack: FontStack): void {
    const level = this.levels ? this.levels[start] : this.rtl ? 1 : 0;
    const script = traitsOf(code) & SCRIPT_MASK;
    let { face } = choice;
    const blank = choice.status === "waiting";
    if (choice.provisional) this.provisional = true;
    if (face !== this.face && this.face?.file.hasSpace && !this.blank) {
      // A space stays in the font of the word before it, but a monospace space must keep its width.
      const isNeutral = code === 0x20 ? stack === this.stack && !face.file.info.plain : choice.status === "invisible";
      if (isNeutral) face = this.face;
    }
    const changesScript = script !== this.script && script !== COMMON_SCRIPT && this.script !== COMMON_SCRIPT;
    if (face !== this.face || level !== this.level || blank !== this.blank || changesScript) {
      this.endItem(start, start);
      this.start = start;
      this.face = face;
      this.level = level;
      this.blank = blank;
      this.script = script;
    } else if (script !== COMMON_SCRIPT) this.script = script;
    this.stack = stack;
  }

  /** Ends the last item with the next word's first letter in view, so that the space is kerned against it. */
  private endItemBefore(next: string): void {
    const { length } = this.text;
    const code = next.codePointAt(0) as number;
    const script = traitsOf(code) & SCRIPT_MASK;
    const choice = (this.stack as FontStack).chooseForCode(code, this.forms);
    const continues =
      choice.face === this.face &&
      choice.status === "found" &&
      (script === this.script || script === COMMON_SCRIPT) &&
      (this.levels?.[length] ?? this.level) === this.level;
    if (choice.provisional) this.provisional = true;
    this.shapable += next;
    this.endItem(length, continues ? length + next.length : length);
    this.shaper.out.dropFrom(length);
  }

  /** The item is shaped up to `shapedEnd`. */
  private endItem(end: number, shapedEnd: number): void {
    const { face, start, level, shaper, pieces } = this;
    if (!face) return;
    const last = this.pieceCount > 0 ? pieces[this.pieceCount - 1] : undefined;
    if (last?.face === face && last.level === level) last.end = end;
    else pieces[this.pieceCount++] = { start, end, face, level, firstGlyph: shaper.out.count };
    if (!this.blank) shaper.shape(face, this.shapable, start, shapedEnd, level % 2 === 1, this.script, this.features);
    else {
      for (let index = start; index < end; index++) if (this.flags[index] & GRAPHEME_START) this.flags[index] = BLANK;
    }
  }

  /** Fills in the edges, with tab stops and letter spacing. The graphemes of a ligature share its width. */
  private sumAdvances(letterSpacing: number, indent: number): void {
    const { text, flags, edges, fontSize } = this;
    const { count, clusters, advances } = this.shaper.out;
    const scale = fontSize / EM;
    for (let glyph = 0; glyph < count; glyph++) flags[clusters[glyph]] |= CLUSTER_START;
    let glyph = 0;
    let x = 0;
    edges[0] = 0;
    for (let start = 0; start < text.length; ) {
      let end = start + 1;
      let graphemes = 1;
      for (; !(flags[end] & CLUSTER_START); end++) graphemes += flags[end] & GRAPHEME_START;
      const code = text.charCodeAt(start);
      let advance = 0;
      for (; glyph < count && clusters[glyph] === start; glyph++) advance += advances[glyph] * scale;
      if (flags[start] === BLANK) {
        flags[start] = BOUNDARY;
        advance = fontSize * (code >= 0x2e80 ? 1 : 0.55);
      }
      if (advance <= 0) advance = 0;
      else if (code === 0x09) {
        const stop = advance * TAB_SIZE;
        advance = Math.ceil((indent + x + advance / 2) / stop) * stop - indent - x;
      } else if (letterSpacing !== 0 && !JOINING_SCRIPT.test(text[start])) {
        advance = Math.max(advance + letterSpacing, 0);
      }
      x += advance / graphemes;
      edges[start + 1] = x;
      for (let index = start + 1; index < end; index++) {
        if (flags[index] & GRAPHEME_START) x += advance / graphemes;
        edges[index + 1] = x;
      }
      start = end;
    }
  }

  /** `undefined` if all are 0. */
  private inPixels(lengths: readonly number[]): number[] | undefined {
    const { scaled } = this;
    const { count } = this.shaper.out;
    const scale = this.fontSize / EM;
    let any = 0;
    for (let index = 0; index < count; index++) {
      any |= lengths[index];
      scaled[index] = lengths[index] * scale;
    }
    return any === 0 ? undefined : scaled.slice(0, count);
  }
}
