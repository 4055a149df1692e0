import { type IntoElement, type Length, ParentComponent, Pixels, type Window } from "../../core/index.js";
import { vFlex } from "../../elements/index.js";
import type { PanelSpec } from "./panel-layout.js";

/** The least size of a panel that has no `sizeRange`, in pixels. */
export const PANEL_MIN_SIZE = 100;

/** One panel of a `ResizablePanelGroup`: a column that clips its content. */
export class ResizablePanel extends ParentComponent {
  private initialSize: Length | undefined;
  private least: number = PANEL_MIN_SIZE;
  private most: number = Pixels.MAX;
  private isVisible = true;

  /** The first size along the group's axis, in pixels or rems. Panels without one share what the others leave. */
  override size(size: Length | "auto"): this {
    const amount = typeof size === "object" && size?.unit === "rem" ? size.value : size;
    if (size !== "auto" && !(typeof amount === "number" && Number.isFinite(amount) && amount >= 0)) {
      const given = typeof size === "object" ? JSON.stringify(size) : size;
      throw new Error(`size(): a panel's size is 0 or more pixels or rems, got ${given}`);
    }
    this.initialSize = size === "auto" ? undefined : size;
    return this;
  }

  /** The least and the greatest size in pixels; `PANEL_MIN_SIZE` and `Pixels.MAX` by default. */
  sizeRange(min: number, max: number = Pixels.MAX): this {
    if (!(Number.isFinite(min) && min >= 0 && max >= min)) {
      throw new Error(`sizeRange(): expected a minimum of 0 or more and a maximum no less, got ${min} and ${max}`);
    }
    this.least = min;
    this.most = Math.min(max, Pixels.MAX);
    return this;
  }

  /** A hidden panel keeps its index and the state of its content, and gets its size back. */
  override readonly visible = function <Self>(this: Self, visible = true): Self {
    (this as ResizablePanel).isVisible = visible;
    return this;
  };

  /** @internal */
  spec(ix: number, window: Window): PanelSpec {
    const { initialSize: size, elementId } = this;
    return {
      key: elementId === undefined ? `#${ix}` : String(elementId),
      size: typeof size === "object" ? size.value * window.remSize() : size,
      min: this.least,
      max: this.most,
      visible: this.isVisible,
    };
  }

  /** Builds the panel. */
  render(): IntoElement {
    const { label, role } = this.semantics();
    return vFlex()
      .flex1()
      .minW0()
      .overflowHidden()
      .refine(this)
      .when(label !== undefined && role === undefined, (panel) => panel.role("group"))
      .children(this.childElements);
  }
}

/** Makes a {@link ResizablePanel}. */
export function resizablePanel(): ResizablePanel {
  return new ResizablePanel();
}
