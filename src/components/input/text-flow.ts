import {
  type Bounds,
  clamp,
  type ElementNode,
  type Point,
  type TextAlign,
  type TextLayout,
  type TextStyle,
  type Theme,
  type Window,
} from "../../core/index.js";
import { type Block, lastWhere, updateBlocks } from "./blocks.js";
import { colorRuns, type Highlighters } from "./code.js";
import type { Caret } from "./editor.js";
import { Row } from "./row.js";

export const CARET_WIDTH = 1.5;
/** A text of so few blocks is measured in full, so that its scrollbar is exact. */
const FEW_BLOCKS = 4;
/** A character's usual width, in multiples of the font size. */
const USUAL_ADVANCE = 0.5;

/** Where and how the text is shown. */
export interface TextFrame extends Highlighters {
  readonly window: Window;
  readonly style: TextStyle;
  readonly bounds: Bounds;
  /** From the window's coordinates to those of `bounds`. */
  readonly space: Pick<ElementNode, "toLocal">;
  readonly align: TextAlign;
  readonly multiline: boolean;
  readonly theme: Theme;
}

/**
 * Lays a text out in rows, and scrolls it: downwards if it has several lines, else in the direction of writing. Only
 * the blocks that are asked about are shaped; the sizes of the others are estimates.
 */
export class TextFlow {
  /** How far the text is scrolled from its start. */
  scroll = 0;
  private text = "";
  private blocks: Block[] = updateBlocks([], "", "");

  constructor(public frame: TextFrame) {}

  get lineHeight(): number {
    return this.frame.style.lineHeight;
  }

  /** The size of all the text along the axis that scrolls. */
  get extent(): number {
    const last = this.blocks[this.blocks.length - 1];
    return last.position + last.extent;
  }

  /** The window position of the point that rows count from. */
  get origin(): Point {
    const { bounds, multiline, window } = this.frame;
    const scale = window.scaleFactor();
    const scroll = Math.round(this.scroll * scale) / scale;
    if (multiline) return { x: bounds.x, y: bounds.y - scroll };
    return { x: bounds.x + (this.runsLeft ? scroll : -scroll), y: bounds.y + (bounds.height - this.lineHeight) / 2 };
  }

  /** Whether this is a single line that runs right to left. */
  get runsLeft(): boolean {
    return !this.frame.multiline && this.layoutOf(this.blocks[0]).lines[0].rtl;
  }

  update(text: string, frame = this.frame): void {
    const old = this.frame;
    const rewraps = frame.multiline && frame.bounds.width !== old.bounds.width;
    this.frame = frame;
    if (rewraps || frame.style !== old.style || frame.multiline !== old.multiline) {
      for (const block of this.blocks) Object.assign(block, { known: "unknown", layout: undefined });
    } else if (
      frame.highlighter !== old.highlighter ||
      frame.documentHighlighter !== old.documentHighlighter ||
      frame.theme !== old.theme ||
      // An edit anywhere may open or close a comment.
      (frame.documentHighlighter && text !== this.text)
    ) {
      // Colours move nothing, so what was measured still holds.
      for (const block of this.blocks) block.layout = undefined;
    }
    if (text !== this.text) this.blocks = updateBlocks(this.blocks, this.text, text);
    this.text = text;
    for (const block of this.blocks) {
      if (block.known !== "unknown") continue;
      block.extent = this.estimate(block);
      block.known = "estimated";
    }
    this.restack();
    for (const block of this.blocks.slice(0, this.blocks.length <= FEW_BLOCKS ? FEW_BLOCKS : 1)) this.layoutOf(block);
  }

  rowOf({ index, upstream }: Caret): Row {
    const { blocks } = this;
    let ix = lastWhere(blocks.length, (at) => blocks[at].start <= index);
    if (upstream && blocks[ix - 1]?.end === index) ix--;
    const { lines } = this.layoutOf(blocks[ix]);
    const local = index - blocks[ix].start;
    const lineIx = lastWhere(lines.length, (at) => lines[at].start <= local);
    return this.row(blocks[ix], upstream && lines[lineIx - 1]?.end === local ? lineIx - 1 : lineIx);
  }

  /** The row after (1) or before (-1) `row`. */
  rowBeside(row: Row, step: 1 | -1): Row | undefined {
    if (step > 0 ? row.end === this.text.length : row.start === 0) return undefined;
    if (step > 0) return this.rowOf({ index: row.end + (this.text[row.end] === "\n" ? 1 : 0), upstream: false });
    const isWrapped = this.text[row.start - 1] !== "\n";
    return this.rowOf({ index: row.start - (isWrapped ? 0 : 1), upstream: isWrapped });
  }

  /** The row nearest to a point that counts from `origin`. */
  rowAt({ x, y }: Point): Row {
    const along = this.frame.multiline ? y : this.along(x);
    const block = this.blocks[this.blockAt(along)];
    const within = y - block.position;
    const { lines } = this.layoutOf(block);
    return this.row(block, clamp(Math.floor(within / this.lineHeight), 0, lines.length - 1));
  }

  /** The caret's top left corner, counting from `origin`. */
  pointOf(caret: Caret): Point {
    const row = this.rowOf(caret);
    const x = row.xOf(caret);
    // The spaces at which a line wraps hang outside it.
    return { x: this.frame.multiline ? clamp(x, 0, this.width) : x, y: row.y };
  }

  /** Scrolls as little as will show `caret`. */
  reveal(caret: Caret): void {
    const { x, y } = this.pointOf(caret);
    const { multiline } = this.frame;
    const start = multiline ? y : this.along(x);
    this.scroll = Math.min(start, Math.max(this.scroll, start + (multiline ? this.lineHeight : 0) - this.viewport));
  }

  /** Scrolls by a distance in window pixels. Returns whether anything moved. */
  scrollBy(distance: number): boolean {
    const before = this.scroll;
    this.scroll = clamp(before + (this.runsLeft ? -distance : distance), 0, Math.max(0, this.extent - this.viewport));
    return this.scroll !== before;
  }

  /** Shapes what is in view, lets go of the rest, and returns the rows that show. */
  visibleRows(): Row[] {
    const { blocks, viewport, lineHeight } = this;
    let shown: Block[];
    do {
      this.scrollBy(0);
      shown = blocks.slice(this.blockAt(this.scroll), this.blockAt(this.scroll + viewport) + 1);
    } while (this.shapeOneOf(shown));
    const rows: Row[] = [];
    for (const block of shown) {
      const last = this.layoutOf(block).lines.length - 1;
      const lineAt = (at: number): number => clamp(Math.floor((at - block.position) / lineHeight), 0, last);
      for (let ix = lineAt(this.scroll); ix <= lineAt(this.scroll + viewport); ix++) rows.push(this.row(block, ix));
    }
    for (const block of blocks.slice(FEW_BLOCKS)) if (!shown.includes(block)) block.layout = undefined;
    return rows;
  }

  /** Where a line of `width` begins. */
  alignedX(width: number, rtl: boolean): number {
    const spare = this.width - width;
    const { align } = this.frame;
    if (spare < 0) return rtl ? spare : 0;
    return align === "center" ? spare / 2 : align === "right" || (align === "start" && rtl) ? spare : 0;
  }

  private get width(): number {
    return Math.max(1, this.frame.bounds.width - CARET_WIDTH);
  }

  private get viewport(): number {
    return this.frame.multiline ? this.frame.bounds.height : this.width;
  }

  /** How far `x` is from the start of a single line. */
  private along(x: number): number {
    const left = this.alignedX(this.extent, this.runsLeft);
    return this.runsLeft ? left + this.extent - x : x - left;
  }

  private blockAt(position: number): number {
    return lastWhere(this.blocks.length, (ix) => this.blocks[ix].position <= position);
  }

  private shapeOneOf(blocks: readonly Block[]): boolean {
    const block = blocks.find(({ known }) => known !== "measured");
    if (block) this.layoutOf(block);
    return block !== undefined;
  }

  private row(block: Block, lineIx: number): Row {
    const line = this.layoutOf(block).lines[lineIx];
    if (this.frame.multiline) {
      const y = block.position + lineIx * this.lineHeight;
      return new Row(this.text, line, block.start, this.alignedX(line.width, line.rtl), y);
    }
    const { runsLeft, extent } = this;
    const x = this.alignedX(extent, runsLeft) + (runsLeft ? extent - block.position - block.extent : block.position);
    return new Row(this.text, line, block.start, x, 0);
  }

  private layoutOf(block: Block): TextLayout {
    if (block.layout) return block.layout;
    const { window, style, multiline, theme } = this.frame;
    const text = this.text.slice(block.start, block.end);
    const layout = window
      .shapeText(text, style, colorRuns(this.text, { start: block.start, end: block.end }, this.frame, theme))
      .layout(multiline ? this.width : Infinity);
    const extent = multiline ? layout.height : layout.width;
    // What was in view stays where it is when the estimate for something before it is put right.
    const next = this.blocks[this.blocks.indexOf(block) + 1];
    const isPassed = block.position + block.extent <= this.scroll;
    const isEntered =
      block.position < this.scroll && next?.known === "measured" && next.position <= this.scroll + this.viewport;
    if (next && this.blocks.length > FEW_BLOCKS && (isPassed || isEntered)) this.scroll += extent - block.extent;
    Object.assign(block, { layout, extent, known: "measured" });
    this.restack();
    return layout;
  }

  private estimate({ start, end }: Block): number {
    const advance = this.frame.style.fontSize * USUAL_ADVANCE;
    if (!this.frame.multiline) return (end - start) * advance;
    let lines = 0;
    for (const { length } of this.text.slice(start, end).split("\n")) {
      lines += clamp(Math.ceil((length * advance) / this.width), 1, length || 1);
    }
    return lines * this.lineHeight;
  }

  private restack(): void {
    let position = 0;
    for (const block of this.blocks) {
      block.position = position;
      position += block.extent;
    }
  }
}
