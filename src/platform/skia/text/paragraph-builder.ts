import type { TextStyle } from "../../../core/text/text-system.js";
import { bidiLevels, visualOrder } from "./bidi.js";
import { featuresOf } from "./features.js";
import type { Face } from "./font-file.js";
import { type FontStack, type HanForms, hanFormsFor } from "./font-stack.js";
import { CLUSTER_START, GRAPHEME_START, Paragraph, type Piece } from "./paragraph.js";
import { MAX_SIMPLE_LENGTH, type SimpleShaper } from "./simple-shaper.js";
import { EM, type ShaperItem, type ShaperRun, type SkiaShaper } from "./skia-shaper.js";
import { attachInvisibles, firstIndex, graphemesOf, needsBidi, sanitize, startsRightToLeft } from "./unicode.js";

/** Skia's time grows faster than the text, so long paragraphs go to it in chunks of at most this length. */
const CHUNK_LENGTH = MAX_SIMPLE_LENGTH;
const TAB_SIZE = 8;
/** A chunk that changes font or direction more often than this has its words shaped together. */
const MANY_ITEMS = 16;
/** No bundled font has the replacement character, but one has this question mark in a diamond. */
const UNCERTAINTY_SIGN = "\u2bd1";
/** Ideographs and Hangul syllables look the same whatever is next to them. */
const STANDS_ALONE = /^[\u3400-\u9fff\uac00-\ud7a3]/;
const JOINING_SCRIPT = /[\u0600-\u08ff\u0900-\u097f\ufb50-\ufdff\ufe70-\ufefc]/;

/** The fonts for a paragraph's text up to `end`. */
export interface StackSpan {
  readonly end: number;
  readonly stack: FontStack;
}

interface Item extends ShaperItem {
  readonly start: number;
  readonly font: Face;
  /** Whether its font is on its way. */
  readonly blank: boolean;
  /** Whether it is one grapheme that is shaped by itself. */
  readonly alone: boolean;
  /** Its embedding level, unless that is left to Skia. */
  readonly level: number;
}

function itemAt(items: readonly Item[], offset: number): Item {
  return items[firstIndex(items.length, (index) => items[index].start > offset) - 1];
}

/** Ends a chunk where neither shaping nor bidi order reaches across: before a word in the paragraph's direction. */
function chunkEnd(text: string, start: number, rtl: boolean): number {
  const limit = start + CHUNK_LENGTH;
  if (limit >= text.length) return text.length;
  const chunk = text.slice(start, limit);
  let anyWord = 0;
  for (let at = chunk.lastIndexOf(" ", CHUNK_LENGTH - 2); at > CHUNK_LENGTH / 2; at = chunk.lastIndexOf(" ", at - 1)) {
    const next = chunk[at + 1];
    if (/\p{L}/u.test(next) && startsRightToLeft(next) === rtl) return start + at + 1;
    anyWord ||= at + 1;
  }
  if (anyWord) return start + anyWord;
  const tail = graphemesOf(text.slice(limit - 64, limit + 1));
  return tail.length > 1 ? limit + 1 - tail[tail.length - 1].length : limit;
}

/** Shapes one paragraph: picks a face for each grapheme, has Skia shape it, and keeps the result as plain data. */
export class ParagraphBuilder {
  private readonly paragraph: Paragraph;
  private readonly scale: number;
  private forms: HanForms | undefined;

  constructor(
    private readonly shaper: SkiaShaper,
    text: string,
    private readonly style: TextStyle,
    private readonly spans: readonly StackSpan[],
    private readonly simple: SimpleShaper | undefined,
  ) {
    this.paragraph = new Paragraph(text, startsRightToLeft(text));
    this.scale = style.fontSize / EM;
  }

  build(): Paragraph {
    const { text, rtl } = this.paragraph;
    for (let start = 0; start < text.length; ) {
      const end = chunkEnd(text, start, rtl);
      const chunk = text.slice(start, end);
      if (!this.addSimpleChunk(chunk)) this.addChunk(start, sanitize(chunk));
      start = end;
    }
    return this.paragraph;
  }

  private addSimpleChunk(text: string): boolean {
    const { simple, paragraph, style, spans } = this;
    if (!simple || paragraph.rtl || spans.length > 1) return false;
    const glyphs: number[] = [];
    const xs: number[] = [];
    const width = simple.shape(text, style.fontSize, style.letterSpacing, glyphs, xs);
    if (width >= 0) paragraph.appendSimple(simple.face, glyphs, xs, width);
    return width >= 0;
  }

  private addChunk(start: number, text: string): void {
    const advances = new Array<number>(text.length).fill(0);
    const { rtl } = this.paragraph;
    const levels = rtl || needsBidi(text) ? bidiLevels(text, rtl) : [];
    const items = this.itemize(start, text, levels);
    const firstOrder = rtl ? -start - text.length : start;
    if (levels) this.addByLevel(items, firstOrder, advances);
    else this.addInSkiasOrder(start, text, items, firstOrder, advances);
    this.addEdges(start, advances);
  }

  /** Skia is slow to change font or direction and never kerns across a change, so it gets the items apart. */
  private addByLevel(items: Item[], firstOrder: number, advances: number[]): void {
    const { pieces } = this.paragraph;
    const words = items.length > MANY_ITEMS ? this.shapeWords(items) : undefined;
    const added: Piece[] = [];
    const levels: number[] = [];
    for (const item of items) {
      const { start, font: face, level } = item;
      const end = start + item.text.length;
      const last = added.at(-1);
      if (last?.face === face && levels.at(-1) === level) last.end = end;
      else {
        const piece = { start, end, face, rtl: level === 1, order: 0 };
        pieces.push(piece);
        added.push(piece);
        levels.push(level);
      }
      const runs = words?.get(item) ?? this.shapeItem(item);
      for (const run of level === 1 ? [...runs].reverse() : runs) this.readRun(run, start, items, advances);
    }
    for (const [rank, index] of visualOrder(levels).entries()) added[index].order = firstOrder + rank;
  }

  /** Shapes the items that a space follows, with one call for each font and direction. */
  private shapeWords(items: readonly Item[]): Map<Item, ShaperRun[]> {
    const groups = new Map<number, Item[]>();
    for (const item of items) {
      const { font, text, start, level } = item;
      if (item.alone || !font.file.hasSpace || font === this.simple?.face || !/^\p{L}/u.test(text)) continue;
      if (!text.endsWith(" ") && this.paragraph.text[start + text.length] !== " ") continue;
      const key = font.id * 2 + (level % 2);
      if (!groups.get(key)?.push(item)) groups.set(key, [item]);
    }
    const shaped = new Map<Item, ShaperRun[]>();
    for (const group of groups.values()) {
      const runs = this.shaper.shapeWords(group, group[0].level === 1, featuresOf(this.style));
      for (const [index, item] of group.entries()) shaped.set(item, runs[index]);
    }
    return shaped;
  }

  private addInSkiasOrder(start: number, text: string, items: Item[], firstOrder: number, advances: number[]): void {
    const { paragraph, shaper } = this;
    // A joiner could end up in a run of its own, which is fatal in a font with no space.
    const safeItems = items.map((item) =>
      item.font.file.hasSpace ? item : { font: item.font, text: attachInvisibles(item.text) },
    );
    const placed = shaper
      .shape(safeItems, paragraph.rtl, featuresOf(this.style))
      .map((run, index) => ({ run, at: run.clusters[run.rtl ? run.clusters.length - 1 : 0], index }))
      .sort((a, b) => a.at - b.at);
    placed.forEach(({ run, at, index }, rank) => {
      const end = placed[rank + 1]?.at ?? text.length;
      const face = itemAt(items, start + at).font;
      paragraph.pieces.push({ start: start + at, end: start + end, face, rtl: run.rtl, order: firstOrder + index });
      if (face.file.info.color) {
        // Emoji need their joiners back.
        const emoji = { font: face, text: text.slice(at, end) };
        for (const whole of shaper.shapeAlone(emoji, false, 0)) this.readRun(whole, start + at, items, advances);
      } else this.readRun(run, start, items, advances);
    });
  }

  private shapeItem(item: Item): ShaperRun[] {
    const glyphs: number[] = [];
    const xs: number[] = [];
    const rtl = item.level === 1;
    const width = this.simple?.face === item.font && !rtl ? this.simple.shape(item.text, EM, 0, glyphs, xs) : -1;
    if (width < 0) return this.shaper.shapeAlone(item, rtl, featuresOf(this.style));
    const positions: number[] = [];
    for (const x of xs) positions.push(x, 0);
    positions.push(width, 0);
    return [{ rtl: false, glyphs, positions, baseline: 0, clusters: glyphs.map((_, index) => index) }];
  }

  /** `levels` is empty where all runs left to right, and `undefined` where Skia is to resolve them. */
  private itemize(start: number, text: string, levels: readonly number[] | undefined): Item[] {
    const { spans, paragraph } = this;
    this.forms ??= hanFormsFor(paragraph.text);
    const { forms } = this;
    const items: Item[] = [];
    let offset = start;
    let span = firstIndex(spans.length, (index) => spans[index].end > start);
    let lastStack: FontStack | undefined;
    const add = (part: string, stack: FontStack): void => {
      const { face, status } = stack.choose(part, forms);
      if (status === "missing" && Array.from(part).length > 1) {
        // No one font has it all, so show each part of it.
        for (const char of part) add(char, stack);
        return;
      }
      if (status === "missing" && part === "\ufffd") {
        add(UNCERTAINTY_SIGN, stack);
        return;
      }
      const last = items.at(-1);
      const level = levels?.[offset - start] ?? 0;
      const blank = status === "waiting";
      const alone = levels !== undefined && (blank || face.file.info.color === true || STANDS_ALONE.test(part));
      const sameFont = last?.font === face && last.blank === blank && !alone;
      // Staying in one font across a space saves Skia a run, but a monospace space must keep its width.
      const neutral = status === "invisible" || (part === " " && stack === lastStack && !face.file.info.plain);
      const follows = neutral && last?.font.file.hasSpace && !last.blank;
      const joins = last && !last.alone && (sameFont || follows);
      if (joins && last.level === level) last.text += part;
      else if (joins) items.push({ ...last, start: offset, text: part, level });
      else items.push({ start: offset, text: part, font: face, blank, alone, level });
      offset += part.length;
      lastStack = stack;
    };
    for (const grapheme of graphemesOf(text)) {
      while (spans[span].end <= offset) span++;
      paragraph.flags[offset] |= GRAPHEME_START;
      add(grapheme, spans[span].stack);
    }
    return items;
  }

  /** Adds a run's glyphs to the last piece, and notes its clusters' advances. Its offsets count from `base`. */
  private readRun(run: ShaperRun, base: number, items: Item[], advances: number[]): void {
    const { scale, paragraph } = this;
    const { rtl, glyphs, positions, clusters } = run;
    const count = glyphs.length;
    const step = rtl ? -1 : 1;
    const againstPiece = rtl !== paragraph.pieces.at(-1)?.rtl;
    let entry = positions[rtl ? count * 2 : 0];
    for (let first = rtl ? count - 1 : 0; first >= 0 && first < count; ) {
      const cluster = base + clusters[first];
      let next = first + step;
      while (clusters[next] === clusters[first]) next += step;
      // A cluster's first glyph in reading order is its base, whose position is the cluster's left edge.
      const exit = rtl ? Math.min(positions[first * 2], entry) : Math.max(positions[next * 2], entry);
      let advance = Math.abs(exit - entry) * scale;
      if (itemAt(items, cluster).blank) {
        advance = this.style.fontSize * (paragraph.text.charCodeAt(cluster) >= 0x2e80 ? 1 : 0.55);
      } else {
        for (let index = first; index !== next; index += step) {
          const y = (positions[index * 2 + 1] - run.baseline) * scale;
          paragraph.appendGlyph(
            glyphs[index],
            cluster,
            (positions[index * 2] - (againstPiece ? exit : entry)) * scale,
            y,
          );
        }
      }
      paragraph.flags[cluster] |= CLUSTER_START;
      advances[cluster - items[0].start] = advance;
      entry = exit;
      first = next;
    }
  }

  /** Sums the advances, with tab stops and letter spacing. The graphemes of a ligature share its width. */
  private addEdges(base: number, advances: number[]): void {
    const { text, flags, edges } = this.paragraph;
    const { letterSpacing } = this.style;
    const limit = base + advances.length;
    let x = edges[base];
    for (let start = base; start < limit; ) {
      let end = start + 1;
      let graphemes = 1;
      for (; end < limit && !(flags[end] & CLUSTER_START); end++) graphemes += flags[end] & GRAPHEME_START;
      let advance = advances[start - base];
      if (text[start] === "\t" && advance > 0) {
        const stop = advance * TAB_SIZE;
        advance = Math.ceil((x + advance / 2) / stop) * stop - x;
      } else if (letterSpacing !== 0 && advance > 0 && !JOINING_SCRIPT.test(text[start])) {
        advance = Math.max(advance + letterSpacing, 0);
      }
      for (let index = start; index < end; index++) {
        if (index === start || flags[index] & GRAPHEME_START) x += advance / graphemes;
        edges.push(x);
      }
      start = end;
    }
  }
}
