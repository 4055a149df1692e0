import { On } from "../element/interactivity.js";
import type { Point } from "../geometry.js";
import type { MouseButton, PointerInput } from "../host/platform.js";
import { pathTo } from "../tree/traverse.js";
import type { WindowEngine } from "../window/window-engine.js";
import { dispatch, hasListener } from "./dispatch.js";
import { hitTest } from "./hit-test.js";
import { localDelta, pointerEvent } from "./local-event.js";
import { distance } from "./pointer.js";
import { type ScrollTarget, scrollTarget, scrollTargetFor } from "./wheel.js";

const PAN_SLOP = 8;
const LONG_PRESS_MS = 500;
/** Only so much of the end of a pan counts for its speed. */
const VELOCITY_WINDOW_MS = 100;
/** The time in which momentum falls to 1/e. */
const FRICTION_MS = 325;
/** In pixels a millisecond. */
const MIN_SPEED = 0.02;
const MIN_FLING_SPEED = 0.15;
const MAX_SPEED = 8;

interface Contact {
  readonly down: PointerInput;
  /** "mouse" is a finger that acts as one; "done" is one whose remaining events mean nothing. */
  mode: "undecided" | "pan" | "mouse" | "done";
  readonly stoppedMomentum: boolean;
  target: ScrollTarget | undefined;
  samples: Array<{ readonly time: number; readonly position: Point }>;
  cancelLongPress: (() => void) | undefined;
}

/** Scrolls by a distance in the window, so that the content stays under the finger whatever transforms it. */
function pan(target: ScrollTarget, delta: Point): boolean {
  return scrollTarget(target, localDelta(target.handle, delta));
}

/** Tells taps, long presses and pans apart. Elements hear of a finger only once it is known not to pan. */
export class Touch {
  private contact: Contact | undefined;
  private momentum: object | undefined;

  constructor(private readonly engine: WindowEngine) {}

  handle(input: PointerInput): boolean {
    if (input.type === "down") return this.down(input);
    const { contact } = this;
    if (!contact || input.type === "leave") return false;
    if (input.type === "move") return this.move(contact, input);

    const { mouse } = this.engine;
    this.release();
    if (contact.mode === "mouse") mouse.handle(input);
    else if (input.type === "up" && contact.mode === "pan") this.fling(contact);
    else if (input.type === "up" && contact.mode === "undecided" && !contact.stoppedMomentum) this.tap(contact, "left");
    mouse.moveTo(undefined);
    return false;
  }

  stopMomentum(): void {
    this.momentum = undefined;
  }

  release(): void {
    this.contact?.cancelLongPress?.();
    this.contact = undefined;
  }

  private down(input: PointerInput): boolean {
    const { engine } = this;
    this.release();
    const samples = [{ time: engine.app.now(), position: input.position }];
    const stoppedMomentum = this.momentum !== undefined;
    const contact: Contact = {
      down: input,
      mode: "undecided",
      stoppedMomentum,
      target: undefined,
      samples,
      cancelLongPress: undefined,
    };
    this.contact = contact;
    this.stopMomentum();
    if (pathTo(hitTest(engine.tree, input.position), true).some((node) => node.interactivity?.takesTouch)) {
      contact.mode = "mouse";
      engine.mouse.handle(input);
    } else {
      const longPress = (): boolean => engine.handleEvent(() => this.longPress(contact));
      contact.cancelLongPress = engine.app.runtime.platform.clock.setTimeout(longPress, LONG_PRESS_MS);
    }
    return true;
  }

  private move(contact: Contact, input: PointerInput): boolean {
    const { wheelRouter, mouse, app } = this.engine;
    if (contact.mode === "mouse") {
      mouse.handle(input);
      return true;
    }
    if (contact.mode === "done") return false;
    const last = contact.samples[contact.samples.length - 1].position;
    const delta = { x: last.x - input.position.x, y: last.y - input.position.y };
    if (contact.mode === "undecided" && distance(contact.down.position, input.position) < PAN_SLOP) return false;

    const path = wheelRouter.pathAt(contact.down.position);
    const taken = wheelRouter.tellListeners(
      path,
      { position: input.position, delta, modifiers: input.modifiers },
      true,
    );
    if (contact.mode === "undecided") {
      contact.cancelLongPress?.();
      contact.target = taken ? undefined : scrollTargetFor(path, delta, true);
      contact.mode = taken || contact.target ? "pan" : "done";
    }
    const time = app.now();
    contact.samples = [
      ...contact.samples.filter((sample) => time - sample.time <= VELOCITY_WINDOW_MS),
      { time, position: input.position },
    ];
    if (contact.target && !taken) pan(contact.target, delta);
    return contact.mode === "pan";
  }

  private tap({ down }: Contact, button: MouseButton): void {
    const { engine } = this;
    engine.mouse.handle({ ...down, button });
    engine.settle();
    engine.defaultPrevented = false;
    engine.mouse.handle({ ...down, button, type: "up" });
  }

  private longPress(contact: Contact): boolean {
    const { mouse, tree } = this.engine;
    const { position, modifiers } = contact.down;
    const path = pathTo(hitTest(tree, position), true);
    contact.mode = "done";
    if (path.some((node) => hasListener(node, On.LongPress))) {
      dispatch(path, On.LongPress, (node) => pointerEvent(node, { position, modifiers }));
    } else if (path.some((node) => node.interactivity?.drag)) {
      contact.mode = "mouse";
      mouse.handle(contact.down);
    } else {
      this.tap(contact, "right");
    }
    return true;
  }

  private fling({ target, samples }: Contact): void {
    const { app, window } = this.engine;
    let time = app.now();
    const recent = samples.filter((sample) => time - sample.time <= VELOCITY_WINDOW_MS);
    const [first] = recent;
    const last = recent.at(-1);
    if (!target || !last || last.time === first.time || app.preferences().reducedMotion) return;
    const span = last.time - first.time;
    const moved = distance(first.position, last.position);
    let speed = Math.min(MAX_SPEED, moved / span);
    if (speed < MIN_FLING_SPEED) return;
    const x = (first.position.x - last.position.x) / moved;
    const y = (first.position.y - last.position.y) / moved;

    const momentum = {};
    const { jumps } = target.handle;
    this.momentum = momentum;
    const step = (): void => {
      if (this.momentum === momentum && target.handle.jumps !== jumps) this.stopMomentum();
      if (this.momentum !== momentum) return;
      const elapsed = app.now() - time;
      time += elapsed;
      const decay = Math.exp(-elapsed / FRICTION_MS);
      const travel = speed * FRICTION_MS * (1 - decay);
      speed *= decay;
      const stuck = travel > 0 && !pan(target, { x: x * travel, y: y * travel });
      if (stuck || speed < MIN_SPEED) this.stopMomentum();
      else window.onNextFrame(step);
    };
    window.onNextFrame(step);
  }
}
