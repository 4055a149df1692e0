import { Component, InteractiveElement, type IntoElement } from "../../core/index.js";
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
    const { content } = this;
    const area = content instanceof InteractiveElement ? content.copy() : div().child(content);
    return area.scrollable(this.axis).refine(this);
  }
}
