import type { App } from "../app/app.js";
import type { Bounds, Point } from "../geometry.js";
import type { ClipboardContent, MouseButton, PointerType } from "../host/platform.js";
import type { Keystroke, Modifiers } from "../keymap/keystroke.js";
import type { Window } from "../window/window.js";

/** A listener. Wrap one in `cx.listener` to get its view as well. */
export type Listener<Event> = (event: Event, window: Window, cx: App) => void;

/** What all pointer events have. */
export interface PointerEventBase {
  /** In window coordinates. */
  readonly position: Point;
  readonly modifiers: Modifiers;
  /** Of the element whose listener is being called. */
  readonly bounds: Bounds;
}

/** A button went down or up. */
export interface MouseButtonEvent extends PointerEventBase {
  readonly button: MouseButton;
  /** 2 for the second press of a double click, and so on. */
  readonly clickCount: number;
  readonly pointerType: PointerType;
}

/** A button went down. */
export type MouseDownEvent = MouseButtonEvent;

/** A button went up. */
export type MouseUpEvent = MouseButtonEvent;

/** The pointer moved. */
export interface MouseMoveEvent extends PointerEventBase {
  readonly pressedButton: MouseButton | undefined;
}

/** A press and release on one element, or what stands for one. */
export interface ClickEvent extends PointerEventBase {
  readonly button: MouseButton;
  readonly clickCount: number;
  /** For the last two, `position` is the element's centre. */
  readonly source: PointerType | "keyboard" | "assistive";
}

/** The wheel turned, or a finger panned. */
export interface ScrollWheelEvent extends PointerEventBase {
  /** In pixels, positive down and right. */
  readonly delta: Point;
}

/** Something is being dragged. */
export interface DragMoveEvent<T> extends PointerEventBase {
  readonly value: T;
}

/** A key went down. */
export interface KeyDownEvent {
  readonly keystroke: Keystroke;
  /** Whether the key repeats because it is held. */
  readonly isHeld: boolean;
}

/** A key went up. */
export interface KeyUpEvent {
  readonly keystroke: Keystroke;
}

/** The user copies or cuts. */
export interface CopyEvent {
  /** Puts `content` on the clipboard, and ends the event. */
  write(content: string | ClipboardContent): void;
}

/** An element moved, changed size, or was clipped differently. */
export interface BoundsEvent {
  readonly bounds: Bounds;
  /** The part that no ancestor clips; of size 0 when scrolled out of sight. */
  readonly visibleBounds: Bounds;
}

/** Receives all of the pointer's events until its button is released: see `Window.capturePointer`. */
export interface PointerCapture {
  /** A CSS cursor keyword to show meanwhile. */
  readonly cursor?: string;
  onMove(event: MouseMoveEvent, window: Window, cx: App): void;
  /** Called exactly once. `cancelled` is true after Escape, or when the system took the pointer away. */
  onEnd?(event: MouseMoveEvent & { readonly cancelled: boolean }, window: Window, cx: App): void;
}

/** The value dragged when files come from outside the page. `files` is empty until they are dropped. */
export class ExternalFiles {
  constructor(readonly files: readonly File[]) {}
}
