import { Signal } from "../app/signal.js";
import type { Node } from "../tree/node.js";

export const HOVERED = 1 << 0;
export const PRESSED = 1 << 1;

/** What the pointer is doing to a box. Only boxes that it has been on, or that were asked about, have one. */
export class PointerState {
  bits = 0;
  /** Exists once a phase, or a style of a group's member, has asked. */
  signal: Signal | undefined = undefined;
}

export function hasPointerState(node: Node, state: number): boolean {
  return ((node.pointer?.bits ?? 0) & state) !== 0;
}

/** As {@link hasPointerState}, and has the reader run again when the answer may have changed. */
export function trackPointerState(node: Node, state: number): boolean {
  node.pointer ??= new PointerState();
  node.pointer.signal ??= new Signal();
  node.pointer.signal.track();
  return hasPointerState(node, state);
}

export function setPointerState(node: Node, state: number, on: boolean): void {
  node.pointer ??= new PointerState();
  node.pointer.bits = on ? node.pointer.bits | state : node.pointer.bits & ~state;
  stateChanged(node);
}

/** The box's hover, press or focus changed. Its own state styles are not tracked, which would cost each a signal. */
export function stateChanged(node: Node): void {
  if (node.interactivity?.states) node.invalidate();
  node.pointer?.signal?.fire();
}
