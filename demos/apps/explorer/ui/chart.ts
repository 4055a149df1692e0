import { type App, type Bounds, Corners, canvas, clamp, type Entity, type IntoElement } from "gpui-canvas";
import type { Field } from "../csv/format.js";
import type { Spread, Summary } from "../work/summary.js";
import { brief, count, counted, figure } from "./wording.js";

const LABEL = 20;
const BAR_ROW = 28;
const BAR_TOP = { ...Corners.all(0), topLeft: 2, topRight: 2 };

/** Which bar the pointer is on. */
export class Pointed {
  bar: number | undefined;
}

/** The spread of a column of numbers or dates. The line on top describes the bar under the pointer, or the tallest. */
export function histogram(spread: Spread, field: Field, pointed: Entity<Pointed>, height: number): IntoElement {
  const { bins, start, step } = spread;
  const most = Math.max(...bins);
  const edge = (ix: number): string => figure(start + ix * step, field);
  const describe = (ix: number): string => `${edge(ix)} to under ${edge(ix + 1)}: ${counted(bins[ix], "row")}`;
  const binAt = (x: number, bounds: Bounds): number =>
    clamp(Math.floor(((x - bounds.x) / bounds.width) * bins.length), 0, bins.length - 1);
  const point = (bar: number | undefined, cx: App): void =>
    pointed.update(cx, (state, own) => {
      if (state.bar !== bar) own.notify();
      state.bar = bar;
    });

  return canvas(({ bounds: { x, y, width, height }, painter, text }, _window, cx) => {
    const theme = cx.theme();
    const { bar } = pointed.read(cx);
    const active = bar !== undefined && bar < bins.length ? bar : undefined;
    const floor = y + height - LABEL;
    const room = height - 2 * LABEL - 4;
    const pitch = width / bins.length;
    for (const share of [0, 0.5, 1]) painter.quad(x, floor - room * share, width, 1, theme.border);
    for (const [ix, rows] of bins.entries()) {
      if (rows === 0) continue;
      const tall = Math.max(2, (rows / most) * room);
      const fill = active === undefined || ix === active ? theme.chart2 : theme.chart2.opacity(0.45);
      painter.quad(x + ix * pitch + 1, floor - tall, pitch - 2, tall, fill, BAR_TOP);
    }
    text(
      describe(active ?? bins.indexOf(most)),
      { x, y },
      { color: active === undefined ? undefined : theme.foreground },
    );
    text(edge(0), { x, y: floor + 4 });
    text(edge(bins.length), { x: x + width, y: floor + 4 }, { align: "right" });
  })
    .h(height)
    .role("img")
    .ariaLabel(`Histogram of ${field.name}`)
    .ariaDescription(bins.map((_, ix) => describe(ix)).join("; "))
    .onMouseMove(({ position, bounds }, _window, cx) => point(binAt(position.x, bounds), cx))
    .onHover((inside, _window, cx) => inside || point(undefined, cx));
}

/** The commonest texts of a column, each on a bar as long as its count. */
export function commonestBars({ commonest }: Summary, field: Field): IntoElement {
  return canvas(({ bounds: { x, y, width }, painter, text }, _window, cx) => {
    const theme = cx.theme();
    for (const [ix, entry] of commonest.entries()) {
      const top = y + ix * BAR_ROW;
      const length = Math.max(2, (entry.count / commonest[0].count) * width);
      painter.quad(x, top, length, BAR_ROW - 4, theme.chart2.opacity(0.2), Corners.all(4));
      const taken = text(
        count(entry.count),
        { x: x + width - 8, y: top + 4 },
        { color: theme.foreground, align: "right" },
      );
      painter.pushClip(x, top, width - taken.width - 16, BAR_ROW);
      text(
        brief(entry.text, Math.floor((width - taken.width - 24) / 6.5)),
        { x: x + 8, y: top + 4 },
        { color: theme.foreground },
      );
      painter.popClip();
    }
  })
    .h(commonest.length * BAR_ROW - 4)
    .role("img")
    .ariaLabel(`Commonest values of ${field.name}`)
    .ariaDescription(commonest.map((entry) => `${brief(entry.text, 60)}: ${counted(entry.count, "row")}`).join("; "));
}
