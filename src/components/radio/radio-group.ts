import type { App, Context, ElementId, FocusHandle, IntoElement, Listener, Window } from "../../core/index.js";
import { div } from "../../elements/index.js";
import { type FieldStatus, FormControl } from "../common/field-control.js";
import { reportRejection } from "../common/thenables.js";
import { bindRadioKeys, RadioAction } from "./actions.js";
import { Radio } from "./radio.js";

class Own<Value> {
  handles = new Map<Value, FocusHandle>();

  constructor(
    public value: Value | undefined,
    readonly cx: Context<Own<Value>>,
  ) {}
}

/** A choice of one among a few. Name it with `ariaLabel`, or put it in a `Field`. */
export class RadioGroup<Value extends string | number = string> extends FormControl {
  private radios: readonly Radio<Value>[] = [];
  private given: { readonly value: Value | undefined } | undefined;
  private initial: Value | undefined;
  private isRow = false;
  private tracked: FocusHandle | undefined;
  private changeListener: Listener<Value> | undefined;

  constructor(id: ElementId) {
    super();
    this.elementId = id;
  }

  /** Adds a choice. A bare value is its own label. */
  child(choice: Radio<Value> | Value): this {
    const radio = choice instanceof Radio ? choice : new Radio(choice);
    if (typeof radio.value !== "string" && typeof radio.value !== "number") {
      throw new Error("RadioGroup.child(): expected a Radio, a string or a number");
    }
    if (this.radios.some(({ value }) => value === radio.value)) {
      throw new Error(`RadioGroup.child(): two radios have the value ${JSON.stringify(radio.value)}`);
    }
    this.radios = [...this.radios, radio];
    return this;
  }

  /** Adds several choices. */
  children(choices: Iterable<Radio<Value> | Value>): this {
    for (const choice of choices) this.child(choice);
    return this;
  }

  /** The value to show as chosen, or `undefined` for none. Without this call, the group keeps its own. */
  selected(value: Value | undefined): this {
    this.given = { value };
    return this;
  }

  /** How a group that keeps its own value starts. */
  defaultSelected(value: Value): this {
    this.initial = value;
    return this;
  }

  /** Sets the radios in a row that wraps. */
  horizontal(horizontal = arguments.length === 0): this {
    this.isRow = horizontal;
    return this;
  }

  /** The user chose another value. */
  onChange(listener: Listener<Value>): this {
    this.changeListener = listener;
    return this;
  }

  /** Ties `handle` to the group. Focusing it focuses the radio that Tab would reach. */
  override trackFocus(handle: FocusHandle): this {
    this.tracked = handle;
    return this;
  }

  /** Tells a `Field` that it is empty while no radio is selected. */
  fieldStatus(cx: App): FieldStatus {
    const own = this.linkedState(cx);
    const value: unknown = this.given ? this.given.value : own instanceof Own ? own.value : this.initial;
    return { empty: !this.radios.some((radio) => radio.value === value), value };
  }

  /** Builds the group. */
  render(window: Window, cx: App): IntoElement {
    bindRadioKeys(cx);
    const entity = window.useKeyedState<Own<Value>>("own", cx, (_, context) => new Own(this.initial, context));
    const own = entity.read(cx);
    if (this.fieldLink) this.fieldLink.own = entity;
    const current = this.given ? this.given.value : own.value;
    const choices = this.radios.map((radio) => ({ radio, focus: own.handles.get(radio.value) ?? cx.focusHandle() }));
    own.handles = new Map(choices.map(({ radio, focus }) => [radio.value, focus]));
    const enabled = choices.filter(({ radio }) => !this.isDisabled && !radio.isDisabled);
    const focused = enabled.find(({ focus }) => focus.isFocused(window));
    const tabStop = focused ?? enabled.find(({ radio }) => radio.value === current) ?? enabled[0];

    const select = (value: Value): void => {
      if (value === current) return;
      own.value = value;
      own.cx.notify();
      reportRejection(cx, this.changeListener?.(value, window, cx));
    };
    const step = (by: number) => (): void => {
      const from = enabled.findIndex(({ focus }) => focus === window.focused());
      const next = from < 0 ? undefined : enabled.at((from + by) % enabled.length);
      if (next) {
        window.focus(next.focus);
        select(next.radio.value);
      } else cx.propagate();
    };
    const radios = choices.map((choice) => {
      const radio = choice.radio.copy();
      radio.seat = {
        checked: radio.value === current,
        disabled: !enabled.includes(choice),
        invalid: this.isInvalid,
        isTabStop: choice === tabStop,
        size: this.componentSize,
        focus: choice.focus,
        select: () => select(radio.value),
      };
      return radio;
    });
    const root = this.isRow ? div().flex().flexWrap() : div().flexCol();
    if (this.tracked && tabStop) {
      root
        .trackFocus(this.tracked)
        .tabStop(false)
        .onFocus(() => window.focus(tabStop.focus));
    }
    return root
      .itemsStart()
      .gapX5()
      .gapY2()
      .role("radiogroup")
      .aria({ orientation: this.isRow ? "horizontal" : "vertical", disabled: this.isDisabled || undefined })
      .keyContext("RadioGroup")
      .onAction(RadioAction.SelectNext, step(1))
      .onAction(RadioAction.SelectPrevious, step(-1))
      .refine(this)
      .children(radios)
      .children(this.childElements);
  }
}
