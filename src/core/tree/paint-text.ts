import type { Color } from "../color/color.js";
import type { TextContent } from "../layout/index.js";
import type { Painter } from "../paint/painter.js";
import type { Scene } from "../paint/scene.js";
import type { TextAlign } from "../style/style.js";
import type { TextLine, TextRange } from "../text/text-system.js";
import type { Node } from "./node.js";
import type { TextPaint } from "./text-paint.js";

/** Where a line starts in a box of `width`. A line that is too long starts at the box's left edge. */
export function lineOffset(line: TextLine, width: number, align: TextAlign): number {
  const spare = Math.max(0, width - line.width);
  if (align === "center") return spare / 2;
  return align === "right" || (align === "start" && line.rtl) ? spare : 0;
}

/** Whether a clipping box that holds only text can do without its clip, as nearly every cell of a table can. */
export function textStaysInside(node: Node): boolean {
  const { text } = node;
  if (!text?.layout || node.items || node.style.radii) return false;
  const { layout } = text;
  const roomy = text.style.lineHeight >= text.style.fontSize * 1.3;
  return roomy &&
    layout.width <= text.width + 0.01 &&
    text.x >= 2 &&
    text.y >= 0 &&
    text.x + text.width <= node.width - 2
    ? text.y + layout.height <= node.height
    : false;
}

/** Paints the text of a box whose origin is at `boxX, boxY`. */
export function paintText(
  scene: Scene,
  text: TextContent,
  boxX: number,
  boxY: number,
  paint: TextPaint,
  selection: Color,
): void {
  const { layout } = text;
  if (!layout) return;
  const { lines, lineHeight } = layout;
  const top = boxY + text.y;
  const plain = !(text.runs || text.selected || paint.background || paint.underline || paint.strikethrough);
  let first = 0;
  let end = lines.length;
  if (end > 2 && lineHeight > 0) {
    first = Math.max(0, Math.floor((scene.visibleTop - top) / lineHeight) - 1);
    end = Math.min(end, Math.ceil((scene.visibleBottom - top) / lineHeight) + 1);
  }
  for (let ix = first; ix < end; ix++) {
    const line = lines[ix];
    const x = boxX + text.x + lineOffset(line, text.width, paint.align);
    const y = top + ix * lineHeight;
    if (plain) scene.textLine(line, x, y, paint.color);
    else paintDecoratedLine(scene, text, line, x, y, paint, selection);
  }
}

function paintDecoratedLine(
  scene: Scene,
  text: TextContent,
  line: TextLine,
  x: number,
  y: number,
  paint: TextPaint,
  selection: Color,
): void {
  const { fontSize, lineHeight } = text.style;
  const runs = text.runs ?? [];
  const fill = (range: TextRange, top: number, height: number, color: Color | undefined): void => {
    if (color) fillRange(scene, line, range, x, y + top, height, color);
  };
  fill(line, 0, lineHeight, paint.background);
  for (const run of runs) fill(run, 0, lineHeight, run.backgroundColor);
  if (text.selected) fill(text.selected, 0, lineHeight, selection);

  scene.textLine(line, x, y, paint.color);

  const thickness = Math.max(1, Math.round(fontSize / 14));
  const under = Math.round(line.baseline + fontSize * 0.12);
  const through = Math.round(line.baseline - fontSize * 0.32);
  if (paint.underline) fill(line, under, thickness, paint.color);
  if (paint.strikethrough) fill(line, through, thickness, paint.color);
  for (const run of runs) {
    if (run.underline) fill(run, under, thickness, run.color ?? paint.color);
    if (run.strikethrough) fill(run, through, thickness, run.color ?? paint.color);
  }
}

function fillRange(
  painter: Painter,
  line: TextLine,
  range: TextRange,
  x: number,
  y: number,
  height: number,
  color: Color,
): void {
  const start = Math.max(range.start, line.start);
  const end = Math.min(range.end, line.end);
  if (start >= end) return;
  for (const [left, right] of line.spansForRange(start, end)) {
    // The spaces at which a line was wrapped hang outside it.
    const from = Math.max(0, left);
    const to = Math.min(line.width, right);
    if (to > from) painter.quad(x + from, y, to - from, height, color);
  }
}
