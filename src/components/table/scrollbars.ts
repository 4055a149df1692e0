import { type IntoElement, localEvent } from "../../core/index.js";
import { type Div, div } from "../../elements/index.js";
import { Scrollbar } from "../scroll/scrollbar.js";
import { TRACK_WIDTH } from "../scroll/track.js";
import type { Look } from "./look.js";
import type { TableModel } from "./model.js";

/** Content that is larger by only the rounding of a layout does not scroll. */
const ROUNDING = 0.01;

/** Which scrollbars a table may have. */
export interface Bars {
  readonly vertical: boolean;
  readonly horizontal: boolean;
}

/** The strips that the cells leave to scrollbars that never fade. Those that do fade lie over the cells. */
export function roomForBars(table: TableModel, look: Look, bars: Bars): { right: number; bottom: number } {
  const { area } = table;
  if (!area || look.theme.scrollbarShow !== "always") return { right: 0, bottom: 0 };
  const spareX = area.width - look.gutter - table.layout.axis.total + ROUNDING;
  const spareY = area.height - table.rowAxis(look.rowHeight).total + ROUNDING;
  const rightBeside = (bottom: number): number => (bars.vertical && spareY < bottom ? TRACK_WIDTH : 0);
  // Each bar may take the room that made the other unnecessary.
  const bottom = bars.horizontal && spareX < rightBeside(0) ? TRACK_WIDTH : 0;
  return { right: rightBeside(bottom), bottom };
}

/** Whether this is a first layout, which another follows once the bars' room is known. */
export function awaitsRoom({ area }: TableModel, { theme }: Look): boolean {
  return !area && theme.scrollbarShow === "always";
}

/** The box that the body and its scrollbars share. A new size renders the table only if the bars' room changes. */
export function renderArea(table: TableModel, look: Look, bars: Bars): Div {
  const given = roomForBars(table, look, bars);
  return div()
    .flex1()
    .minH0()
    .onBoundsChange((event) => {
      const awaited = awaitsRoom(table, look);
      table.area = localEvent(event).bounds;
      const needed = roomForBars(table, look, bars);
      if (awaited || needed.right !== given.right || needed.bottom !== given.bottom) table.cx.notify();
    });
}

export function renderScrollbars({ scrollbars, scroll }: TableModel, { vertical, horizontal }: Bars): IntoElement {
  if (!vertical && !horizontal) return undefined;
  const axis = vertical && horizontal ? "both" : vertical ? "vertical" : "horizontal";
  return Scrollbar.both(scrollbars, scroll).axis(axis);
}
