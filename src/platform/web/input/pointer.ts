import { containsPoint, type Point } from "../../../core/geometry.js";
import type { MouseButton, PointerInput } from "../../../core/host/platform.js";
import type { InputContext } from "./input-context.js";
import { modifiersOf } from "./keystroke.js";

/** By `event.button`: our name, and the bit in `event.buttons`. */
const BUTTONS: readonly (readonly [MouseButton, number])[] = [
  ["left", 1],
  ["middle", 4],
  ["right", 2],
  ["back", 8],
  ["forward", 16],
];

/** How far a finger may drift in a tap. */
const TAP_SLOP = 10;

/** Sends the primary pointer's events to the core. Every press ends in exactly one "up" or "cancel". */
export function listenToPointer({ canvas, host, mirror, locator, isMac, cleanup }: InputContext): void {
  /** By `event.button`, the name under which each held button was reported. */
  const held = new Map<number, MouseButton>();
  let pointerId: number | undefined;
  let pressedAt: Point = { x: 0, y: 0 };
  let position = pressedAt;
  let tookPress = false;
  let tookMove = false;

  const send = (type: PointerInput["type"], event: PointerEvent, button: MouseButton = "left"): boolean => {
    // A cancelled pointer has no position of its own.
    if (type !== "cancel") position = type === "down" ? pressedAt : locator.positionOf(event);
    const pointerType = event.pointerType === "touch" || event.pointerType === "pen" ? event.pointerType : "mouse";
    return host.pointer({ type, position, button, pointerType, modifiers: modifiersOf(event, isMac) });
  };

  const cancel = (event: PointerEvent): void => {
    if (held.size === 0) return;
    held.clear();
    tookMove = false;
    send("cancel", event);
  };

  const press = (event: PointerEvent): void => {
    const name = BUTTONS[event.button]?.[0];
    if (!name) return;
    const button = isMac && name === "left" && event.ctrlKey ? "right" : name;
    held.set(event.button, button);
    // Read before taking the focus changes the DOM.
    pressedAt = locator.positionOf(event);
    // A finger may only be panning the page, so it takes the keyboard when it turns out to be a tap.
    if (event.pointerType !== "touch") mirror.focus.take();
    tookMove = false;
    tookPress = send("down", event, button);
    mirror.focus.settle();
  };

  const release = (event: PointerEvent): void => {
    const button = held.get(event.button);
    if (!button) return;
    held.delete(event.button);
    const { x, y } = locator.positionOf(event);
    const isTap = event.pointerType === "touch" && Math.hypot(x - pressedAt.x, y - pressedAt.y) <= TAP_SLOP;
    if (isTap) mirror.focus.take();
    send("up", event, button);
    mirror.focus.settle();
    const focused = isTap ? host.focusedBounds() : undefined;
    if (focused && containsPoint(focused, position)) mirror.focus.showKeyboard();
  };

  const listen = (type: string, listener: (event: PointerEvent) => void): void =>
    cleanup.listen<PointerEvent>(canvas, type, (event) => {
      const isOurs = held.size > 0 ? event.pointerId === pointerId : event.isPrimary || !event.isTrusted;
      if (isOurs) listener(event);
    });

  cleanup.listen<PointerEvent>(canvas, "pointerdown", (event) => {
    if (!event.isPrimary && event.isTrusted) return;
    cancel(event);
    pointerId = event.pointerId;
    // A scripted event has no pointer to capture.
    if (event.isTrusted) canvas.setPointerCapture(pointerId);
    press(event);
  });
  listen("pointermove", (event) => {
    // While one button is held, the browser reports the others as moves.
    const bit = held.size > 0 && event.isTrusted ? BUTTONS[event.button]?.[1] : undefined;
    if (bit && event.buttons & bit && !held.has(event.button)) press(event);
    else if (bit && !(event.buttons & bit)) release(event);
    else {
      // A native menu or dialog has swallowed the release.
      if (event.buttons === 0 && event.isTrusted) cancel(event);
      tookMove = send("move", event);
      const isDragging = held.size > 0 && Math.hypot(position.x - pressedAt.x, position.y - pressedAt.y) > TAP_SLOP;
      if (isDragging) mirror.schedule.putOff();
    }
  });
  listen("pointerup", (event) => {
    release(event);
    cancel(event);
  });
  listen("pointercancel", cancel);
  listen("lostpointercapture", cancel);
  listen("pointerleave", (event) => {
    if (held.size === 0) send("leave", event);
  });

  // The browser would move the focus from the mirror to the canvas, and start selecting the page's text.
  cleanup.listen<MouseEvent>(canvas, "mousedown", (event) => event.preventDefault());
  cleanup.listen<MouseEvent>(canvas, "mouseup", (event) => {
    // Back, Forward and the middle button's paste act on release.
    if (tookPress && event.button !== 0) event.preventDefault();
  });
  cleanup.listen(canvas, "contextmenu", (event) => {
    if (tookPress) event.preventDefault();
  });
  cleanup.listen(canvas, "keydown", () => {
    tookPress = false;
  });
  // Unlike touch-action, this can decide for each gesture whether the page pans.
  const holdPage = (event: TouchEvent): void => {
    if (tookMove && event.cancelable) event.preventDefault();
  };
  cleanup.listen(canvas, "touchmove", holdPage, { passive: false });
}
