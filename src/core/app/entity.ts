import type { Window } from "../window/window.js";
import type { AppContext } from "./app-context.js";
import type { Context } from "./context.js";
import type { Runtime } from "./runtime.js";
import { Signal } from "./signal.js";
import { Lifetime, Listeners } from "./subscription.js";
import type { AsyncApp, AsyncWindow } from "./task.js";

/** Declares what an entity emits. A class adds `declare readonly emits: MyEvent`. */
export interface EventEmitter<Event> {
  readonly emits: Event;
}

/** The events of an entity's state: see {@link EventEmitter}. */
export type EventOf<T> = T extends EventEmitter<infer Event> ? Event : unknown;

/** The outcome of an update that may have come too late. */
export type UpdateResult<R> =
  { readonly ok: true; readonly value: R } | { readonly ok: false; readonly reason: "released" | "cancelled" };

/** Any context through which an entity can be reached. */
export type AnyContext = AppContext | AsyncApp;

let nextEntityId = 1;

/** A handle to state that the app owns. It lives until its owner is released, or until `release()`. */
export class Entity<T> {
  /** Unique among all entities. */
  readonly entityId: number = nextEntityId++;
  /** @internal */ readonly lifetime = new Lifetime();
  /** @internal */ readonly signal = new Signal();
  /** @internal */ readonly observers = new Listeners<void>();
  /** @internal */ readonly subscribers = new Listeners<unknown>();
  /** @internal */ readonly releaseListeners = new Listeners<void>();
  /** @internal */ context!: Context<T>;
  /** @internal */ name = "entity";
  private state: "building" | "live" | "releasing" | "released" = "building";
  private value: T | undefined = undefined;
  private readonly releaseWithOwner = (): void => this.release();

  /** @internal */
  constructor(
    /** @internal */ readonly runtime: Runtime,
    private readonly owner: Lifetime,
  ) {
    runtime.liveEntities++;
  }

  /** Whether the entity is gone. */
  get released(): boolean {
    return this.state === "released";
  }

  /** The state. A view that reads it while rendering renders again when the entity notifies. */
  read(_cx?: AnyContext): T {
    this.signal.track();
    return this.peek("read()");
  }

  /** Calls `change` with the state and its context. Call `cx.notify()` to show the change. */
  update<R>(_cx: AnyContext, change: (state: T, cx: Context<T>) => R): R {
    this.signal.track();
    const value = this.peek("update()");
    return this.runtime.update(() => change(value, this.context));
  }

  /** A handle that is safe to use after the entity has gone. */
  downgrade(): WeakEntity<T> {
    return new WeakEntity(this);
  }

  /** Releases this entity and those that it owns, ends their subscriptions and cancels their tasks. */
  release(): void {
    if (this.state === "releasing" || this.state === "released") return;
    const built = this.state === "live";
    this.state = "releasing";
    this.runtime.update(() => {
      if (built) this.releaseListeners.call();
      this.owner.delete(this.releaseWithOwner);
      this.lifetime.end();
      this.state = "released";
      this.value = undefined;
      this.runtime.liveEntities--;
      this.signal.fire();
    });
  }

  /** @internal */
  finishBuilding(value: T): void {
    if (this.state !== "building") return;
    this.value = value;
    this.name = (value as object | undefined)?.constructor?.name || "entity";
    this.state = "live";
    this.owner.add(this.releaseWithOwner);
  }

  /** @internal */
  peek(call: string): T {
    if (this.state === "released") throw new Error(`${call}: this ${this.name} was released`);
    if (this.state === "building") throw new Error(`${call}: the entity is still being built`);
    return this.value as T;
  }
}

/** A handle whose updates do nothing, and say so, once the entity is released. */
export class WeakEntity<T> {
  /** @internal */
  constructor(private readonly entity: Entity<T>) {}

  /** The entity, unless it was released. */
  upgrade(): Entity<T> | undefined {
    return this.entity.released ? undefined : this.entity;
  }

  /** Updates the entity, unless it was released or `cx` belongs to a cancelled task. */
  update<R>(cx: AnyContext, change: (state: T, cx: Context<T>) => R): UpdateResult<R> {
    if (this.entity.released) return { ok: false, reason: "released" };
    if ("signal" in cx && cx.signal.aborted) return { ok: false, reason: "cancelled" };
    return { ok: true, value: this.entity.update(cx, change) };
  }

  /** Like `update`, from a task that `spawnIn` started, with its window. */
  updateIn<R>(cx: AsyncWindow, change: (state: T, window: Window, cx: Context<T>) => R): UpdateResult<R> {
    return this.update(cx, (state, inner) => change(state, cx.window, inner));
  }
}
