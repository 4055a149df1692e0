import type { App } from "../app/app.js";
import type { Context } from "../app/context.js";
import type { FocusHandle } from "../focus/focus-handle.js";
import type { Axis, Point } from "../geometry.js";
import type { InputHandler } from "../input/input-handler.js";
import { joinContexts, type KeyContext } from "../keymap/key-context.js";
import type { ScrollHandle } from "../scroll/scroll-handle.js";
import type { AriaRelations, AriaStates, Role } from "../semantics/semantics.js";
import type { StyleRefinement } from "../style/styled.js";
import type { Window } from "../window/window.js";
import type { IntoElement } from "./element.js";
import type { InteractiveElement } from "./interactive-element.js";

/** Kinds of listener, as bits, so that a node can tell at once whether it has any of a kind. */
export const On = {
  MouseDown: 1 << 0,
  MouseUp: 1 << 1,
  MouseMove: 1 << 2,
  Click: 1 << 3,
  Hover: 1 << 4,
  LongPress: 1 << 5,
  Drop: 1 << 6,
  Wheel: 1 << 7,
  MouseDownOut: 1 << 8,
  MouseUpOut: 1 << 9,
  DragMove: 1 << 10,
  WindowKeyDown: 1 << 11,
  DragEnd: 1 << 12,
  KeyDown: 1 << 13,
  KeyUp: 1 << 14,
  Modifiers: 1 << 15,
  Action: 1 << 16,
  Copy: 1 << 17,
  Cut: 1 << 18,
  Paste: 1 << 19,
  Focus: 1 << 20,
  Blur: 1 << 21,
  FocusIn: 1 << 22,
  FocusOut: 1 << 23,
  Bounds: 1 << 24,
  SetValue: 1 << 25,
} as const;

/** The listeners that make an element a target for the pointer: the first seven. */
export const POINTER_LISTENERS = 0b111_1111;
/** The listeners that hear of events anywhere in the window: the four after the wheel's. */
export const WINDOW_LISTENERS = 0b1111 << 8;

/** A class whose instances can be dragged. */
export type DragType<T> = abstract new (...args: never[]) => T;

export interface ListenerEntry {
  readonly kind: number;
  readonly capture: boolean;
  /** Picks the events that the listener wants. */
  readonly accepts: ((event: never) => boolean) | undefined;
  readonly call: (event: never, window: Window, cx: App) => unknown;
}

/** Adds style calls for one state of an element. Called only while the state holds. */
export type StateStyle = (style: StyleRefinement, cx: App) => unknown;

export interface StateEntry {
  readonly state: "hover" | "active" | "focus" | "focusVisible" | "focusWithin" | "dragOver";
  /** The ancestor group whose state counts, instead of the element's own. */
  readonly group: string | undefined;
  readonly dragType: DragType<unknown> | undefined;
  readonly refine: StateStyle;
}

/** Builds what follows the pointer in a drag. `grab` is where the element was taken hold of; `cx` ends with the drag. */
export type DragPreview<T> = (value: T, grab: Point, window: Window, cx: Context<object>) => IntoElement;

/** Adds to a copy of an element each time it is shown: see `InteractiveElement.enhance`. */
export type Enhancer = (element: InteractiveElement, window: Window, cx: App) => void;

/** All of an element beyond its style and children. Most elements have none. */
export class Interactivity {
  listenerKinds = 0;
  listeners: ListenerEntry[] | undefined = undefined;
  states: StateEntry[] | undefined = undefined;
  enhancers: Enhancer[] | undefined = undefined;
  warnings: Array<() => string | false | undefined> | undefined = undefined;
  group: string | undefined = undefined;
  occlude: boolean | undefined = undefined;
  takesTouch: boolean | undefined = undefined;
  selectText: boolean | undefined = undefined;
  drag: { readonly value: unknown; readonly preview: DragPreview<never> | undefined } | undefined = undefined;
  scrollHandle: ScrollHandle | undefined = undefined;
  wheelTarget: { readonly handle: ScrollHandle; readonly axis: Axis | undefined } | undefined = undefined;
  reveal: boolean | undefined = undefined;
  focusHandle: FocusHandle | undefined = undefined;
  focusable: boolean | undefined = undefined;
  tabIndex: number | undefined = undefined;
  tabStop: boolean | undefined = undefined;
  focusTrap: boolean | undefined = undefined;
  skipsTabStops: boolean | undefined = undefined;
  keyContext: KeyContext | undefined = undefined;
  inputHandler: InputHandler | undefined = undefined;
  role: Role | undefined = undefined;
  aria: AriaStates | undefined = undefined;
  title: string | undefined = undefined;
  ariaId: string | undefined = undefined;
  ariaHidden: boolean | undefined = undefined;
  relations: AriaRelations<string> | undefined = undefined;

  /** Adds the lists of `other` to these; where both set a value, `other` wins. */
  merge(other: Partial<Interactivity>): void {
    this.listenerKinds |= other.listenerKinds ?? 0;
    if (other.listeners) this.listeners = [...(this.listeners ?? []), ...other.listeners];
    if (other.states) this.states = [...(this.states ?? []), ...other.states];
    if (other.enhancers) this.enhancers = [...(this.enhancers ?? []), ...other.enhancers];
    if (other.warnings) this.warnings = [...(this.warnings ?? []), ...other.warnings];
    if (other.aria) this.aria = { ...this.aria, ...other.aria };
    if (other.relations) this.relations = { ...this.relations, ...other.relations };
    this.group = other.group ?? this.group;
    this.occlude = other.occlude ?? this.occlude;
    this.takesTouch = other.takesTouch ?? this.takesTouch;
    this.selectText = other.selectText ?? this.selectText;
    this.drag = other.drag ?? this.drag;
    this.scrollHandle = other.scrollHandle ?? this.scrollHandle;
    this.wheelTarget = other.wheelTarget ?? this.wheelTarget;
    this.reveal = other.reveal ?? this.reveal;
    this.focusHandle = other.focusHandle ?? this.focusHandle;
    this.focusable = other.focusable ?? this.focusable;
    this.tabIndex = other.tabIndex ?? this.tabIndex;
    this.tabStop = other.tabStop ?? this.tabStop;
    this.focusTrap = other.focusTrap ?? this.focusTrap;
    this.skipsTabStops = other.skipsTabStops ?? this.skipsTabStops;
    this.keyContext = joinContexts(this.keyContext, other.keyContext);
    this.inputHandler = other.inputHandler ?? this.inputHandler;
    this.role = other.role ?? this.role;
    this.title = other.title ?? this.title;
    this.ariaId = other.ariaId ?? this.ariaId;
    this.ariaHidden = other.ariaHidden ?? this.ariaHidden;
  }
}
