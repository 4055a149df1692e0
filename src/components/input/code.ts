import {
  type Color,
  type ColorLike,
  color,
  type Painter,
  type TextRange,
  type TextRun,
  type TextStyle,
  type Theme,
  type Window,
} from "../../core/index.js";
import { lastWhere } from "./blocks.js";
import type { Row } from "./row.js";
import type { TextFlow } from "./text-flow.js";

/** Gives the colours of one line of an `Input`. Offsets count from its start, and the later of two ranges wins. */
export type InputHighlighter = (line: string, theme: Theme) => Iterable<TextRange & { readonly color: ColorLike }>;

/**
 * Gives the colours of an `Input` within `range`, knowing its whole text. Offsets count from the start of the text, and
 * the later of two ranges wins. What lies outside `range` is ignored.
 */
export type DocumentHighlighter = (text: string, range: TextRange, theme: Theme) => ReturnType<InputHighlighter>;

/** An input's highlighters. The colours for single lines lie on top. */
export interface Highlighters {
  readonly highlighter: InputHighlighter | undefined;
  readonly documentHighlighter: DocumentHighlighter | undefined;
}

/** So that the text does not shift at the tenth line. */
const MIN_DIGITS = 2;

/** The colours of `range`, with offsets from its start. */
export function colorRuns(
  whole: string,
  range: TextRange,
  { highlighter, documentHighlighter }: Highlighters,
  theme: Theme,
): TextRun[] | undefined {
  if (!highlighter && !documentHighlighter) return undefined;
  const text = whole.slice(range.start, range.end);
  const colors = new Array<Color | undefined>(text.length + 1);
  for (const { start, end, color: value } of documentHighlighter?.(whole, range, theme) ?? []) {
    if (!(start >= 0 && start <= end && end <= whole.length)) {
      throw new Error(`highlightDocument(): ${start}..${end} is not a range in a text of length ${whole.length}`);
    }
    if (end > range.start && start < range.end) {
      colors.fill(color(value), Math.max(0, start - range.start), Math.min(text.length, end - range.start));
    }
  }
  let offset = 0;
  for (const line of text.split("\n")) {
    for (const { start, end, color: value } of highlighter?.(line, theme) ?? []) {
      if (!(start >= 0 && start <= end && end <= line.length)) {
        throw new Error(`highlight(): ${start}..${end} is not a range in a line of length ${line.length}`);
      }
      colors.fill(color(value), offset + start, offset + end);
    }
    offset += line.length + 1;
  }
  const runs: TextRun[] = [];
  for (let start = 0, end = 1; end <= text.length; end++) {
    if (colors[end] === colors[start]) continue;
    if (colors[start]) runs.push({ start, end, color: colors[start] });
    start = end;
  }
  return runs;
}

/** The line numbers to the left of a text. */
export class Gutter {
  private text = "";
  private starts = [0];

  /** Counts the lines of `text`, and returns the room that their numbers need. */
  measure(text: string, style: TextStyle, window: Window): number {
    if (text !== this.text) {
      this.starts = [0];
      for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
    }
    this.text = text;
    const digits = Math.max(MIN_DIGITS, String(this.starts.length).length);
    return Math.ceil(window.shapeText("0".repeat(digits), style).maxContentWidth + style.fontSize);
  }

  /** Numbers the rows that begin a line. The line of the caret, if there is one, stands out. */
  paint(painter: Painter, flow: TextFlow, rows: readonly Row[], caret: number | undefined, theme: Theme): void {
    const { window, style } = flow.frame;
    const { x, y } = flow.origin;
    const current = caret === undefined ? -1 : this.lineAt(caret);
    for (const row of rows) {
      const ix = this.lineAt(row.start);
      if (this.starts[ix] !== row.start) continue;
      const [line] = window.shapeText(String(ix + 1), style).layout(Infinity).lines;
      const ink = ix === current ? theme.foreground : theme.mutedForeground;
      painter.textLine(line, x - style.fontSize - line.width, y + row.y, ink);
    }
  }

  private lineAt(index: number): number {
    return lastWhere(this.starts.length, (ix) => this.starts[ix] <= index);
  }
}
