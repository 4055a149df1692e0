import {
  type App,
  Component,
  InteractiveElement,
  type IntoElement,
  type RenderOnce,
  type Window,
} from "../../core/index.js";
import { div } from "../../elements/index.js";
import { checkAxis, ScrollbarAxis } from "./scrollbar-state.js";

/** Makes anything scroll, a view included. For an element, `element.scrollable(axis)` does the same. */
export class Scrollable extends Component {
  private axis: ScrollbarAxis;

  /** Scrolls `content` along `axis`. */
  constructor(
    axis: ScrollbarAxis,
    private readonly content: IntoElement,
  ) {
    super();
    this.axis = checkAxis(axis, "new Scrollable");
  }

  /** Scrolls up and down only. */
  vertical(): this {
    return this.setAxis(ScrollbarAxis.Vertical);
  }

  /** Scrolls sideways only. */
  horizontal(): this {
    return this.setAxis(ScrollbarAxis.Horizontal);
  }

  /** Sets which way it scrolls. */
  setAxis(axis: ScrollbarAxis): this {
    this.axis = checkAxis(axis, "setAxis");
    return this;
  }

  /** Builds the area. */
  render(): IntoElement {
    const { content, axis } = this;
    return content instanceof InteractiveElement ? new ElementArea(this, axis, content) : around(this, axis, content);
  }
}

function around(owner: Scrollable, axis: ScrollbarAxis, content: IntoElement): IntoElement {
  return div().child(content).scrollable(axis).refine(owner);
}

/** An element is its own scroll area, and keeps its frame still, unless its size in pixels is what has to scroll. */
class ElementArea implements RenderOnce {
  constructor(
    private readonly owner: Scrollable,
    private readonly axis: ScrollbarAxis,
    private readonly content: InteractiveElement & IntoElement,
  ) {}

  render(window: Window, cx: App): IntoElement {
    const { owner, axis, content } = this;
    const style = window.resolveStyle(content);
    const along = (across: unknown, down: unknown): [width: number, height: number] => [
      axis !== "vertical" && typeof across === "number" ? across : 0,
      axis !== "horizontal" && typeof down === "number" ? down : 0,
    ];
    const fit = window.useKeyedState("fit", () => ({ isTooLarge: false }));
    const hasMinimum = along(style.minWidth, style.minHeight).some((size) => size > 0);
    if (hasMinimum || fit.read(cx).isTooLarge) return around(owner, axis, content);

    const area = content.copy().scrollable(axis);
    const [width, height] = along(style.width, style.height);
    if (width > 0 && style.maxWidth === undefined) area.maxWFull();
    if (height > 0 && style.maxHeight === undefined) area.maxHFull();
    if (width + height > 0) {
      area.onBoundsChange(({ bounds }) => {
        if (bounds.width > width - 1 && bounds.height > height - 1) return;
        fit.update(cx, (state, own) => {
          state.isTooLarge = true;
          own.notify();
        });
      });
    }
    return area.refine(owner);
  }
}
