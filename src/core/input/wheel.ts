import { On } from "../element/interactivity.js";
import type { Point } from "../geometry.js";
import type { WheelInput } from "../host/platform.js";
import type { ScrollHandle } from "../scroll/scroll-handle.js";
import type { Node } from "../tree/node.js";
import { pathTo } from "../tree/traverse.js";
import type { WindowEngine } from "../window/window-engine.js";
import { dispatch } from "./dispatch.js";
import { hitTest } from "./hit-test.js";
import { localDelta, panEvent, pointerEvent } from "./local-event.js";
import { distance } from "./pointer.js";

/** A longer pause, or a longer move of the pointer, starts a new gesture. */
const GESTURE_GAP_MS = 200;
const GESTURE_SLOP = 10;

/** Something that a gesture can move. */
export interface ScrollTarget {
  readonly handle: ScrollHandle;
  readonly horizontal: boolean;
  readonly vertical: boolean;
}

/** The innermost area on `path` that has room to move along the main direction of a wheel's or a finger's movement. */
export function scrollTargetFor(path: readonly Node[], movement: Point, isPan = false): ScrollTarget | undefined {
  for (let ix = path.length - 1; ix >= 0; ix--) {
    const node = path[ix];
    const forwarded = node.interactivity?.wheelTarget;
    if (!forwarded && !node.scrolls) continue;
    const handle = forwarded?.handle ?? node.scrollHandle;
    const delta = isPan ? localDelta(handle, movement) : movement;
    const sideways = Math.abs(delta.x) > Math.abs(delta.y);
    const horizontal = forwarded?.axis !== "vertical";
    const vertical = forwarded?.axis !== "horizontal";
    const moves = sideways ? horizontal && handle.canScrollBy(delta.x, 0) : vertical && handle.canScrollBy(0, delta.y);
    if (moves) return { handle, horizontal, vertical };
  }
  return undefined;
}

export function scrollTarget({ handle, horizontal, vertical }: ScrollTarget, delta: Point): boolean {
  return handle.scrollBy(horizontal ? delta.x : 0, vertical ? delta.y : 0);
}

interface Gesture {
  time: number;
  readonly position: Point;
  readonly heading: string;
  /** Undefined when it is the page's. */
  readonly target: ScrollTarget | undefined;
}

function headingOf({ x, y }: Point): string {
  return Math.abs(x) > Math.abs(y) ? (x < 0 ? "left" : "right") : y < 0 ? "up" : "down";
}

/** Sends the wheel to listeners and scroll areas. One gesture moves one area, or the page, even past its end. */
export class Wheel {
  private gesture: Gesture | undefined;

  constructor(private readonly engine: WindowEngine) {}

  handle(input: WheelInput): boolean {
    const { engine } = this;
    const { position, delta } = input;
    engine.touch.stopMomentum();
    // Each frame refreshes the hover under a pointer that stands still.
    if (!engine.mouse.position || distance(engine.mouse.position, position) > 0) engine.mouse.moveTo(position);
    const path = this.pathAt(position);
    if (this.tellListeners(path, input)) return true;
    if (input.modifiers.control || (delta.x === 0 && delta.y === 0)) return false;

    const time = engine.app.now();
    let { gesture } = this;
    const heading = headingOf(delta);
    // The page may have nowhere to go either, so a gesture that was left to it ends when it turns.
    if (gesture && !gesture.target && gesture.heading !== heading) gesture = undefined;
    if (!gesture || time - gesture.time > GESTURE_GAP_MS || distance(gesture.position, position) > GESTURE_SLOP) {
      gesture = this.gesture = { time, position, heading, target: scrollTargetFor(path, delta) };
    }
    gesture.time = time;
    if (gesture.target) scrollTarget(gesture.target, delta);
    return gesture.target !== undefined;
  }

  /** What takes only the wheel, such as a mask, comes before what lies under it, but does not hide that. */
  pathAt(position: Point): Node[] {
    const { tree } = this.engine;
    const top = pathTo(hitTest(tree, position, "wheel"), true);
    const under = pathTo(hitTest(tree, position), true);
    return under[0] === top[0] ? [...new Set([...under, ...top])] : top;
  }

  /** Returns whether a listener took the event. */
  tellListeners(path: readonly Node[], input: WheelInput, isPan = false): boolean {
    const stopped = dispatch(path, On.Wheel, (node) => (isPan ? panEvent(node, input) : pointerEvent(node, input)));
    return stopped || this.engine.defaultPrevented;
  }
}
