import {
  type App,
  Axis,
  type BoundsEvent,
  Component,
  type ElementId,
  Entity,
  type IntoElement,
  type Length,
  localEvent,
  type Window,
} from "../../core/index.js";
import { type Div, div } from "../../elements/index.js";
import { bindResizableKeys } from "./actions.js";
import { ResizeHandle } from "./handle.js";
import { ResizablePanel } from "./panel.js";
import type { ResizableState } from "./state.js";

/** Panels side by side or stacked, with a handle between each two. It fills what its parent has left. */
export class ResizablePanelGroup extends Component {
  private direction: Axis = Axis.Horizontal;
  private panels: readonly ResizablePanel[] = [];
  private crossSize: Length | "auto" | undefined;

  /** A horizontal group, as `hResizable` makes. */
  constructor(
    id: ElementId,
    private readonly state: Entity<ResizableState>,
  ) {
    super();
    if (!(state instanceof Entity)) {
      throw new Error(`The resizable group "${id}" needs the entity from ResizableState.create(cx)`);
    }
    this.elementId = id;
  }

  /** The direction in which the panels follow each other; horizontal by default. */
  axis(axis: Axis): this {
    if (axis !== Axis.Horizontal && axis !== Axis.Vertical) {
      throw new Error(`axis(): expected Axis.Horizontal or Axis.Vertical, got ${String(axis)}`);
    }
    this.direction = axis;
    return this;
  }

  /** Adds a panel. */
  child(panel: ResizablePanel): this {
    return this.children([panel]);
  }

  /** Adds several panels. Give them ids if they come and go, so that each keeps its size. */
  children(panels: Iterable<ResizablePanel>): this {
    const added = [...panels];
    if (!added.every((panel) => panel instanceof ResizablePanel)) {
      throw new Error("child(): a resizable group holds only panels; wrap the content in resizablePanel()");
    }
    this.panels = [...this.panels, ...added];
    return this;
  }

  /** Adds a panel that `group` fills, whose first size is that group's `size`. With a name, as on any element. */
  override group(group: ResizablePanelGroup | string): this {
    if (typeof group === "string") return super.group(group);
    const nested = group.copy();
    nested.crossSize = undefined;
    return this.child(new ResizablePanel().size(group.crossSize ?? "auto").child(nested));
  }

  /** The size across the axis: the height of a horizontal group, or the width of a vertical one. */
  override size(size: Length | "auto"): this {
    this.crossSize = size;
    return this;
  }

  /** Builds the panels and their handles. */
  render(window: Window, cx: App): IntoElement {
    bindResizableKeys(cx);
    const { state, direction: axis } = this;
    const horizontal = axis === Axis.Horizontal;
    const specs = this.panels.map((panel, ix) => panel.spec(ix, window));
    const current = state.read(cx);
    if (current.arrange(specs, current.layout.length)) {
      window.afterLayout(() => state.downgrade().update(cx, (_state, cx) => cx.notify()));
    }
    const { sizes, shown } = current.layout;

    const along = (box: Div): Div => (horizontal ? box.flexRow() : box.flexCol());
    const content = along(div())
      .flex1()
      .minSize0()
      .onBoundsChange((event) => this.measure(localEvent(event), cx));
    const grips: Div[] = [];
    let offset = 0;
    for (const [ix, panel] of this.panels.entries()) {
      const { key, visible } = specs[ix];
      const slot = div().id(`panel ${key}`).flex().flexNone().child(panel.copy());
      content.child(visible ? (horizontal ? slot.w(sizes[ix]) : slot.h(sizes[ix])) : slot.hidden());
      offset += sizes[ix];
      if (!visible || ix === shown.at(-1)) continue;
      const label = panel.semantics().label ?? `Panel ${ix + 1}`;
      const handle = new ResizeHandle({ state, axis, ix, key, label, offset }, window, cx);
      content.child(handle.separator(cx));
      grips.push(handle.grip(window, cx));
    }
    const { width, height } = window.resolveStyle(this);
    const fills = (this.crossSize ?? width ?? height) === undefined;
    return along(div())
      .sizeFull()
      .overflowHidden()
      .when(fills, (root) => root.flex1())
      .whenSome(this.crossSize, (root, size) => (horizontal ? root.h(size) : root.w(size)))
      .refine(this)
      .child(content.children(grips))
      .children(this.childElements);
  }

  private measure({ bounds }: BoundsEvent, cx: App): void {
    const length = this.direction === Axis.Horizontal ? bounds.width : bounds.height;
    this.state.update(cx, (state, cx) => {
      if (length === state.layout.length) return;
      state.arrange(state.layout.specs, length);
      cx.notify();
    });
  }
}

/** A group whose panels stand side by side. */
export function hResizable(id: ElementId, state: Entity<ResizableState>): ResizablePanelGroup {
  return new ResizablePanelGroup(id, state);
}

/** A group whose panels are stacked. */
export function vResizable(id: ElementId, state: Entity<ResizableState>): ResizablePanelGroup {
  return new ResizablePanelGroup(id, state).axis(Axis.Vertical);
}
