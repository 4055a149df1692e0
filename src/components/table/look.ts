import type { ComponentSize, Painter, Styled, Theme } from "../../core/index.js";
import type { ShownColumn } from "./column-layout.js";
import type { PlacedColumn, Viewport } from "./viewport.js";

/** In pixels, as the columns' widths are. */
export const METRICS: Readonly<Record<ComponentSize, { rowHeight: number; paddingX: number; textSize: number }>> = {
  xsmall: { rowHeight: 26, paddingX: 8, textSize: 13 },
  small: { rowHeight: 30, paddingX: 8, textSize: 13 },
  medium: { rowHeight: 32, paddingX: 10, textSize: 14 },
  large: { rowHeight: 40, paddingX: 12, textSize: 15 },
};

/** A table's appearance, resolved once for each render. */
export interface Look {
  readonly theme: Theme;
  readonly rowHeight: number;
  readonly paddingX: number;
  readonly stripe: boolean;
  readonly columnLines: boolean;
  /** The width of the row selector column; 0 without one. */
  readonly gutter: number;
}

/** Gives a header or a cell its column's padding. */
export function padded<T extends Styled>(cell: T, { paddings }: ShownColumn, { paddingX }: Look): T {
  const { top = 0, right = paddingX, bottom = 0, left = paddingX } = paddings;
  return cell.pt(top).pr(right).pb(bottom).pl(left);
}

/** The visible part of a column, inside its clip. */
export function spanOf({ x, width, clip }: PlacedColumn): { readonly left: number; readonly right: number } {
  if (!clip) return { left: x, right: x + width };
  return { left: Math.max(x, clip.x), right: Math.min(x + width, clip.x + clip.width) };
}

/** One pixel, in whole device pixels, so that a line ends exactly on the edge that it is drawn along. */
export function hairline({ scale }: Painter): number {
  return Math.max(1, Math.floor(scale)) / scale;
}

/** The lines between columns, if `all`, and those that set off the fixed ones. */
export function paintColumnLines(painter: Painter, view: Viewport, look: Look, height: number, all: boolean): void {
  const { bounds, middle, scrolling, placed, gutter } = view;
  const { border, tableRowBorder } = look.theme;
  const thin = hairline(painter);
  const line = (x: number, color = border): void => {
    if (x < bounds.x + bounds.width - 0.5) painter.quad(x - thin, bounds.y, thin, height, color);
  };
  for (let ix = 0; all && ix < placed.length; ix++) {
    const { x, width, clip } = placed[ix];
    if (!clip || x + width <= clip.x + clip.width) line(x + width, tableRowBorder);
  }
  if (gutter > 0) line(bounds.x + gutter);
  if (view.maxOffset === 0) return;
  if (scrolling.start > 0) line(middle.x);
  line(middle.x + middle.width);
}
