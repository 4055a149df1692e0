import type { FocusChange, FocusHandle } from "../focus/focus-handle.js";
import type { Window } from "../window/window.js";
import type { App } from "./app.js";
import { AppContext, type GlobalType } from "./app-context.js";
import type { Entity, EventOf, WeakEntity } from "./entity.js";
import type { Subscription } from "./subscription.js";
import { AsyncApp, AsyncWindow, spawnTask, type Task } from "./task.js";

/** A view's reaction to a change of focus. */
export type FocusListener<T> = (view: T, window: Window, cx: Context<T>) => void;

/** The app, as one entity sees it. What is made through it ends when that entity is released. */
export class Context<T> extends AppContext {
  /** @internal */
  constructor(
    readonly app: App,
    private readonly self: Entity<T>,
  ) {
    super(app.runtime, self.lifetime);
  }

  /** The entity that this context belongs to. */
  entity(): Entity<T> {
    return this.self;
  }

  /** A weak handle to the entity. */
  weakEntity(): WeakEntity<T> {
    return this.self.downgrade();
  }

  /** The entity's id. */
  entityId(): number {
    return this.self.entityId;
  }

  /** Says that the entity changed: it and the views that read it render again, and its observers are called. */
  notify(): void {
    if (this.self.released) return;
    this.self.signal.fire();
    this.runtime.notify(this.self.observers);
  }

  /** Sends an event to the entity's subscribers when the current update has ended. */
  emit(event: EventOf<T>): void {
    this.runtime.defer(() => this.self.subscribers.call(event));
  }

  /** Wraps a listener so that it gets the view first. It does nothing once the view is released. */
  listener<Event, R = void>(
    listener: (view: T, event: Event, window: Window, cx: Context<T>) => R,
  ): (event: Event, window: Window, cx?: AppContext) => R | undefined {
    return (event, window) =>
      this.self.released ? undefined : this.self.update(this, (view) => listener(view, event, window, this));
  }

  /** Calls `callback` when the current update has ended. */
  defer(callback: (view: T, cx: Context<T>) => void): void {
    this.runtime.defer(() => this.withView("A deferred call", (view) => callback(view, this)));
  }

  /** Calls `listener` when `entity` notifies. */
  observe<U>(entity: Entity<U>, listener: (view: T, entity: Entity<U>, cx: Context<T>) => void): Subscription {
    const call = (): void => this.withView("An observer", (view) => listener(view, entity, this));
    return entity.observers.add(call, this.lifetime, entity.lifetime);
  }

  /** Like `observe`, with a window. */
  observeIn<U>(
    entity: Entity<U>,
    window: Window,
    listener: (view: T, entity: Entity<U>, window: Window, cx: Context<T>) => void,
  ): Subscription {
    return this.observe(entity, (view) => listener(view, entity, window, this));
  }

  /** Calls `listener` with each event that `entity` emits. */
  subscribe<U>(
    entity: Entity<U>,
    listener: (view: T, entity: Entity<U>, event: EventOf<U>, cx: Context<T>) => void,
  ): Subscription {
    const call = (event: unknown): void =>
      this.withView("A subscriber", (view) => listener(view, entity, event as EventOf<U>, this));
    return entity.subscribers.add(call, this.lifetime, entity.lifetime);
  }

  /** Like `subscribe`, with a window. */
  subscribeIn<U>(
    entity: Entity<U>,
    window: Window,
    listener: (view: T, entity: Entity<U>, event: EventOf<U>, window: Window, cx: Context<T>) => void,
  ): Subscription {
    return this.subscribe(entity, (view, _entity, event) => listener(view, entity, event, window, this));
  }

  /** Calls `listener` when a global is set or updated. */
  observeGlobal(type: GlobalType<unknown>, listener: (view: T, cx: Context<T>) => void): Subscription {
    const call = (): void => this.withView("An observer", (view) => listener(view, this));
    return this.runtime.globalSlot(type).observers.add(call, this.lifetime);
  }

  /** Calls `listener` just before this entity is released. */
  onRelease(listener: (view: T, cx: App) => void): Subscription {
    const call = (): void => this.withView("A release listener", (view) => listener(view, this.app));
    return this.self.releaseListeners.add(call, this.lifetime);
  }

  /** Calls `listener` just before `entity` is released. */
  observeRelease<U>(entity: Entity<U>, listener: (view: T, state: U, cx: Context<T>) => void): Subscription {
    const call = (): void =>
      this.withView("A release listener", (view) => listener(view, entity.peek("observeRelease()"), this));
    return entity.releaseListeners.add(call, this.lifetime, entity.lifetime);
  }

  /** Starts a task, once the current update has ended. It is cancelled when the entity is released. */
  spawn<R>(work: (view: WeakEntity<T>, cx: AsyncApp) => R | PromiseLike<R>): Task<R> {
    return this.startTask((signal) => work(this.weakEntity(), new AsyncApp(this.app, signal)));
  }

  /** Like `spawn`, with a window for `updateIn`. Closing the window cancels it too. */
  spawnIn<R>(window: Window, work: (view: WeakEntity<T>, cx: AsyncWindow) => R | PromiseLike<R>): Task<R> {
    return this.startTask((signal) => work(this.weakEntity(), new AsyncWindow(this.app, signal, window)), window);
  }

  /** Calls `listener` when `handle` gets the focus. */
  onFocus(handle: FocusHandle, window: Window, listener: FocusListener<T>): Subscription {
    return this.onFocusChange("focus", handle, window, listener);
  }

  /** Calls `listener` when `handle` loses the focus. */
  onBlur(handle: FocusHandle, window: Window, listener: FocusListener<T>): Subscription {
    return this.onFocusChange("blur", handle, window, listener);
  }

  /** Calls `listener` when the focus enters `handle`'s element or one inside it. */
  onFocusIn(handle: FocusHandle, window: Window, listener: FocusListener<T>): Subscription {
    return this.onFocusChange("focusIn", handle, window, listener);
  }

  /** Calls `listener` when the focus leaves `handle`'s element and all inside it. */
  onFocusOut(handle: FocusHandle, window: Window, listener: FocusListener<T>): Subscription {
    return this.onFocusChange("focusOut", handle, window, listener);
  }

  /** @internal */
  ownerName(): string {
    return this.self.name;
  }

  private onFocusChange(
    kind: FocusChange,
    handle: FocusHandle,
    window: Window,
    listener: FocusListener<T>,
  ): Subscription {
    return handle.listeners.add((change) => {
      if (change === kind) this.withView("A focus listener", (view) => listener(view, window, this));
    }, this.lifetime);
  }

  private startTask<R>(work: (signal: AbortSignal) => R | PromiseLike<R>, window?: Window): Task<R> {
    const owners = window ? [this.lifetime, window.engine.lifetime] : [this.lifetime];
    return spawnTask(this.runtime, owners, () => this.ownerName(), work);
  }

  private withView(what: string, work: (view: T) => unknown): void {
    if (!this.self.released) this.guard(what, () => work(this.self.peek(what)));
  }
}
