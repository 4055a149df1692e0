import { clamp } from "../../core/index.js";
import { decimalsOf } from "../common/decimals.js";

/** How values are spread along a slider's track. */
export const SliderScale = {
  /** Equal distances add equal amounts. */
  Linear: "linear",
  /** Equal distances multiply the value by equal factors, which gives small values more room. */
  Logarithmic: "logarithmic",
} as const;

/** How values are spread along a slider's track. */
export type SliderScale = (typeof SliderScale)[keyof typeof SliderScale];

/** A slider's settings. */
export interface ScaleSettings {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly scale: SliderScale;
}

/** The values that a slider can take, and where on the track they lie. */
export class Scale {
  readonly min: number;
  readonly max: number;
  private readonly step: number;
  private readonly logarithmic: boolean;
  private readonly decimals: number;

  constructor({ min, max, step, scale }: ScaleSettings) {
    this.logarithmic = scale === SliderScale.Logarithmic;
    if (min > max) throw new Error(`SliderState: the minimum (${min}) is above the maximum (${max})`);
    if (this.logarithmic && min <= 0) {
      throw new Error(`SliderState: a logarithmic scale needs a minimum above 0, got ${min}`);
    }
    this.min = min;
    this.max = max;
    this.step = step;
    this.decimals = Math.min(100, Math.max(decimalsOf(step), decimalsOf(min)));
  }

  /** How far along the track `value` lies, from 0 to 1. */
  fractionOf(value: number): number {
    const { min, max } = this;
    if (min === max) return 0;
    return this.logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  /** The value at a fraction of the track, snapped. */
  valueAt(fraction: number): number {
    const { min, max } = this;
    if (fraction >= 1) return max;
    return this.snap(this.logarithmic ? min * (max / min) ** fraction : min + (max - min) * fraction);
  }

  /** The nearest of the steps and the maximum, which need not be on a step. */
  snap(value: number): number {
    const within = clamp(value, this.min, this.max);
    const stepped = this.atStep(Math.round((within - this.min) / this.step));
    return this.max - within <= Math.abs(stepped - within) ? this.max : stepped;
  }

  /** The next value up or down. */
  stepFrom(value: number, direction: 1 | -1): number {
    const nearest = Math.round((value - this.min) / this.step);
    const isBeyond = (this.atStep(nearest) - value) * direction > 0;
    return this.atStep(isBeyond ? nearest : nearest + direction);
  }

  /** The value a tenth of the track up or down, and at least a step away. */
  pageFrom(value: number, direction: 1 | -1): number {
    const paged = this.valueAt(this.fractionOf(value) + direction / 10);
    return paged === value ? this.stepFrom(value, direction) : paged;
  }

  private atStep(count: number): number {
    // Adding 0 turns -0 into 0.
    return clamp(Number((this.min + count * this.step).toFixed(this.decimals)), this.min, this.max) + 0;
  }
}
