import {
  type Bounds,
  type Context,
  clamp,
  color,
  type IntoElement,
  PathBuilder,
  type Point,
  type Render,
  type Styled,
  type Subscription,
  type Theme,
  type Window,
} from "../../core/index.js";
import { type InspectedElement, outlinesOf } from "../../core/inspect/index.js";
import { canvas, div } from "../../elements/index.js";
import { sizeText } from "./details.js";
import { BOX_COLORS, PHASE_COLORS, titleText } from "./look.js";

const FLASH_MS = 400;
const MAX_FLASHES = 200;
const LABEL_HEIGHT = 24;
const LABEL_GAP = 4;

/** What the inspector draws over the app. It is a view of its own, so that following the app renders nothing else. */
export class Highlights implements Render {
  /** Shown with its box model. */
  private pointed: InspectedElement | undefined;
  /** Shown with an outline. */
  private selected: InspectedElement | undefined;
  private repainted: readonly Bounds[] = [];
  private rendered: readonly Bounds[] = [];
  private fading: Subscription | undefined;

  constructor(private readonly cx: Context<Highlights>) {}

  select(element: InspectedElement | undefined): void {
    this.selected = element;
    this.cx.notify();
  }

  point(element: InspectedElement | undefined): void {
    if (element?.id === this.pointed?.id) return;
    this.pointed = element;
    this.cx.notify();
  }

  unpoint(element: InspectedElement): void {
    if (element.id === this.pointed?.id) this.point(undefined);
  }

  /** The app drew, so the elements may have moved. */
  follow(): void {
    if (this.pointed || this.selected) this.cx.notify();
  }

  flash(repainted: readonly Bounds[], rendered: readonly InspectedElement[]): void {
    if (repainted.length + rendered.length === 0) return;
    this.repainted = repainted;
    this.rendered = rendered.slice(0, MAX_FLASHES).flatMap(({ bounds }) => bounds ?? []);
    this.cx.notify();
    this.fading?.dispose();
    this.fading = this.cx.setTimeout(() => {
      this.repainted = this.rendered = [];
      this.cx.notify();
    }, FLASH_MS);
  }

  render(window: Window, cx: Context<Highlights>): IntoElement {
    const { pointed, selected } = this;
    const green = color(PHASE_COLORS.paint);
    return div()
      .sizeFull()
      .overflowHidden()
      .pointerEventsNone()
      .ariaHidden()
      .children(this.repainted.map((area) => place(div(), area).bg(green.alpha(0.18)).border1().borderColor(green)))
      .children(this.rendered.map((area) => place(div(), area).border2().borderColor(PHASE_COLORS.render)))
      .child(selected?.bounds && outline(selected))
      .child(pointed?.bounds && boxes(pointed))
      .child(pointed?.bounds && label(pointed, pointed.bounds, window, cx.theme()));
  }
}

function place<T extends Styled>(element: T, { x, y, width, height }: Bounds): T {
  return element.absolute().left(x).top(y).w(width).h(height);
}

/** The upright rectangle around some points, with room for a stroke. */
function around(points: readonly Point[]): Bounds {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs) - 2, Math.min(...ys) - 2];
  return { x, y, width: Math.max(...xs) + 2 - x, height: Math.max(...ys) + 2 - y };
}

function polygon(path: PathBuilder, [first, ...rest]: readonly Point[]): PathBuilder {
  path.moveTo(first.x, first.y);
  for (const { x, y } of rest) path.lineTo(x, y);
  return path.close();
}

function outline(element: InspectedElement): IntoElement {
  const corners = outlinesOf(element).border;
  const path = polygon(new PathBuilder(), corners).build();
  return place(
    canvas(({ painter }) => painter.strokePath(path, color(PHASE_COLORS.prepaint), { width: 1.5 })),
    around(corners),
  );
}

function boxes(element: InspectedElement): IntoElement {
  const outlines = outlinesOf(element);
  const parts = ["margin", "border", "padding", "content"] as const;
  const rings = parts.map((part, ix) => {
    const path = polygon(new PathBuilder(), outlines[part]);
    // Wound the other way, the next box cuts a hole.
    if (part !== "content") polygon(path, outlines[parts[ix + 1]].toReversed());
    return { path: path.build(), fill: color(BOX_COLORS[part]).alpha(0.5) };
  });
  const picture = canvas(({ painter }) => {
    for (const { path, fill } of rings) painter.fillPath(path, fill);
  });
  return place(picture, around(outlines.margin));
}

function label(element: InspectedElement, bounds: Bounds, window: Window, theme: Theme): IntoElement {
  const { width, height } = window.viewportSize();
  const above = bounds.y - LABEL_HEIGHT - LABEL_GAP;
  const top = clamp(
    above >= 0 ? above : bounds.y + bounds.height + LABEL_GAP,
    0,
    Math.max(0, height - LABEL_HEIGHT - LABEL_GAP),
  );
  const text = titleText(element, theme)
    .span(`  ${sizeText(bounds)}`, { color: theme.mutedForeground })
    .flexNone()
    .maxW(Math.max(0, width - LABEL_GAP * 2))
    .px2()
    .lineHeight(LABEL_HEIGHT - 2)
    .truncate()
    .bg(theme.popover)
    .border1()
    .rounded(theme.radius)
    .shadowMd();
  // The spacer gives way, which keeps the label inside the window.
  const spacer = div().w(Math.max(0, bounds.x - LABEL_GAP));
  return div().absolute().left0().right0().top(top).px(LABEL_GAP).flex().child(spacer).child(text);
}
