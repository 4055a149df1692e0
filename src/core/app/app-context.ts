import { FocusHandle } from "../focus/focus-handle.js";
import type {
  ClipboardContent,
  DecodedImage,
  FilePrompt,
  ImageSizeHint,
  ImageSource,
  SystemPreferences,
} from "../host/platform.js";
import type { Action, ActionType } from "../keymap/action.js";
import type { KeyBinding } from "../keymap/key-binding.js";
import { rootTextStyle } from "../text/text-style.js";
import type { FontSource } from "../text/text-system.js";
import type { Theme } from "../theme/theme.js";
import type { Window } from "../window/window.js";
import type { App } from "./app.js";
import type { Context } from "./context.js";
import type { Entity } from "./entity.js";
import type { Runtime } from "./runtime.js";
import { type Lifetime, type Subscription, subscriptionFor } from "./subscription.js";
import { checkDelay } from "./task.js";

/** A global is known by its class. */
export type GlobalType<T> = abstract new (...args: never[]) => T;

/** What every context can do. Take this type in a function that serves both an `App` and a `Context`. */
export abstract class AppContext {
  /** @internal */
  constructor(
    /** @internal */ readonly runtime: Runtime,
    /** @internal */ readonly lifetime: Lifetime,
  ) {}

  /** The app itself. */
  abstract readonly app: App;

  /** @internal */
  abstract ownerName(): string;

  /** Makes an entity that is released with this context's entity, or with the app. */
  // TypeScript types `build`'s parameter before it knows the result, so here that is a context that fits any
  // constructor. The unused second type parameter sends `cx.new<State>(..)` on to the exact form.
  new<T, _Inferred>(build: (cx: Context<never>) => T): Entity<T>;
  /** The same with the state's type written out, for a `build` that uses its context itself. */
  new<T>(build: (cx: Context<T>) => T): Entity<T>;
  new<T>(build: (cx: never) => T): Entity<T> {
    const name = this.runtime.rendering?.viewName();
    if (name !== undefined && !this.runtime.warned.has(name)) {
      this.runtime.warned.add(name);
      console.warn(
        `${name} creates an entity while rendering, so it gets a new one each time. ` +
          "Create it in the constructor, or use window.useKeyedState().",
      );
    }
    return this.app.createEntity(this.lifetime, build as (cx: Context<T>) => T);
  }

  /** The current theme. */
  theme(): Theme {
    return this.runtime.theme;
  }

  /** Switches the theme of all windows. With `undefined`, it follows the system again. */
  setTheme(theme: Theme | undefined): void {
    if (theme !== undefined && !(typeof theme?.fontSize === "number" && theme.background)) {
      throw new Error("setTheme(): expected one theme, such as an item of what parseThemes() returns");
    }
    this.runtime.setTheme(theme);
  }

  /** Colour scheme, reduced motion and the like. All views render again when they change. */
  preferences(): SystemPreferences {
    return this.runtime.platform.preferences();
  }

  /** Whether shortcuts use Cmd. */
  isMac(): boolean {
    return this.runtime.platform.isMac;
  }

  /** Milliseconds on the app's clock, which tests control. */
  now(): number {
    return this.runtime.platform.clock.now();
  }

  /** Calls `callback` once, after `delay` milliseconds, unless this context's entity is released first. */
  setTimeout(callback: () => void, delay: number): Subscription {
    checkDelay(delay, "setTimeout()");
    const cancel = this.runtime.platform.clock.setTimeout(() => {
      subscription.dispose();
      this.guard("A timer", callback);
    }, delay);
    const subscription = subscriptionFor(cancel, this.lifetime);
    return subscription;
  }

  /** Stores `value` as the app's one instance of its class. */
  setGlobal(value: object): void {
    if (typeof value !== "object" || value?.constructor === Object || !value?.constructor) {
      throw new TypeError("setGlobal(): a global is known by its class, so pass an instance, as in new Settings()");
    }
    const slot = this.runtime.globalSlot(value.constructor);
    slot.value = value;
    slot.signal.fire();
    this.runtime.notify(slot.observers);
  }

  /** The global of a class. A view that reads it while rendering renders again when it changes. */
  global<T>(type: GlobalType<T>): T {
    const value = this.tryGlobal(type);
    if (value === undefined) throw new Error(`global(): no ${type.name} was set; call setGlobal() first`);
    return value;
  }

  /** The global of a class, if there is one. */
  tryGlobal<T>(type: GlobalType<T>): T | undefined {
    const slot = this.runtime.globalSlot(type);
    slot.signal.track();
    return slot.value as T | undefined;
  }

  /** Whether a global of this class was set. */
  hasGlobal(type: GlobalType<unknown>): boolean {
    return this.tryGlobal(type) !== undefined;
  }

  /** Changes a global and tells those who read or observe it. */
  updateGlobal<T extends object, R>(type: GlobalType<T>, change: (value: T, cx: this) => R): R {
    const value = this.global(type);
    return this.runtime.update(() => {
      const result = change(value, this);
      this.setGlobal(value);
      return result;
    });
  }

  /** A new focus handle. */
  focusHandle(): FocusHandle {
    return new FocusHandle();
  }

  /**
   * Adds key bindings to the whole app. Of two that match equally deep, the later wins. They outlive this context's
   * entity, and stay until the result is disposed of.
   */
  bindKeys(bindings: readonly KeyBinding[]): Subscription {
    const { keymap } = this.runtime;
    keymap.add(bindings);
    const added = [...bindings];
    return subscriptionFor(() => keymap.remove(added));
  }

  /** Every key binding, the app's latest first and components' own last. */
  keyBindings(): readonly KeyBinding[] {
    return this.runtime.keymap.all();
  }

  /** Adds a component's own bindings, which rank below the app's. Repeating it with one array costs nothing. */
  bindDefaultKeys(bindings: readonly KeyBinding[]): void {
    this.runtime.keymap.addDefaults(bindings);
  }

  /** Handles an action that no element handled, in any window. */
  onAction<A extends Action>(
    type: ActionType<A>,
    listener: (action: A, window: Window, cx: App) => void,
  ): Subscription {
    return this.runtime.actionHandlers.add((dispatch) => {
      if (dispatch.handled || !(dispatch.action instanceof type)) return;
      this.runtime.propagating = false;
      this.guard("An action listener", () => listener(dispatch.action as A, dispatch.window, this.app));
      dispatch.handled = !this.runtime.propagating;
    }, this.lifetime);
  }

  /** Keeps the current event from further listeners, and from the browser. */
  stopPropagation(): void {
    this.runtime.propagating = false;
  }

  /** Lets the current event go on. Actions stop at their first listener unless it calls this. */
  propagate(): void {
    this.runtime.propagating = true;
  }

  /** Passes an error to the app's `onError`, with this context's view named. */
  reportError(error: unknown): void {
    this.runtime.report(error, this.ownerName());
  }

  /** Puts text, and optionally HTML, on the clipboard. */
  writeToClipboard(content: string | ClipboardContent): Promise<void> {
    return this.runtime.platform.writeClipboard(typeof content === "string" ? { text: content } : content);
  }

  /** Reads the clipboard. The browser may ask the user; `onPaste` needs no permission. */
  readFromClipboard(): Promise<ClipboardContent | undefined> {
    return this.runtime.platform.readClipboard();
  }

  /** Opens an http, https or mailto URL in a new tab. Any other is an error. */
  openUrl(url: string): void {
    let parsed: URL | undefined;
    try {
      parsed = new URL(url);
    } catch {
      // Reported below, like any other URL that cannot be opened.
    }
    if (!parsed || !["http:", "https:", "mailto:"].includes(parsed.protocol)) {
      throw new Error(`openUrl(): ${JSON.stringify(url)} is not an absolute http, https or mailto URL`);
    }
    this.runtime.platform.openUrl(parsed.href);
  }

  /** Shows the file chooser. Call it from a click or a key press. Resolves to no files when cancelled. */
  promptForFiles(options: FilePrompt = {}): Promise<File[]> {
    return this.runtime.platform.promptForFiles(options);
  }

  /** Offers `content` as a download. */
  saveFile(name: string, content: Blob): void {
    this.runtime.platform.saveFile(name, content);
  }

  /**
   * Fetches and decodes a picture for custom painting. The caller must dispose of it. `shownAt` is asked just before
   * decoding; without an answer, a large picture is first painted from a preview and turns sharp by itself.
   */
  loadImage(
    source: ImageSource,
    signal: AbortSignal = new AbortController().signal,
    shownAt?: () => ImageSizeHint | undefined,
  ): Promise<DecodedImage> {
    return this.runtime.platform.loadImage(source, signal, shownAt);
  }

  /** Makes a font available to `fontFamily()`. */
  registerFont(font: FontSource): void {
    this.runtime.platform.textSystem.registerFont(font);
  }

  /** Fetches the fonts that `text` needs, so that it never shows with a stand-in. */
  preloadFonts(text: string, font: { family?: string; weight?: number; italic?: boolean } = {}): Promise<void> {
    const base = rootTextStyle(this.theme());
    const { family: fontFamily = base.fontFamily, weight: fontWeight = 400, italic = false } = font;
    return this.runtime.platform.textSystem.preload(text, { ...base, fontFamily, fontWeight, italic });
  }

  /** The open windows. */
  windows(): Window[] {
    return this.runtime.windows.map((engine) => engine.window);
  }

  /** @internal Keeps loggers and test runners from printing the whole app. */
  toJSON(): string {
    return "[App]";
  }

  /** @internal */
  guard(what: string, work: () => unknown): void {
    this.runtime.guard(() => `${what} of ${this.ownerName()}`, work);
  }
}
