import { Animated, type Animation } from "../animation/animation.js";
import type { App } from "../app/app.js";
import type { FocusHandle } from "../focus/focus-handle.js";
import type { Axis } from "../geometry.js";
import type { InputHandler } from "../input/input-handler.js";
import { joinContexts, parseKeyContext } from "../keymap/key-context.js";
import type { ScrollHandle } from "../scroll/scroll-handle.js";
import { checkNumber } from "../style/length.js";
import type { Window } from "../window/window.js";
import type { ElementId, IntoElement, RenderOnce } from "./element.js";
import type { DragPreview, DragType, Enhancer, StateEntry, StateStyle } from "./interactivity.js";
import { Listening } from "./listening.js";

const NO_CHILDREN: readonly IntoElement[] = [];

// Counts `render` calls. An element that gets two parents within one is a mistake; across two it is being reused.
let renderSerial = 1;

export function startRender(): void {
  renderSerial++;
}

/** The base of elements and components: style, listeners, focus and semantics. */
export abstract class InteractiveElement extends Listening {
  /** Set by `id()`. */
  elementId: ElementId | undefined = undefined;
  /** The children so far. */
  childElements: readonly IntoElement[] = NO_CHILDREN;
  /** @internal */
  adoptedIn = 0;

  /** Names the element, so that its state (scroll position, focus, a press) follows it when its siblings change. */
  id(id: ElementId): this {
    this.elementId = id;
    return this;
  }

  /** Style while the pointer is over the element. */
  hover(refine: StateStyle): this {
    return addState(this, "hover", refine);
  }

  /** Style while the element is pressed. */
  active(refine: StateStyle): this {
    return addState(this, "active", refine);
  }

  /** Style while the element has the focus. */
  focus(refine: StateStyle): this {
    return addState(this, "focus", refine);
  }

  /** Style while the element has the focus and the keyboard is in use. */
  focusVisible(refine: StateStyle): this {
    return addState(this, "focusVisible", refine);
  }

  /** Style while the focus is on or inside the element. */
  focusWithin(refine: StateStyle): this {
    return addState(this, "focusWithin", refine);
  }

  /** Style while a `type` is dragged over the element. */
  dragOver<T>(type: DragType<T>, refine: StateStyle): this {
    return addState(this, "dragOver", refine, undefined, type);
  }

  /** Names the element for the `groupHover` and `groupActive` styles of those inside it. */
  group(name: string): this {
    this.interact().group = name;
    return this;
  }

  /** Style while the pointer is over the nearest ancestor in the group. */
  groupHover(name: string, refine: StateStyle): this {
    return addState(this, "hover", refine, name);
  }

  /** Style while the nearest ancestor in the group is pressed. */
  groupActive(name: string, refine: StateStyle): this {
    return addState(this, "active", refine, name);
  }

  /** Style while a `type` is dragged over the nearest ancestor in the group. */
  groupDragOver<T>(name: string, type: DragType<T>, refine: StateStyle): this {
    return addState(this, "dragOver", refine, name, type);
  }

  /** Keeps the pointer from what lies below, as a background or a listener also does. */
  occlude(): this {
    this.interact().occlude = true;
    return this;
  }

  /** Has a finger act as a mouse here at once, instead of panning. For things that are dragged. */
  touchNone(): this {
    this.interact().takesTouch = true;
    return this;
  }

  /** Lets the user select and copy the text inside. */
  selectText(selectable = arguments.length === 0): this {
    this.interact().selectText = selectable;
    return this;
  }

  /** Lets the element be dragged. `value` goes to the `onDrop` for its class. */
  onDrag<T extends object>(value: T, preview?: DragPreview<T>): this {
    this.interact().drag = { value, preview };
    return this;
  }

  /** Reads and controls the element's scroll position through `handle`. */
  trackScroll(handle: ScrollHandle): this {
    this.interact().scrollHandle = handle;
    return this;
  }

  /** Has the wheel and touch pans over this element scroll `handle`, which another element tracks. */
  forwardScroll(handle: ScrollHandle, axis?: Axis): this {
    this.interact().wheelTarget = { handle, axis };
    return this;
  }

  /** Has the inspector warn of the element with the message that `check` returns, if any. Only inspecting calls it. */
  inspectorWarning(check: () => string | false | undefined): this {
    if (typeof check !== "function") throw new Error(`inspectorWarning(): expected a function, got ${typeof check}`);
    const interactivity = this.interact();
    interactivity.warnings = [...(interactivity.warnings ?? []), check];
    return this;
  }

  /** Scrolls the element into view each time `condition` turns true. */
  revealWhen(condition: boolean): this {
    this.interact().reveal = condition;
    return this;
  }

  /** Ties `handle` to the element, which then takes the focus by click and by Tab. */
  trackFocus(handle: FocusHandle): this {
    this.interact().focusHandle = handle;
    return this;
  }

  /** Lets the element take the focus by click and by Tab, with a handle of its own. */
  focusable(focusable = arguments.length === 0): this {
    this.interact().focusable = focusable;
    return this;
  }

  /** Makes the element focusable. Tab goes by index, then by place; a negative index is skipped. */
  tabIndex(index: number): this {
    this.interact().tabIndex = checkNumber(index, "tabIndex");
    return this;
  }

  /** Whether Tab stops at this focusable element. */
  tabStop(stops = true): this {
    this.interact().tabStop = stops;
    return this;
  }

  /** Keeps Tab inside the element while the focus is there. */
  focusTrap(traps = arguments.length === 0): this {
    this.interact().focusTrap = traps;
    return this;
  }

  /** Has Tab pass by all that is inside the element, until a click or code has put the focus there. */
  skipTabStops(skips = arguments.length === 0): this {
    this.interact().skipsTabStops = skips;
    return this;
  }

  /** Names the element for key bindings: "Editor", or "Editor mode=full". It keeps any names that it has. */
  keyContext(context: string): this {
    const interactivity = this.interact();
    interactivity.keyContext = joinContexts(interactivity.keyContext, parseKeyContext(context));
    return this;
  }

  /** Sends typed and composed text to `handler` while the element has the focus. */
  handleInput(handler: InputHandler): this {
    this.interact().inputHandler = handler;
    return this;
  }

  /**
   * Adds a behaviour with state of its own, as a tooltip is. Each time the element is shown, `enhancer` gets a copy to
   * add styles, listeners and attachments to, and may call `window.useKeyedState`.
   */
  enhance(enhancer: Enhancer): this {
    const interactivity = this.interact();
    interactivity.enhancers = [...(interactivity.enhancers ?? []), enhancer];
    return this;
  }

  /** Adds a child that takes no room, such as an `anchored()` overlay. Works on elements that have no `child`. */
  attach(child: IntoElement): this {
    return adopt(this, child, "attach");
  }

  /** Takes over the style, listeners, focus and semantics of `other`. A component calls it on its root element. */
  refine(other: InteractiveElement): this {
    if (other.interactivity) this.interact().merge(other.interactivity);
    return this.refineStyle(other);
  }

  /**
   * Like `refine`, for a component whose root is not what takes the focus: the ARIA states, relations and tab order of
   * `other` go to each of `controls`, and its `ariaId` and focus handle to the first.
   */
  refineAround(other: InteractiveElement, controls: readonly InteractiveElement[]): this {
    if (other.interactivity) {
      const { aria, relations, tabIndex, tabStop, ariaId, focusHandle, focusable: _, ...rest } = other.interactivity;
      for (const [ix, control] of controls.entries()) {
        control.interact().merge({ aria, relations, tabIndex, tabStop, ...(ix === 0 && { ariaId, focusHandle }) });
      }
      this.interact().merge(rest);
    }
    return this.refineStyle(other);
  }

  /** Plays `animation` from when the element appears. `animate` gets a copy of it, and the eased progress. */
  withAnimation(
    id: ElementId,
    animation: Animation,
    animate: (element: this, delta: number) => IntoElement,
  ): RenderOnce {
    return new Animated(id, animation, (delta) => animate(this.copy(), delta));
  }

  /** A shallow copy that can be added to without changing this one. */
  copy(): this {
    const copy: this = Object.assign(Object.create(Object.getPrototypeOf(this)), this);
    copy.styleOps = [];
    copy.interactivity = undefined;
    copy.adoptedIn = 0;
    if (this.childElements !== NO_CHILDREN) copy.childElements = [...this.childElements];
    return copy.refine(this);
  }
}

/** An element or component that has children. */
export abstract class ParentElement extends InteractiveElement {
  /** Adds a child. */
  child(child: IntoElement): this {
    return adopt(this, child, "child");
  }

  /** Adds several children. */
  children(children: Iterable<IntoElement>): this {
    if (typeof children === "string") throw new Error("children(): expected a list; use child() for one text");
    for (const child of children) adopt(this, child, "children");
    return this;
  }
}

/** The base of a component that is styled and listened to like a `div`. Its `render` calls `refine(this)` on its root. */
export abstract class Component extends InteractiveElement implements RenderOnce {
  abstract render(window: Window, cx: App): IntoElement;
}

/** A {@link Component} with children, which its `render` finds in `childElements`. */
export abstract class ParentComponent extends ParentElement implements RenderOnce {
  abstract render(window: Window, cx: App): IntoElement;
}

function adopt<T extends InteractiveElement>(parent: T, child: IntoElement, call: string): T {
  if (child instanceof InteractiveElement) {
    if (child.adoptedIn === renderSerial) {
      throw new Error(`${call}(): this ${child.constructor.name} already has a parent; build a new one for each place`);
    }
    child.adoptedIn = renderSerial;
  }
  if (parent.childElements === NO_CHILDREN) parent.childElements = [child];
  else (parent.childElements as IntoElement[]).push(child);
  return parent;
}

function addState<T extends InteractiveElement>(
  element: T,
  state: StateEntry["state"],
  refine: StateStyle,
  group?: string,
  dragType?: DragType<unknown>,
): T {
  const interactivity = element.interact();
  interactivity.states ??= [];
  interactivity.states.push({ state, group, dragType, refine });
  return element;
}
