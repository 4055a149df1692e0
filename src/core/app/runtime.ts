import type { Platform } from "../host/platform.js";
import type { Action } from "../keymap/action.js";
import { Keymap } from "../keymap/keymap.js";
import { LayoutEngine } from "../layout/index.js";
import { systemTheme } from "../theme/builtin.js";
import type { ScrollbarShow, Theme } from "../theme/theme.js";
import type { Window } from "../window/window.js";
import type { WindowEngine } from "../window/window-engine.js";
import { Signal, swapReader } from "./signal.js";
import { Lifetime, Listeners } from "./subscription.js";
import type { Task } from "./task.js";

const MAX_EFFECT_ROUNDS = 1000;

export interface GlobalSlot {
  value: unknown;
  readonly signal: Signal;
  readonly observers: Listeners<void>;
}

let lastActive: Runtime | undefined;

/** The app that ran code most recently, for the few calls that take no context. */
export function activeRuntime(): Runtime | undefined {
  return lastActive;
}

/** The state that all contexts of one app share. */
export class Runtime {
  readonly lifetime = new Lifetime();
  readonly windows: WindowEngine[] = [];
  readonly keymap: Keymap;
  readonly layoutEngine: LayoutEngine;
  readonly actionHandlers = new Listeners<{ action: Action; window: Window; handled: boolean }>();
  readonly warned = new Set<string>();
  /** Whether the event being dispatched goes on to the next listener. */
  propagating = true;
  /** Names the view whose `render` is running. */
  rendering: { viewName(): string } | undefined;
  liveEntities = 0;
  theme: Theme;
  private chosenTheme: Theme | undefined;
  /** The app's own choice, which outlasts a change of theme. */
  private scrollbarShow: ScrollbarShow | undefined;
  private scrollbarsFollowSystem = false;
  private readonly notified = new Set<Listeners<void>>();
  private readonly globals = new Map<unknown, GlobalSlot>();
  private effects: Array<() => void> = [];
  private depth = 0;

  constructor(
    readonly platform: Platform,
    private readonly onError: (error: Error) => void,
  ) {
    this.keymap = new Keymap(platform.isMac);
    this.layoutEngine = new LayoutEngine(platform.yoga, platform.fastPaths);
    this.theme = this.currentTheme();
    this.lifetime.add(platform.onPreferencesChanged(() => this.applyTheme()));
    this.lifetime.add(
      platform.textSystem.onFontsChanged(() => {
        for (const window of this.windows) window.tree.resetText();
      }),
    );
  }

  /** Runs `work`. Effects flush when the outermost update ends. */
  update<R>(work: () => R): R {
    if (!this.lifetime.ended) lastActive = this;
    this.depth++;
    try {
      return work();
    } finally {
      if (this.depth === 1) this.flush();
      this.depth--;
    }
  }

  /** Runs users' code in an update, and reports what it throws or rejects with. */
  guard(where: () => string, work: () => unknown): void {
    try {
      const result = this.update(work) as Partial<Task<unknown>> | undefined;
      if (typeof result?.then !== "function" || result.reportsOwnFailure) return;
      Promise.resolve(result).catch((error: unknown) => this.report(error, where()));
    } catch (error) {
      this.report(error, where());
    }
  }

  defer(effect: () => void): void {
    this.update(() => this.effects.push(effect));
  }

  /** Calls `observers` once, however often this is asked before the effects flush. */
  notify(observers: Listeners<void>): void {
    if (observers.size === 0 || this.notified.has(observers)) return;
    this.notified.add(observers);
    this.defer(() => {
      this.notified.delete(observers);
      observers.call();
    });
  }

  report(cause: unknown, where: string): void {
    const error = new Error(`${where}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    try {
      this.onError(error);
    } catch (failure) {
      console.error(error, failure);
    }
  }

  globalSlot(key: unknown): GlobalSlot {
    let slot = this.globals.get(key);
    if (!slot) {
      slot = { value: undefined, signal: new Signal(), observers: new Listeners() };
      this.globals.set(key, slot);
    }
    return slot;
  }

  setTheme(theme: Theme | undefined): void {
    this.chosenTheme = theme;
    this.applyTheme();
  }

  syncScrollbars(): void {
    this.scrollbarsFollowSystem = true;
    this.applyTheme();
  }

  quit(): void {
    if (this.lifetime.ended) return;
    if (this.windows.some((window) => window.drawing)) {
      // The frame is still using the wasm objects that quitting frees.
      queueMicrotask(() => this.quit());
      return;
    }
    for (const window of [...this.windows]) window.close();
    this.update(() => this.lifetime.end());
    this.globals.clear();
    this.layoutEngine.dispose();
    this.platform.dispose();
    if (lastActive === this) lastActive = undefined;
  }

  private applyTheme(): void {
    this.theme = this.currentTheme();
    for (const window of this.windows) window.tree.refresh();
  }

  /** A copy, so that setting `scrollbarShow` in one app leaves the others alone. */
  private currentTheme(): Theme {
    const preferences = this.platform.preferences();
    const theme = this.chosenTheme ?? systemTheme(preferences);
    const system: ScrollbarShow = preferences.overlayScrollbars ? "scrolling" : "always";
    let show = this.scrollbarsFollowSystem ? system : (this.scrollbarShow ?? theme.scrollbarShow);
    return Object.defineProperty({ ...theme }, "scrollbarShow", {
      enumerable: true,
      get: () => show,
      set: (value: ScrollbarShow) => {
        this.scrollbarsFollowSystem = false;
        this.scrollbarShow = show = value;
        for (const window of this.windows) window.tree.refresh();
      },
    });
  }

  private flush(): void {
    if (this.effects.length === 0) return;
    const reader = swapReader(undefined);
    for (let round = 0; this.effects.length > 0; round++) {
      const effects = this.effects;
      this.effects = [];
      if (round === MAX_EFFECT_ROUNDS) {
        this.report(`observers kept triggering each other for ${MAX_EFFECT_ROUNDS} rounds`, "Effects");
        this.notified.clear();
        break;
      }
      for (const effect of effects) effect();
    }
    swapReader(reader);
  }
}
