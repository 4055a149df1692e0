import type { Render } from "../element/element.js";
import type { Platform } from "../host/platform.js";
import type { Window } from "../window/window.js";
import { WindowEngine } from "../window/window-engine.js";
import { AppContext, type GlobalType } from "./app-context.js";
import { Context } from "./context.js";
import { Entity, type EventOf } from "./entity.js";
import { Runtime } from "./runtime.js";
import { swapReader } from "./signal.js";
import type { Lifetime, Subscription } from "./subscription.js";
import { AsyncApp, spawnTask, type Task } from "./task.js";

/** Builds a window's root view. */
export type BuildRoot<V extends Render = Render> = (window: Window, cx: App) => Entity<V>;

/** A running application: its entities, globals, keymap, theme and windows. */
export class App extends AppContext {
  readonly app: App = this;

  /** @internal */
  constructor(platform: Platform, onError: (error: Error) => void) {
    const runtime = new Runtime(platform, onError);
    super(runtime, runtime.lifetime);
  }

  /** Opens another window that shares this app's entities, and paints its first frame. */
  openWindow<V extends Render>(canvas: HTMLCanvasElement, build: BuildRoot<V>): Window {
    return this.openEngine(canvas, build).window;
  }

  /** Closes all windows and frees everything. Their canvases can be mounted again. */
  quit(): void {
    this.runtime.quit();
  }

  /** Runs `work` as one update: observers and subscribers are called when it ends. */
  update<R>(work: (cx: App) => R): R {
    return this.runtime.update(() => work(this));
  }

  /** Calls `callback` when the current update has ended. */
  defer(callback: (cx: App) => void): void {
    this.runtime.defer(() => this.guard("A deferred call", () => callback(this)));
  }

  /** Calls `listener` when `entity` notifies. */
  observe<U>(entity: Entity<U>, listener: (entity: Entity<U>, cx: App) => void): Subscription {
    const call = (): void => this.guard(`An observer of ${entity.name}`, () => listener(entity, this));
    return entity.observers.add(call, entity.lifetime);
  }

  /** Calls `listener` with each event that `entity` emits. */
  subscribe<U>(entity: Entity<U>, listener: (entity: Entity<U>, event: EventOf<U>, cx: App) => void): Subscription {
    const call = (event: unknown): void =>
      this.guard(`A subscriber to ${entity.name}`, () => listener(entity, event as EventOf<U>, this));
    return entity.subscribers.add(call, entity.lifetime);
  }

  /** Calls `listener` when a global is set or updated. */
  observeGlobal(type: GlobalType<unknown>, listener: (cx: App) => void): Subscription {
    const call = (): void => this.guard("An observer", () => listener(this));
    return this.runtime.globalSlot(type).observers.add(call, this.lifetime);
  }

  /** Starts a task that is cancelled when the app quits. */
  spawn<R>(work: (cx: AsyncApp) => R | PromiseLike<R>): Task<R> {
    const name = (): string => this.ownerName();
    return spawnTask(this.runtime, [this.lifetime], name, (signal) => work(new AsyncApp(this, signal)));
  }

  /** @internal */
  ownerName(): string {
    return "the app";
  }

  /** @internal */
  createEntity<T>(owner: Lifetime, build: (cx: Context<T>) => T): Entity<T> {
    const { runtime } = this;
    const entity = new Entity<T>(runtime, owner);
    entity.context = new Context(this, entity);
    const { rendering } = runtime;
    const reader = swapReader(undefined);
    runtime.rendering = undefined;
    try {
      runtime.update(() => {
        try {
          entity.finishBuilding(build(entity.context));
        } catch (error) {
          entity.release();
          throw error;
        }
      });
    } finally {
      runtime.rendering = rendering;
      swapReader(reader);
    }
    return entity;
  }

  /** @internal */
  openEngine<V extends Render>(target: unknown, build: BuildRoot<V>): WindowEngine {
    if (this.lifetime.ended) throw new Error("openWindow(): the app has quit");
    const engine = new WindowEngine(this, target);
    try {
      const root = this.update(() => build(engine.window, this));
      if (!(root instanceof Entity)) {
        throw new Error("The function that builds a window must return a view, as in cx.new(() => new MyView())");
      }
      engine.start(root as unknown as Entity<Render>);
    } catch (error) {
      engine.close();
      throw error;
    }
    return engine;
  }
}
