import type { App } from "../app/app.js";
import type { ClipboardContent, MouseButton } from "../host/platform.js";
import type {
  BoundsEvent,
  ClickEvent,
  CopyEvent,
  DragMoveEvent,
  KeyDownEvent,
  KeyUpEvent,
  Listener,
  MouseButtonEvent,
  MouseDownEvent,
  MouseMoveEvent,
  MouseUpEvent,
  PointerEventBase,
  ScrollWheelEvent,
} from "../input/events.js";
import type { Action, ActionType } from "../keymap/action.js";
import type { Modifiers } from "../keymap/keystroke.js";
import type { Window } from "../window/window.js";
import { Accessible } from "./accessible.js";
import { type DragType, type ListenerEntry, On } from "./interactivity.js";

const isLeft = (event: ClickEvent): boolean => event.button === "left";
const isNotLeft = (event: ClickEvent): boolean => event.button !== "left";
const isDouble = (event: ClickEvent): boolean => event.button === "left" && event.clickCount === 2;

/**
 * The listener methods of every element. An event first goes down from the root through the `capture` listeners,
 * then up from its target, until a listener calls `cx.stopPropagation()`.
 */
export abstract class Listening extends Accessible {
  /** `button` went down on the element. */
  onMouseDown(button: MouseButton, listener: Listener<MouseDownEvent>): this {
    return listen(this, On.MouseDown, listener, isButton(button, "onMouseDown"));
  }

  /** Any button went down on the element. */
  onAnyMouseDown(listener: Listener<MouseDownEvent>): this {
    return listen(this, On.MouseDown, listener);
  }

  /** Any button went down, before the elements inside hear of it. */
  captureAnyMouseDown(listener: Listener<MouseDownEvent>): this {
    return listen(this, On.MouseDown, listener, undefined, true);
  }

  /** `button` went up on the element. */
  onMouseUp(button: MouseButton, listener: Listener<MouseUpEvent>): this {
    return listen(this, On.MouseUp, listener, isButton(button, "onMouseUp"));
  }

  /** Any button went up on the element. */
  onAnyMouseUp(listener: Listener<MouseUpEvent>): this {
    return listen(this, On.MouseUp, listener);
  }

  /** Any button went up, before the elements inside hear of it. */
  captureAnyMouseUp(listener: Listener<MouseUpEvent>): this {
    return listen(this, On.MouseUp, listener, undefined, true);
  }

  /** A button went down elsewhere. Deferred descendants count as inside. */
  onMouseDownOut(listener: Listener<MouseDownEvent>): this {
    return listen(this, On.MouseDownOut, listener);
  }

  /** `button` went up elsewhere. */
  onMouseUpOut(button: MouseButton, listener: Listener<MouseUpEvent>): this {
    return listen(this, On.MouseUpOut, listener, isButton(button, "onMouseUpOut"));
  }

  /** The pointer moved over the element. */
  onMouseMove(listener: Listener<MouseMoveEvent>): this {
    return listen(this, On.MouseMove, listener);
  }

  /** The pointer entered (`true`) or left, also when it was the element that moved. */
  onHover(listener: Listener<boolean>): this {
    return listen(this, On.Hover, listener);
  }

  /** A left click, a tap, an assistive tool's click, or Enter or Space while the element has the focus. */
  onClick(listener: Listener<ClickEvent>): this {
    return listen(this, On.Click, listener, isLeft);
  }

  /** The second click of a double click. */
  onDoubleClick(listener: Listener<ClickEvent>): this {
    return listen(this, On.Click, listener, isDouble);
  }

  /** A click with any button but the left. */
  onAuxClick(listener: Listener<ClickEvent>): this {
    return listen(this, On.Click, listener, isNotLeft);
  }

  /** A finger rested on the element. Without such a listener, that starts a drag or acts as a right click. */
  onLongPress(listener: Listener<PointerEventBase>): this {
    return listen(this, On.LongPress, listener);
  }

  /** The wheel turned over the element. `window.preventDefault()` keeps it from scrolling anything. */
  onScrollWheel(listener: Listener<ScrollWheelEvent>): this {
    return listen(this, On.Wheel, listener);
  }

  /** A dragged `type` that `canDrop` allows was dropped here. Files from outside are `ExternalFiles`. */
  onDrop<T>(type: DragType<T>, listener: Listener<T>, canDrop?: (value: T) => boolean): this {
    return listen(this, On.Drop, listener, (value) => value instanceof type && (canDrop?.(value) ?? true));
  }

  /** A dragged `type` moved, anywhere in the window. */
  onDragMove<T>(type: DragType<T>, listener: Listener<DragMoveEvent<T>>): this {
    return listen(this, On.DragMove, listener, (event) => event.value instanceof type);
  }

  /** The drag that began on this element ended, one way or another. Called exactly once for each. */
  onDragEnd(listener: Listener<{ readonly dropped: boolean }>): this {
    return listen(this, On.DragEnd, listener);
  }

  /** A key that no binding took went down while the focus was on or inside the element. */
  onKeyDown(listener: Listener<KeyDownEvent>): this {
    return listen(this, On.KeyDown, listener);
  }

  /** A key went down, before bindings and the elements inside hear of it. */
  captureKeyDown(listener: Listener<KeyDownEvent>): this {
    return listen(this, On.KeyDown, listener, undefined, true);
  }

  /** A key went down, wherever the focus is, before anything else hears of it. The newest element comes first. */
  onWindowKeyDown(listener: Listener<KeyDownEvent>): this {
    return listen(this, On.WindowKeyDown, listener);
  }

  /** A key went up. */
  onKeyUp(listener: Listener<KeyUpEvent>): this {
    return listen(this, On.KeyUp, listener);
  }

  /** A key went up, before the elements inside hear of it. */
  captureKeyUp(listener: Listener<KeyUpEvent>): this {
    return listen(this, On.KeyUp, listener, undefined, true);
  }

  /** A modifier key went down or up. */
  onModifiersChanged(listener: Listener<Modifiers>): this {
    return listen(this, On.Modifiers, listener);
  }

  /** Handles an action. It goes no further unless the listener calls `cx.propagate()`. */
  onAction<A extends Action>(type: ActionType<A>, listener: Listener<A>): this {
    return listen(this, On.Action, listener, (action) => action instanceof type);
  }

  /** Sees an action before the elements inside do. */
  captureAction<A extends Action>(type: ActionType<A>, listener: Listener<A>): this {
    return listen(this, On.Action, listener, (action) => action instanceof type, true);
  }

  /** The user copies while the focus is on or inside the element. */
  onCopy(listener: Listener<CopyEvent>): this {
    return listen(this, On.Copy, listener);
  }

  /** The user cuts. */
  onCut(listener: Listener<CopyEvent>): this {
    return listen(this, On.Cut, listener);
  }

  /** The user pastes. It goes no further unless the listener calls `cx.propagate()`. */
  onPaste(listener: Listener<ClipboardContent>): this {
    return listen(this, On.Paste, listener);
  }

  /** The element got the focus. */
  onFocus(listener: Listener<void>): this {
    return listen(this, On.Focus, listener);
  }

  /** The element lost the focus. */
  onBlur(listener: Listener<void>): this {
    return listen(this, On.Blur, listener);
  }

  /** The focus entered the element or one inside it. */
  onFocusIn(listener: Listener<void>): this {
    return listen(this, On.FocusIn, listener);
  }

  /** The focus left the element and all inside it. */
  onFocusOut(listener: Listener<void>): this {
    return listen(this, On.FocusOut, listener);
  }

  /** The element was first placed, moved or was resized. What the listener changes shows in the same frame. */
  onBoundsChange(listener: Listener<BoundsEvent>): this {
    return listen(this, On.Bounds, listener);
  }

  /** An assistive tool set the value of a slider or the like. */
  onSetValue(listener: Listener<string>): this {
    return listen(this, On.SetValue, listener);
  }
}

function isButton(button: MouseButton, call: string): (event: MouseButtonEvent) => boolean {
  if (typeof button !== "string")
    throw new Error(`${call}(): the first argument is the button, as in MouseButton.Left`);
  return (event) => event.button === button;
}

function listen<T extends Listening, Event>(
  element: T,
  kind: number,
  call: (event: Event, window: Window, cx: App) => void,
  accepts?: (event: Event) => boolean,
  capture = false,
): T {
  if (typeof call !== "function") throw new TypeError(`A listener must be a function, got ${String(call)}`);
  const interactivity = element.interact();
  const entry: ListenerEntry = { kind, capture, accepts, call };
  interactivity.listenerKinds |= kind;
  if (interactivity.listeners) interactivity.listeners.push(entry);
  else interactivity.listeners = [entry];
  return element;
}
