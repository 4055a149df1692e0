import {
  type App,
  type Entity,
  type FocusHandle,
  localEvent,
  type MouseDownEvent,
  type Point,
  type Window,
} from "../../core/index.js";
import type { SliderState, Thumb } from "./state.js";

/** What lasts of a shown slider from one render to the next. */
export class Grip {
  dragged: Thumb | undefined;
  isDisabled = false;

  constructor(readonly focus: readonly [FocusHandle, FocusHandle]) {}
}

/** The slider that was pressed. */
export interface DragSubject {
  readonly state: Entity<SliderState>;
  readonly grip: Entity<Grip>;
  readonly vertical: boolean;
  /** The thumb's diameter in pixels. */
  readonly diameter: number;
}

/** A press on a thumb takes hold of it where it is. A press on the track brings the nearer thumb there first. */
export function startDrag(subject: DragSubject, event: MouseDownEvent, window: Window, cx: App): void {
  const { vertical, diameter } = subject;
  const { bounds, position } = localEvent(event);
  const { x, y, width, height } = bounds;
  const travel = Math.max(1, (vertical ? height : width) - diameter);
  const fractionAt = (at: Point): number => ((vertical ? y + height - at.y : at.x - x) - diameter / 2) / travel;
  const [state, grip] = [subject.state.downgrade(), subject.grip.downgrade()];
  const scale = subject.state.read(cx).resolveScale();
  const before = subject.state.read(cx).value();
  const places = [scale.fractionOf(before.start()), scale.fractionOf(before.end())];

  const pressed = fractionAt(position);
  let thumb: Thumb = before.isRange() && pressed > (places[0] + places[1]) / 2 ? 1 : 0;
  const reach = diameter / 2 + (event.pointerType === "touch" ? 8 : 0);
  const onThumb = Math.abs(pressed - places[thumb]) * travel <= reach;
  const grabOffset = onThumb ? pressed - places[thumb] : 0;
  // Of two thumbs that look like one, the first movement says which is meant.
  let undecided = onThumb && before.isRange() && (places[1] - places[0]) * travel < 2;
  let hasMoved = false;

  const hold = (held: Thumb | undefined): void => {
    grip.update(cx, (grip, cx) => {
      grip.dragged = held;
      if (held !== undefined) window.focus(grip.focus[held], { reveal: false });
      cx.notify();
    });
  };
  const moveTo = (fraction: number): void => {
    // A slider that is no longer shown has no grip.
    if (grip.upgrade()?.read(cx).isDisabled ?? true) return;
    state.update(cx, (state, cx) => state.moveThumb(thumb, scale.valueAt(fraction - grabOffset), window, cx));
  };

  hold(thumb);
  if (!onThumb) moveTo(pressed);
  window.capturePointer({
    cursor: "grabbing",
    onMove: (move) => {
      const fraction = fractionAt(localEvent(move).position);
      hasMoved ||= fraction !== pressed;
      if (!hasMoved) return;
      if (undecided && scale.valueAt(fraction - grabOffset) !== scale.valueAt(pressed - grabOffset)) {
        undecided = false;
        thumb = fraction > pressed ? 1 : 0;
        hold(thumb);
      }
      moveTo(fraction);
    },
    onEnd: ({ cancelled }) => {
      hold(undefined);
      state.update(cx, (state, cx) => {
        if (cancelled) state.change(before, window, cx);
        else cx.emit({ type: "Release", value: state.value() });
      });
    },
  });
}
