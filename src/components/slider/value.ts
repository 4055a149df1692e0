import { Range } from "../../core/index.js";

/** A number, the two ends of a range as a pair or a `Range`, or a {@link SliderValue}. */
export type SliderValueLike = number | readonly [start: number, end: number] | Range | SliderValue;

/** What a slider is set to: one number, or a range. It never changes. */
export class SliderValue {
  private constructor(
    private readonly low: number,
    private readonly high: number | undefined,
  ) {}

  /** Converts a number, a pair or a `Range`. The two ends are put in order. */
  static from(value: SliderValueLike): SliderValue {
    if (value instanceof SliderValue) return value;
    if (value instanceof Range) return SliderValue.from([value.start, value.end]);
    if (typeof value === "number" && !Number.isNaN(value)) return new SliderValue(value, undefined);
    if (
      Array.isArray(value) &&
      value.length === 2 &&
      value.every((end) => typeof end === "number" && !Number.isNaN(end))
    ) {
      return new SliderValue(Math.min(...value), Math.max(...value));
    }
    const given = Array.isArray(value) ? `[${value.join(", ")}]` : typeof value === "string" ? `"${value}"` : value;
    throw new Error(`A slider's value is a number or a pair of numbers, got ${given}`);
  }

  /** The number, or the lower end of the range. */
  start(): number {
    return this.low;
  }

  /** The number, or the upper end of the range. */
  end(): number {
    return this.high ?? this.low;
  }

  /** Whether it is one number. */
  isSingle(): boolean {
    return this.high === undefined;
  }

  /** Whether it is a range. */
  isRange(): boolean {
    return this.high !== undefined;
  }

  /** Whether both are of one kind, with the same numbers. */
  equals(other: SliderValue): boolean {
    return this.low === other.low && this.high === other.high;
  }

  /** The number or the pair, as `from` takes it. */
  toJSON(): number | [start: number, end: number] {
    return this.high === undefined ? this.low : [this.low, this.high];
  }

  /** "42", or "20..80". */
  toString(): string {
    return this.high === undefined ? String(this.low) : `${this.low}..${this.high}`;
  }
}
