import { type Modifiers, NO_MODIFIERS } from "../../../core/keymap/keystroke.js";
import type { InputContext } from "./input-context.js";
import { modifiersOf, readKeystroke } from "./keystroke.js";

/** The `keyCode` of a key that an input method took. Safari gives it to the Enter that has just ended composition. */
const INPUT_METHOD_KEY = 229;

/** Sends keys and modifier changes to the core, and leaves to the browser what the core does not take. */
export function listenToKeyboard({ canvas, host, mirror, isMac, cleanup }: InputContext): void {
  let modifiers = NO_MODIFIERS;
  let tookMenuKey = false;
  /** Keys whose press the core did not see, so that it must not see their release either. */
  const withheld = new Set<string>();

  const reportModifiers = (now: Modifiers): void => {
    const names = ["control", "alt", "shift", "platform"] as const;
    if (names.every((name) => now[name] === modifiers[name])) return;
    modifiers = now;
    host.modifiersChanged(now);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    reportModifiers(modifiersOf(event, isMac));
    const composes =
      event.isComposing ||
      event.keyCode === INPUT_METHOD_KEY ||
      event.key === "Process" ||
      (event.key === "Dead" && host.inputHandler() !== undefined);
    const press = composes ? undefined : readKeystroke(event, isMac);
    if (!press) {
      withheld.add(event.code);
      return;
    }
    withheld.delete(event.code);
    if (event.repeat) mirror.schedule.putOff();
    mirror.focus.beforeKey();
    const { focused } = mirror.tree;
    if (host.key({ type: "down", isHeld: event.repeat, ...press })) event.preventDefault();
    tookMenuKey = event.defaultPrevented && event.key === "ContextMenu";
    // What the browser types next must find the right field, with the right text and selection.
    mirror.focus.settle();
    const isPlainTab = event.key === "Tab" && !event.ctrlKey && !event.altKey && !event.metaKey;
    if (isPlainTab && !event.defaultPrevented) mirror.focus.stepToEdge(event.shiftKey ? "start" : "end");
    else if (isPlainTab && mirror.tree.focused !== focused) mirror.focus.reveal();
  };

  const onKeyUp = (event: KeyboardEvent): void => {
    reportModifiers(modifiersOf(event, isMac));
    if (withheld.delete(event.code) || event.isComposing) return;
    const press = readKeystroke(event, isMac);
    const isTaken = press && host.key({ type: "up", isHeld: false, ...press });
    // Windows opens the native menu when that key is released.
    if (isTaken || (tookMenuKey && event.key === "ContextMenu")) event.preventDefault();
  };

  const releaseAll = (): void => reportModifiers(NO_MODIFIERS);
  for (const target of [canvas, mirror.element]) {
    cleanup.listen(target, "keydown", onKeyDown);
    cleanup.listen(target, "keyup", onKeyUp);
  }
  // The release of a key that is held while the keyboard goes elsewhere never arrives.
  cleanup.add(mirror.focus.onDeactivated(releaseAll));
  if (canvas.ownerDocument.defaultView) cleanup.listen(canvas.ownerDocument.defaultView, "blur", releaseAll);
}
