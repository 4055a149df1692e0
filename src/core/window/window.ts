import type { App } from "../app/app.js";
import type { AppContext } from "../app/app-context.js";
import type { Context } from "../app/context.js";
import type { Entity, EventOf } from "../app/entity.js";
import { currentReader } from "../app/signal.js";
import type { Subscription } from "../app/subscription.js";
import type { AnyView, ElementId } from "../element/element.js";
import { FocusHandle } from "../focus/focus-handle.js";
import type { Point, Size } from "../geometry.js";
import type { PointerCapture } from "../input/events.js";
import { contextsOf } from "../input/keyboard.js";
import { type Action, checkAction } from "../keymap/action.js";
import type { KeyBinding } from "../keymap/key-binding.js";
import type { Modifiers } from "../keymap/keystroke.js";
import { resolveOps, type Style } from "../style/style.js";
import type { Styled } from "../style/styled.js";
import type { ShapedText, TextRun, TextStyle } from "../text/text-system.js";
import { pathTo } from "../tree/traverse.js";
import type { WindowEngine } from "./window-engine.js";

/** About a frame that was painted. */
export interface FrameInfo {
  /** Milliseconds of main-thread work, from rendering to handing the frame to Skia. */
  readonly duration: number;
}

/** One canvas, and the view that it shows. */
export class Window {
  /** @internal */
  constructor(/** @internal */ readonly engine: WindowEngine) {}

  /** The canvas's size in CSS pixels, less an open inspector. A view that asks renders again when it changes. */
  viewportSize(): Size {
    this.engine.sizeChanged.track();
    const { width, height } = this.engine.contentSize;
    return { width, height };
  }

  /** Device pixels to a CSS pixel. */
  scaleFactor(): number {
    this.engine.sizeChanged.track();
    return this.engine.platformWindow.scale;
  }

  /** Pixels to a rem: the theme's font size. */
  remSize(): number {
    return this.engine.app.theme().fontSize;
  }

  /** Whether the window has the keyboard. A view that asks renders again when it changes. */
  isActive(): boolean {
    this.engine.activeSignal.track();
    return this.engine.focus.active;
  }

  /** Where the pointer is, or was last. */
  mousePosition(): Point {
    return this.engine.mouse.lastPosition;
  }

  /** The modifier keys that are held. */
  modifiers(): Modifiers {
    return this.engine.mouse.modifiers;
  }

  /** From a listener: skips what the event would do by itself, such as moving the focus, scrolling or typing. */
  preventDefault(): void {
    this.engine.defaultPrevented = true;
  }

  /** From a mouse-down listener: follows the pointer, also outside the canvas, until the button is released. */
  capturePointer(capture: PointerCapture): void {
    this.engine.mouse.startCapture(capture);
  }

  /** Moves the focus to `handle`, and scrolls its element into view unless `reveal` is false. */
  focus(handle: FocusHandle, { reveal = true }: { readonly reveal?: boolean } = {}): void {
    this.engine.focus.focus(handle, reveal ? "code" : "pointer");
  }

  /** Leaves nothing focused. */
  blur(): void {
    this.engine.focus.focus(undefined, "code");
  }

  /** The handle that has the focus. */
  focused(): FocusHandle | undefined {
    return this.engine.focus.handle;
  }

  /** Moves the focus to the next tab stop, going round at the end. */
  focusNext(): void {
    this.afterLayout(() => this.engine.focus.step(1, true));
  }

  /** Moves the focus to the previous tab stop, going round at the start. */
  focusPrev(): void {
    this.afterLayout(() => this.engine.focus.step(-1, true));
  }

  /** Once `handle`'s element is laid out, focuses the first tab stop inside it, or else the element itself. */
  focusFirstIn(handle: FocusHandle): void {
    const { focus } = this.engine;
    this.focus(handle);
    const { requests } = focus;
    let tries = 0;
    const enter = (): void => {
      const scope = focus.nodeOf(handle);
      if (focus.requests !== requests) return;
      if (scope) focus.enter(1, "code", scope);
      else if (++tries < 3) this.afterLayout(enter);
    };
    this.afterLayout(enter);
  }

  /** Sends `action` to the focused element, or to that of `from`, when the current update has ended. */
  dispatchAction(action: Action, from: FocusHandle | undefined): void;
  /** The same, in GPUI's form. `cx` is ignored. */
  dispatchAction(action: Action, _cx?: AppContext, from?: FocusHandle): void;
  dispatchAction(action: Action, fromOrCx?: FocusHandle | AppContext, last?: FocusHandle): void {
    checkAction(action, "dispatchAction()");
    const from = fromOrCx instanceof FocusHandle ? fromOrCx : last;
    const { engine } = this;
    engine.app.defer(() => {
      engine.settle();
      const node = engine.focus.nodeOf(from);
      engine.keyboard.dispatchAction(action, node ? pathTo(node, false) : engine.focus.dispatchPath());
    });
  }

  /** The bindings that trigger `action` with the focus where it is, or on `from`; the best first. */
  bindingsForAction(action: Action, from?: FocusHandle): KeyBinding[] {
    const { focus, app } = this.engine;
    const node = focus.nodeOf(from);
    return app.runtime.keymap.bindingsForAction(action, contextsOf(node ? pathTo(node, false) : focus.dispatchPath()));
  }

  /** Has screen readers speak `message`. */
  announce(message: string, politeness: "polite" | "assertive" = "polite"): void {
    if (!this.engine.closed) this.engine.platformWindow.announce(message, politeness);
  }

  /** In `render`: an entity that is built once and released when the component or view is no longer shown. */
  useKeyedState<S>(key: ElementId, build: (window: Window, cx: Context<S>) => S): Entity<S>;
  /** The same, in GPUI's form. `cx` is ignored. */
  useKeyedState<S>(key: ElementId, _cx: AppContext, build: (window: Window, cx: Context<S>) => S): Entity<S>;
  useKeyedState<S>(key: ElementId, buildOrCx: unknown, last?: (window: Window, cx: Context<S>) => S): Entity<S> {
    const build = last ?? (buildOrCx as (window: Window, cx: Context<S>) => S);
    const { tree, app, lifetime } = this.engine;
    if (!tree.rendering) throw new Error("useKeyedState(): call it while a view or component renders");
    return tree.rendering.state(key, () => app.createEntity<S>(lifetime, (cx) => build(this, cx)), release);
  }

  /** Calls `listener` with each event of `entity`, until that or the entity of `cx` is released. */
  subscribe<U>(
    entity: Entity<U>,
    cx: AppContext,
    listener: (entity: Entity<U>, event: EventOf<U>, window: Window, cx: App) => void,
  ): Subscription {
    const call = (event: unknown): void =>
      cx.guard("A subscriber", () => listener(entity, event as EventOf<U>, this, cx.app));
    return entity.subscribers.add(call, entity.lifetime, cx.lifetime, this.engine.lifetime);
  }

  /** Calls `listener` when `entity` notifies, until that or the entity of `cx` is released. */
  observe<U>(
    entity: Entity<U>,
    cx: AppContext,
    listener: (entity: Entity<U>, window: Window, cx: App) => void,
  ): Subscription {
    const call = (): void => cx.guard("An observer", () => listener(entity, this, cx.app));
    return entity.observers.add(call, entity.lifetime, cx.lifetime, this.engine.lifetime);
  }

  /**
   * The window's one view for `key`, laid out over the root view at the window's size. It is built on first use and
   * released when the window closes. Notifications and dialogs live in such layers.
   */
  layer<V extends object>(key: unknown, build: (window: Window, cx: Context<V>) => V): Entity<V> {
    const { views, app, lifetime, viewsChanged } = this.engine;
    const known = views.get(key) as unknown as Entity<V> | undefined;
    if (known && !known.released) return known;
    const view = app.createEntity<V>(lifetime, (cx) => build(this, cx));
    views.set(key, view as unknown as AnyView);
    viewsChanged.fire();
    return view;
  }

  /** From `render`, `prepaint` or `paint`: runs it again in the next frame. */
  requestAnimationFrame(): void {
    const reader = currentReader();
    if (!reader) throw new Error("requestAnimationFrame(): call it while rendering or painting, or use onNextFrame()");
    this.engine.animating.add(reader.dependent());
  }

  /** Calls `callback` at the start of the next frame. */
  onNextFrame(callback: (window: Window, cx: App) => void): void {
    this.engine.nextFrame.push(() => callback(this, this.engine.app));
    this.engine.requestFrame();
  }

  /** Calls `callback` once the changes so far are laid out. What it changes still shows in the same frame. */
  afterLayout(callback: (window: Window, cx: App) => void): void {
    this.engine.afterLayout.push(() => callback(this, this.engine.app));
    this.engine.schedule();
  }

  /** Calls `listener` after each frame that painted, until the entity of `cx` is released. */
  onFrame(cx: AppContext, listener: (frame: FrameInfo) => void): Subscription {
    return this.engine.frameListeners.add((frame) => cx.guard("A frame listener", () => listener(frame)), cx.lifetime);
  }

  /** Renders every view again. */
  refresh(): void {
    this.engine.tree.refresh();
  }

  /** Shapes text for a custom element, usually in its node's `textStyle`. That is a new object once a font arrives. */
  shapeText(text: string, style: TextStyle = this.engine.tree.textStyles.root, runs?: readonly TextRun[]): ShapedText {
    return this.engine.app.runtime.platform.textSystem.shape(text, style, runs);
  }

  /** What the style calls on `styled` come to, for a component that applies them to its parts. */
  resolveStyle(styled: Styled): Readonly<Style> {
    return resolveOps(styled.styleOps, this.remSize());
  }

  /** @internal Keeps loggers and test runners from printing the whole app. */
  toJSON(): string {
    return "[Window]";
  }

  /** Closes the window and cancels its `spawnIn` tasks. Its root view lives on with its owner, until you release it. */
  close(): void {
    this.engine.close();
  }
}

function release(entity: { release(): void }): void {
  entity.release();
}
