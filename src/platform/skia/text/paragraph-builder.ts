import type { TextStyle } from "../../../core/text/text-system.js";
import type { Face } from "./font-file.js";
import { type FontStack, type HanForms, hanFormsFor } from "./font-stack.js";
import { CLUSTER_START, GRAPHEME_START, Paragraph, type Piece } from "./paragraph.js";
import { MAX_SIMPLE_LENGTH, type SimpleShaper } from "./simple-shaper.js";
import { EM, type ShaperItem, type ShaperRun, type SkiaShaper } from "./skia-shaper.js";
import { firstIndex, graphemesOf, sanitize, startsRightToLeft, visiblePart } from "./unicode.js";

/** Skia's time grows faster than the text, so long paragraphs go to it in chunks of at most this length. */
const CHUNK_LENGTH = MAX_SIMPLE_LENGTH;
const TAB_SIZE = 8;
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
    const { paragraph } = this;
    const items = this.itemize(start, text);
    const advances = new Array<number>(text.length).fill(0);
    const pieces: Piece[] = [];
    this.shaper.shape(items, paragraph.rtl, this.style.tabularNums).forEach((run, index) => {
      const piece = this.readRun(run, start, items, advances, paragraph.orderAt(start) + index);
      if (piece) pieces.push(piece);
    });
    pieces.sort((a, b) => a.start - b.start);
    pieces.forEach((piece, index) => {
      piece.end = pieces[index + 1]?.start ?? start + text.length;
      paragraph.pieces.push(piece);
    });
    this.addEdges(start, advances);
  }

  private itemize(start: number, text: string): Item[] {
    const { spans, paragraph } = this;
    this.forms ??= hanFormsFor(paragraph.text);
    const { forms } = this;
    const items: Item[] = [];
    let offset = start;
    let span = firstIndex(spans.length, (index) => spans[index].end > start);
    const add = (part: string, stack: FontStack): void => {
      const { face, status } = stack.choose(part, forms);
      const last = items.at(-1);
      const blank = status === "waiting";
      if (status === "missing" && Array.from(part).length > 1) {
        // No one font has it all, so show each part of it.
        for (const char of part) add(char, stack);
        return;
      }
      if (last && ((last.font === face && last.blank === blank) || !visiblePart(part))) last.text += part;
      else items.push({ start: offset, text: part, font: face, blank });
      offset += part.length;
    };
    for (const grapheme of graphemesOf(text)) {
      while (spans[span].end <= offset) span++;
      paragraph.flags[offset] |= GRAPHEME_START;
      add(grapheme, spans[span].stack);
    }
    return items;
  }

  /** Turns a run into a piece, and notes the advance of each of its clusters. */
  private readRun(run: ShaperRun, base: number, items: Item[], advances: number[], order: number): Piece | undefined {
    const { scale, paragraph } = this;
    const { rtl, glyphs, positions, clusters } = run;
    const count = glyphs.length;
    const start = base + clusters[rtl ? count - 1 : 0];
    if (!(start < base + advances.length)) return undefined;
    const face = items[firstIndex(items.length, (index) => items[index].start > start) - 1].font;
    const piece: Piece = { start, end: start, face, rtl, order, glyphs: [], clusters: [], dxs: [], ys: undefined };
    const ys: number[] = [];
    const step = rtl ? -1 : 1;
    let item = firstIndex(items.length, (index) => items[index].start > start) - 1;
    let entry = positions[rtl ? count * 2 : 0];
    for (let first = rtl ? count - 1 : 0; first >= 0 && first < count; ) {
      const cluster = clusters[first];
      if (cluster >= advances.length) break;
      let next = first + step;
      while (clusters[next] === cluster) next += step;
      // A cluster's first glyph in reading order is its base, whose position is the cluster's left edge.
      const exit = rtl ? Math.min(positions[first * 2], entry) : Math.max(positions[next * 2], entry);
      while (items[item + 1]?.start <= base + cluster) item++;
      paragraph.flags[base + cluster] |= CLUSTER_START;
      advances[cluster] = Math.abs(exit - entry) * scale;
      if (items[item].blank) {
        const wide = paragraph.text.charCodeAt(base + cluster) >= 0x2e80;
        advances[cluster] = this.style.fontSize * (wide ? 1 : 0.55);
      } else {
        for (let index = first; index !== next; index += step) {
          const y = (positions[index * 2 + 1] - run.baseline) * scale;
          if (Math.abs(y) > 0.01) piece.ys = ys;
          ys.push(y);
          piece.glyphs.push(glyphs[index]);
          piece.clusters.push(base + cluster);
          piece.dxs.push((positions[index * 2] - entry) * scale);
        }
      }
      entry = exit;
      first = next;
    }
    return piece;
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
