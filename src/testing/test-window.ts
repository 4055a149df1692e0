import type { PointerInput } from "../core/host/platform.js";
import type { App } from "../core/index.js";
import {
  type Bounds,
  type BuildRoot,
  type ClipboardContent,
  type Entity,
  type Modifiers,
  type MouseButton,
  type Point,
  parseKeystroke,
  type Render,
} from "../core/index.js";
import type { TestElement } from "./queries.js";
import type { TestSystem } from "./test-system.js";
import { TestView } from "./test-view.js";

/** A point, or the middle of an element's visible part or of a rectangle. */
export type Target = Point | Bounds | TestElement;

/** How a pointer event is made. */
export interface PointerOptions {
  readonly button?: MouseButton;
  /** As in a key binding: "shift", "secondary", "ctrl-alt". */
  readonly modifiers?: string;
}

/** The size of a test window. */
export interface WindowOptions {
  /** 800 CSS pixels by default. */
  readonly width?: number;
  /** 600 by default. */
  readonly height?: number;
  /** The pixel ratio; 1 by default. */
  readonly scale?: number;
}

/** A window under test, and the user's hands on it. Each action draws the frame that it causes. */
export class TestWindow<V> extends TestView<V> {
  private position: Point = { x: 0, y: 0 };

  /** @internal */
  static open<V extends Render>(
    app: App,
    system: TestSystem,
    build: BuildRoot<V>,
    options: WindowOptions,
  ): TestWindow<V> {
    const { width = 800, height = 600, scale = 1 } = options;
    let view: Entity<V> | undefined;
    const engine = app.openEngine({ width, height, scale }, (window, cx) => {
      view = build(window, cx);
      return view;
    });
    return new TestWindow(system, engine, view as Entity<V>);
  }

  /** Opens another window of the same app. */
  openWindow<W extends Render>(build: BuildRoot<W>, options: WindowOptions = {}): TestWindow<W> {
    return TestWindow.open(this.app, this.system, build, options);
  }

  /** Quits the app. */
  quit(): void {
    this.app.quit();
  }

  /** Moves the mouse. */
  mouseMove(target: Target, options: PointerOptions = {}): void {
    this.pointer("move", target, options);
  }

  /** Presses a button, by default where the mouse is. Returns whether the app kept it from the browser. */
  mouseDown(target: Target = this.position, options: PointerOptions = {}): boolean {
    return this.pointer("down", target, options);
  }

  /** Releases a button, by default where the mouse is. */
  mouseUp(target: Target = this.position, options: PointerOptions = {}): void {
    this.pointer("up", target, options);
  }

  /** Takes the mouse out of the window. */
  mouseLeave(): void {
    this.pointer("leave", this.position, {});
  }

  /** Has the system take the pointer away, as `pointercancel` does. */
  cancelPointer(): void {
    this.pointer("cancel", this.position, {});
  }

  /** One click, which never counts as the second of a double click. */
  click(target: Target, options: PointerOptions = {}): void {
    this.engine.mouse.forgetClicks();
    this.mouseMove(target, options);
    this.mouseDown(target, options);
    this.mouseUp(target, options);
  }

  /** Two clicks, or as many as `count`. */
  doubleClick(target: Target, options: PointerOptions & { readonly count?: number } = {}): void {
    this.click(target, options);
    for (let done = 1; done < (options.count ?? 2); done++) {
      this.mouseDown(target, options);
      this.mouseUp(target, options);
    }
  }

  /** Presses, moves in two steps, and releases. */
  drag(from: Target, to: Target, options: PointerOptions = {}): void {
    const [start, end] = [pointOf(from), pointOf(to)];
    this.engine.mouse.forgetClicks();
    this.mouseMove(start, options);
    this.mouseDown(start, options);
    this.mouseMove({ x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 }, options);
    this.mouseMove(end, options);
    this.mouseUp(end, options);
  }

  /** Turns the wheel. Turns with no time between are one gesture. Returns false if the page would scroll. */
  wheel(target: Target, delta: Partial<Point>, modifiers?: string): boolean {
    this.position = pointOf(target);
    const input = { position: this.position, delta: { x: 0, y: 0, ...delta }, modifiers: this.modifiersOf(modifiers) };
    return this.act(() => this.engine.wheel(input));
  }

  /** One event of a finger. Returns whether the app kept it from the browser. */
  touch(type: "down" | "move" | "up" | "cancel", target: Target = this.position): boolean {
    return this.pointer(type, target, {}, "touch");
  }

  /** A tap of a finger. */
  tap(target: Target): void {
    this.engine.mouse.forgetClicks();
    this.touch("down", target);
    this.touch("up", target);
  }

  /** Drags files in from outside and drops them. */
  dropFiles(target: Target, files: readonly File[]): boolean {
    const position = pointOf(target);
    this.act(() => this.engine.fileDrag({ type: "over", position, files: [] }));
    return this.act(() => this.engine.fileDrag({ type: "drop", position, files }));
  }

  /**
   * Presses keys, written as in a binding: "down down enter", "secondary-a". A key that nothing handles types into
   * the focused field, or copies, cuts or pastes. Returns false if the last one was left to the browser.
   */
  press(keys: string): boolean {
    let handled = false;
    for (const text of keys.trim().split(/\s+/)) handled = this.pressOne(text);
    return handled;
  }

  /** Types text, a key for each character. */
  type(text: string): void {
    for (const character of text) {
      if (character === "\n") this.pressOne("enter");
      else this.pressOne(/^[A-Z]$/.test(character) ? "shift-a" : "a", character);
    }
  }

  /** Shows `text` as an input method's composition in the focused field. */
  compose(text: string): void {
    this.act(() => {
      const handler = this.engine.inputHandler();
      const state = handler?.state();
      if (!state) throw new Error("compose(): no text field has the focus");
      const range = state.marked ?? state.selection;
      const caret = range.start + text.length;
      handler?.edit({ type: "compose", range, text, selection: { start: caret, end: caret } });
    });
  }

  /** Inserts text with no key events, ending any composition, as an input method or on-screen keyboard does. */
  insertText(text: string): boolean {
    return this.act(() => {
      const handler = this.engine.inputHandler();
      const state = handler?.state();
      if (!state || state.readOnly || state.disabled) return false;
      handler?.edit({ type: "replace", range: state.marked ?? state.selection, text });
      return true;
    });
  }

  /** Copies, or cuts, and returns what went to the clipboard. */
  copy(cut = false): ClipboardContent | undefined {
    const content = this.act(() => this.engine.copy(cut));
    this.system.clipboard = content ?? this.system.clipboard;
    return content;
  }

  /** Pastes `text`, or what is on the clipboard. A text field gets it as an edit if no listener takes it. */
  paste(text?: string): boolean {
    const content = text === undefined ? this.system.clipboard : { text };
    return content !== undefined && (this.act(() => this.engine.paste(content)) || this.insertText(content.text));
  }

  /** Does what a screen reader can do to an element without a pointer or keys. */
  assist(element: TestElement, action: "click" | "focus" | "reveal" | { readonly value: string }): void {
    const request = typeof action === "string" ? { type: action } : { type: "setValue" as const, value: action.value };
    this.act(() => this.engine.semanticsAction(element.id, request));
  }

  /** Gives the window the keyboard, or takes it away. */
  setActive(active: boolean): void {
    this.act(() => this.engine.activeChanged(active));
  }

  private pressOne(text: string, character?: string): boolean {
    let keystroke = parseKeystroke(text, this.app.isMac());
    if (character)
      keystroke = { ...keystroke, key: character === " " ? "space" : character.toLowerCase(), keyChar: character };
    const { key, keyChar, modifiers } = keystroke;
    const input = { keystroke, isHeld: false, prefersText: false };
    let handled = this.act(() => this.engine.key({ ...input, type: "down" }));
    if (!handled && modifiers.secondary && (key === "c" || key === "x")) handled = this.copy(key === "x") !== undefined;
    else if (!handled && modifiers.secondary && key === "v") handled = this.paste();
    else if (!handled && key === "enter" && !modifiers.control && !modifiers.platform) handled = this.breakLine();
    else if (!handled && keyChar && !modifiers.control && !modifiers.platform) handled = this.insertText(keyChar);
    this.act(() => this.engine.key({ ...input, type: "up" }));
    return handled;
  }

  private breakLine(): boolean {
    return this.engine.inputHandler()?.state().multiline === true && this.insertText("\n");
  }

  private pointer(
    type: PointerInput["type"],
    target: Target,
    options: PointerOptions,
    pointerType: "mouse" | "touch" = "mouse",
  ): boolean {
    this.position = pointOf(target);
    const modifiers = this.modifiersOf(options.modifiers);
    return this.act(() =>
      this.engine.pointer({ type, position: this.position, button: options.button ?? "left", pointerType, modifiers }),
    );
  }

  private modifiersOf(names: string | undefined): Modifiers {
    return parseKeystroke(names ? `${names}-a` : "a", this.app.isMac()).modifiers;
  }

  private act<R>(action: () => R): R {
    this.system.draw();
    const result = action();
    this.system.draw();
    return result;
  }
}

function pointOf(target: Target): Point {
  if ("visibleBounds" in target) {
    if (target.visibleBounds.width === 0)
      throw new Error(`${JSON.stringify(target.name)} is out of sight: scroll to it first`);
    return pointOf(target.visibleBounds);
  }
  return "width" in target ? { x: target.x + target.width / 2, y: target.y + target.height / 2 } : target;
}
