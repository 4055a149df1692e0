import { type AppContext, type Context, clamp, type Entity, type Window } from "../../core/index.js";
import { createState } from "../common/create-state.js";
import { Scale, type ScaleSettings, SliderScale } from "./scale.js";
import { SliderValue, type SliderValueLike } from "./value.js";

/** `Change`: the user changed the value. `Release`: the user let go of the slider, or moved it by a key. */
export interface SliderEvent {
  readonly type: "Change" | "Release";
  /** The value as it is now. */
  readonly value: SliderValue;
}

/** 0 for the only or the lower thumb, 1 for the upper. */
export type Thumb = 0 | 1;

/** A slider's value and limits. The builder methods work in any order: they are compared when the state is first used. */
export class SliderState {
  /** Gives `cx.subscribe` the type of its events. It holds no value. */
  declare readonly emits: SliderEvent;
  private settings: ScaleSettings = { min: 0, max: 100, step: 1, scale: SliderScale.Linear };
  /** Kept as it was given, since the limits that it must fit may not all be set yet. */
  private given: SliderValue | undefined;

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create(cx: AppContext, configure?: (state: SliderState) => unknown): Entity<SliderState> {
    return createState<SliderState>(cx, () => new SliderState(), configure);
  }

  /** The least value; 0 by default. */
  min(min: number): this {
    this.settings = { ...this.settings, min: checkFinite(min, "min") };
    return this;
  }

  /** The greatest value; 100 by default. It can be reached even if it is not on a step. */
  max(max: number): this {
    this.settings = { ...this.settings, max: checkFinite(max, "max") };
    return this;
  }

  /** The distance between values, counted from the minimum; 1 by default. */
  step(step: number): this {
    if (checkFinite(step, "step") <= 0) throw new Error(`step(): the step must be above 0, got ${step}`);
    this.settings = { ...this.settings, step };
    return this;
  }

  /** Linear by default. A logarithmic scale needs a minimum above 0. */
  scale(scale: SliderScale): this {
    if (!Object.values(SliderScale).includes(scale)) {
      throw new Error(`scale(): expected SliderScale.Linear or SliderScale.Logarithmic, got ${String(scale)}`);
    }
    this.settings = { ...this.settings, scale };
    return this;
  }

  /** The first value; the minimum by default. A pair makes it a range slider. */
  defaultValue(value: SliderValueLike): this {
    this.given = SliderValue.from(value);
    return this;
  }

  /** The value, within the limits and on a step. */
  value(): SliderValue {
    const scale = this.resolveScale();
    const given = this.given ?? SliderValue.from(scale.min);
    const start = scale.snap(given.start());
    return SliderValue.from(given.isRange() ? [start, scale.snap(given.end())] : start);
  }

  /** Sets the value, or the nearest that the limits and the step allow. It emits no `Change`. */
  setValue(value: SliderValueLike, _window: Window, cx: Context<SliderState>): void {
    this.given = SliderValue.from(value);
    this.given = this.value();
    cx.notify();
  }

  /** @internal The user set the value. */
  change(value: SliderValueLike, window: Window, cx: Context<SliderState>): void {
    const before = this.value();
    this.setValue(value, window, cx);
    if (!this.value().equals(before)) cx.emit({ type: "Change", value: this.value() });
  }

  /** @internal */
  resolveScale(): Scale {
    return new Scale(this.settings);
  }

  /** @internal */
  thumbValue(thumb: Thumb): number {
    return thumb === 0 ? this.value().start() : this.value().end();
  }

  /** @internal Each thumb stops at the other. */
  thumbLimits(thumb: Thumb): [min: number, max: number] {
    const { min, max } = this.settings;
    const value = this.value();
    return value.isSingle() ? [min, max] : thumb === 0 ? [min, value.end()] : [value.start(), max];
  }

  /** @internal */
  moveThumb(thumb: Thumb, to: number, window: Window, cx: Context<SliderState>): void {
    const value = this.value();
    const moved = clamp(to, ...this.thumbLimits(thumb));
    this.change(value.isSingle() ? moved : thumb === 0 ? [moved, value.end()] : [value.start(), moved], window, cx);
  }
}

function checkFinite(value: number, call: string): number {
  if (!Number.isFinite(value)) throw new Error(`${call}(): expected a finite number, got ${String(value)}`);
  return value;
}
