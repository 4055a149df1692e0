import {
  type AppContext,
  type Context,
  clamp,
  type Entity,
  type Focusable,
  type FocusHandle,
  type Subscription,
  type Window,
} from "../../core/index.js";
import { createState } from "../common/create-state.js";
import { decimalsOf } from "../common/decimals.js";
import { InputState } from "../input/input-state.js";
import { bindNumberInputKeys } from "./actions.js";
import { LocaleNumber } from "./locale-number.js";

const REPEAT_DELAY_MS = 400;
const REPEAT_MS = 60;

/** What a {@link NumberInputState} emits. */
export type NumberInputEvent =
  /** The user changed the number. It is `undefined` while the text is empty or not a number. */
  | { readonly type: "Change"; readonly value: number | undefined }
  | { readonly type: "PressEnter"; readonly secondary: boolean }
  | { readonly type: "Focus" | "Blur" };

/** The number, limits and text of a `NumberInput`. */
export class NumberInputState implements Focusable {
  /** Gives `cx.subscribe` the type of its events. It holds no value. */
  declare readonly emits: NumberInputEvent;
  /** @internal */ readonly input: Entity<InputState>;
  /** @internal */ least = -Infinity;
  /** @internal */ most = Infinity;
  private stride = 1;
  private digits: number | undefined;
  private language: string;
  private numbers: LocaleNumber;
  /** As it was typed or given, before limits and precision. */
  private number: number | undefined;
  private explain = (example: string): string => `Enter a number, such as ${example}.`;
  private repeat: Subscription | undefined;

  constructor(
    private readonly window: Window,
    private readonly cx: Context<NumberInputState>,
  ) {
    this.language = cx.preferences().locale;
    this.numbers = new LocaleNumber(this.language, undefined);
    this.input = cx.new<InputState>((own) => new InputState(window, own).validate(() => this.error()));
    bindNumberInputKeys(cx);
    cx.subscribe(this.input, (_state, _input, event) => {
      if (event.type === "Change") return this.change(this.numbers.parse(event.value));
      if (event.type !== "Focus" && this.number !== undefined) this.showNumber();
      if (event.type === "Blur") this.stopRepeating();
      cx.emit(event);
    });
  }

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create(
    window: Window,
    cx: AppContext,
    configure?: (state: NumberInputState) => unknown,
  ): Entity<NumberInputState> {
    return createState<NumberInputState>(cx, (own) => new NumberInputState(window, own), configure);
  }

  /** The least value. Steps count from it. */
  min(min: number): this {
    return this.limit(min, this.most);
  }

  /** The greatest value. */
  max(max: number): this {
    return this.limit(this.least, max);
  }

  /** How far the arrow keys and the buttons go; 1 by default. */
  step(step: number): this {
    if (!(step > 0 && step < Infinity)) throw new Error(`step(): expected a number above 0, got ${step}`);
    this.stride = step;
    return this;
  }

  /** Rounds to so many decimal places, and always shows them. 0 makes whole numbers. */
  precision(digits: number): this {
    if (!(Number.isInteger(digits) && digits >= 0 && digits <= 20)) {
      throw new Error(`precision(): expected a whole number from 0 to 20, got ${digits}`);
    }
    this.digits = digits;
    return this.locale(this.language);
  }

  /** How numbers are written and read, such as "de-DE"; the user's own by default. */
  locale(locale: string): this {
    this.numbers = new LocaleNumber(locale, this.digits);
    this.language = locale;
    return this.showNumber();
  }

  /** The number to start with. */
  defaultValue(value: number | undefined): this {
    if (value !== undefined && !Number.isFinite(value)) {
      throw new Error(`NumberInputState: the value must be a finite number or undefined, not ${value}`);
    }
    this.number = value;
    return this.showNumber();
  }

  /** What shows while the text is empty. */
  placeholder(text: string): this {
    this.input.read(this.cx).placeholder(text);
    return this;
  }

  /** Words the error for a text that is not a number. `example` is one in the locale's form. */
  invalidMessage(message: (example: string) => string): this {
    this.explain = message;
    return this;
  }

  /** The number, within the limits. `undefined` while the text is empty or not a number. */
  value(): number | undefined {
    const { number, digits } = this;
    if (number === undefined) return undefined;
    return clamp(digits === undefined ? number : round(number, digits), this.least, this.most);
  }

  /** Says so if the text is not a number. */
  error(): string | undefined {
    const isWrong = this.number === undefined && this.input.read(this.cx).value().trim() !== "";
    return isWrong
      ? this.explain(this.numbers.format(clamp(this.digits === 0 ? 15 : 1.5, this.least, this.most)))
      : undefined;
  }

  /** Sets the number, or empties the field. It emits no `Change`. */
  setValue(value: number | undefined, _window?: Window, _cx?: AppContext): void {
    this.defaultValue(value).cx.notify();
  }

  /** Goes `count` steps up, or down if it is negative, as the user can. An empty field starts nearest to 0. */
  stepBy(count: number, _window?: Window, _cx?: AppContext): void {
    if (!Number.isInteger(count)) throw new Error(`stepBy(): expected a whole number of steps, got ${count}`);
    const { least, most, stride } = this;
    const from = this.value();
    const base = Number.isFinite(least) ? least : 0;
    const steps = round(((from ?? 0) - base) / stride, 8);
    const next = base + ((count > 0 ? Math.floor(steps) : Math.ceil(steps)) + count) * stride;
    const exact = round(next, Math.max(decimalsOf(base), decimalsOf(stride)));
    this.change(clamp(from === undefined && (least > 0 || most < 0) ? 0 : exact, least, most));
    this.showNumber();
  }

  /** The handle that has the focus while the user types here. */
  focusHandle(_cx?: AppContext): FocusHandle {
    return this.input.read(this.cx).focusHandle();
  }

  /** Moves the focus here. */
  focus(window: Window, _cx?: AppContext): void {
    window.focus(this.focusHandle());
  }

  /** @internal Steps now, and goes on until the limit or `stopRepeating`. */
  startRepeating(count: number, delay = REPEAT_DELAY_MS): void {
    const before = this.value();
    this.stopRepeating();
    this.stepBy(count, this.window, this.cx);
    if (this.value() === before) return;
    this.repeat = this.cx.setTimeout(() => {
      // No element tracks the handle once the field is disabled or gone.
      if (this.focusHandle().isShown(this.window)) this.startRepeating(count, REPEAT_MS);
    }, delay);
  }

  /** @internal */
  stopRepeating(): void {
    this.repeat?.dispose();
  }

  private limit(least: number, most: number): this {
    if (!(least <= most)) throw new Error(`NumberInputState: min (${least}) must not be above max (${most})`);
    this.least = least;
    this.most = most;
    // The number pads of phones have no minus sign.
    this.input.read(this.cx).inputMode(least >= 0 ? "decimal" : undefined);
    return this.showNumber();
  }

  private change(number: number | undefined): void {
    const before = this.value();
    this.number = number;
    this.cx.notify();
    if (this.value() !== before) this.cx.emit({ type: "Change", value: this.value() });
  }

  private showNumber(): this {
    const value = this.value();
    const text = value === undefined ? "" : this.numbers.format(value);
    const input = this.input.read(this.cx);
    if (input.value() !== text) input.setValue(text, this.window, this.cx);
    return this;
  }
}

/** Shifts the decimal point in the text, since 1.005 times 100 is less than 100.5. */
function round(value: number, digits: number): number {
  if (decimalsOf(value) <= digits) return value;
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
  const shifted = Math.round(Number(`${mantissa}e${Number(exponent) + digits}`));
  return Math.sign(value) * Number(`${shifted}e-${digits}`) + 0;
}
