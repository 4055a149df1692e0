import { On } from "../element/interactivity.js";
import type { ClipboardContent, KeyInput } from "../host/platform.js";
import type { Action } from "../keymap/action.js";
import type { KeyBinding } from "../keymap/key-binding.js";
import type { KeyContext } from "../keymap/key-context.js";
import { type Keystroke, type Modifiers, NO_MODIFIERS } from "../keymap/keystroke.js";
import { scrollByKey } from "../scroll/scroll-keys.js";
import type { Node } from "../tree/node.js";
import { windowBounds } from "../tree/placement.js";
import { pathTo } from "../tree/traverse.js";
import type { WindowEngine } from "../window/window-engine.js";
import { dispatch, hasListener } from "./dispatch.js";
import type { ClickEvent, CopyEvent, KeyDownEvent } from "./events.js";
import { pointerEvent } from "./local-event.js";

const CHORD_TIMEOUT_MS = 1000;
const MODIFIER_KEYS = ["shift", "control", "ctrl", "alt", "altgraph", "meta", "cmd", "platform"];

export function contextsOf(path: readonly Node[]): KeyContext[] {
  return path.flatMap((node) => (node.interactivity?.keyContext ? [node.interactivity.keyContext] : []));
}

/** Clicks `node` without a pointer. */
export function click(node: Node, source: "keyboard" | "assistive", modifiers: Modifiers = NO_MODIFIERS): void {
  const { x, y, width, height } = windowBounds(node);
  const position = { x: x + width / 2, y: y + height / 2 };
  const eventFor = (target: Node): ClickEvent =>
    pointerEvent(target, { position, modifiers, button: "left" as const, clickCount: 1, source });
  dispatch(pathTo(node, true), On.Click, eventFor);
}

/** Sends keys, actions and clipboard events along the path to the focused element. */
export class Keyboard {
  /** The keystrokes of a chord so far, and what they would do if no more came. */
  private chord:
    | { readonly typed: Keystroke[]; readonly fallback: KeyBinding[]; readonly cancel: () => void }
    | undefined;

  constructor(private readonly engine: WindowEngine) {}

  /** Returns whether the app took the key. */
  handle(input: KeyInput): boolean {
    const { engine } = this;
    const { keystroke, isHeld } = input;
    const path = engine.focus.dispatchPath();
    if (input.type === "up") return dispatch(path, On.KeyUp, () => ({ keystroke })) || engine.defaultPrevented;
    if (MODIFIER_KEYS.includes(keystroke.key)) return false;

    const { control, alt, platform } = keystroke.modifiers;
    if (!(control || alt || platform)) engine.focus.setVisible(true);
    if (keystroke.key === "escape" && engine.mouse.isBusy) {
      engine.mouse.cancel();
      return true;
    }
    if (input.prefersText && this.takesText()) {
      this.clearChord();
      return false;
    }
    const event = (): KeyDownEvent => ({ keystroke, isHeld });
    const watchers = engine.dock?.contains(path.at(-1)) ? [] : [...engine.link.windowListeners];
    return (
      dispatch(watchers, On.WindowKeyDown, event) ||
      dispatch(path, On.KeyDown, event, { phase: "capture" }) ||
      this.runBindings(keystroke) ||
      dispatch(path, On.KeyDown, event, { phase: "bubble" }) ||
      engine.defaultPrevented ||
      this.runDefault(input, path)
    );
  }

  /** Returns whether a listener handled it. */
  dispatchAction(action: Action, path: readonly Node[]): boolean {
    if (dispatch(path, On.Action, () => action, { stopsByDefault: true })) return true;
    const { runtime } = this.engine.app;
    const outer = runtime.propagating;
    const last = { action, window: this.engine.window, handled: false };
    runtime.actionHandlers.call(last);
    runtime.propagating = outer;
    return last.handled;
  }

  clearChord(): void {
    this.chord?.cancel();
    this.chord = undefined;
  }

  copy(cut: boolean): ClipboardContent | undefined {
    const { runtime } = this.engine.app;
    const selected = cut ? "" : this.engine.selection.text();
    let content: ClipboardContent | undefined = selected ? { text: selected } : undefined;
    const event: CopyEvent = {
      write(written): void {
        content = typeof written === "string" ? { text: written } : written;
        runtime.propagating = false;
      },
    };
    if (!content) dispatch(this.engine.focus.dispatchPath(), cut ? On.Cut : On.Copy, () => event);
    return content;
  }

  paste(content: ClipboardContent): boolean {
    return dispatch(this.engine.focus.dispatchPath(), On.Paste, () => content, { stopsByDefault: true });
  }

  private takesText(): boolean {
    const state = this.engine.focus.node()?.interactivity?.inputHandler?.state();
    return state !== undefined && !state.readOnly && !state.disabled;
  }

  private runBindings(keystroke: Keystroke): boolean {
    const { engine, chord } = this;
    const { runtime } = engine.app;
    this.clearChord();
    const typed = [...(chord?.typed ?? []), keystroke];
    const { bindings, pending } = runtime.keymap.match(typed, contextsOf(engine.focus.dispatchPath()));
    if (pending) {
      const expire = (): boolean =>
        engine.handleEvent(() => {
          this.chord = undefined;
          return this.giveUp(typed, bindings);
        });
      this.chord = { typed, fallback: bindings, cancel: runtime.platform.clock.setTimeout(expire, CHORD_TIMEOUT_MS) };
      return true;
    }
    if (!chord || bindings.length > 0) return this.runFirst(bindings);
    this.giveUp(chord.typed, chord.fallback);
    engine.settle();
    return this.runBindings(keystroke);
  }

  /** A chord went no further: its keys do what they would have done alone, which may be to type. */
  private giveUp(typed: readonly Keystroke[], fallback: readonly KeyBinding[]): boolean {
    if (this.runFirst(fallback) || !this.takesText()) return true;
    const plain = typed.filter(({ modifiers }) => !modifiers.control && !modifiers.platform);
    const text = plain.map(({ keyChar }) => keyChar ?? "").join("");
    const handler = this.engine.inputHandler();
    if (text) handler?.edit({ type: "replace", range: handler.state().selection, text });
    return true;
  }

  private runFirst(bindings: readonly KeyBinding[]): boolean {
    return bindings.some(({ action }) => this.dispatchAction(action, this.engine.focus.dispatchPath()));
  }

  /** What a web page does with a key that nothing handled. */
  private runDefault({ keystroke, isHeld }: KeyInput, path: readonly Node[]): boolean {
    const { focus, selection } = this.engine;
    const { key, modifiers } = keystroke;
    const focused = focus.node();
    const inField = focused?.interactivity?.inputHandler !== undefined;
    if (key === "a" && modifiers.secondary && !inField) return selection.selectAll();
    if (modifiers.control || modifiers.alt || modifiers.platform) return false;
    if (key === "tab") return focus.step(modifiers.shift ? -1 : 1, false);
    if (inField) return false;
    if ((key === "enter" || key === "space") && focused && hasListener(focused, On.Click)) {
      if (!isHeld) click(focused, "keyboard", modifiers);
      return true;
    }
    return scrollByKey(pathTo(path.at(-1), true), keystroke);
  }
}
