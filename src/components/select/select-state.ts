import type { AppContext, Context, Entity, Focusable, FocusHandle, Window } from "../../core/index.js";
import { createState } from "../common/create-state.js";
import { bindSelectKeys } from "./actions.js";
import { SelectModel } from "./model.js";
import { Catalog, type SelectOption, type SelectOptions } from "./options.js";

/** What a {@link SelectState} emits. */
export type SelectEvent =
  /** The user changed the choice. `value` is the first of `values`. */
  | { readonly type: "Change"; readonly value: string | undefined; readonly values: readonly string[] }
  | { readonly type: "Open" | "Close" };

/** The options and the value of a `Select`. */
export class SelectState<O extends SelectOption = SelectOption> implements Focusable {
  /** Gives `cx.subscribe` the type of its events. It holds no value. */
  declare readonly emits: SelectEvent;
  /** @internal */
  readonly model: SelectModel<O>;

  constructor(window: Window, cx: Context<SelectState<O>>) {
    this.model = new SelectModel(window, cx);
    bindSelectKeys(cx);
  }

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create<O extends SelectOption = SelectOption>(
    window: Window,
    cx: AppContext,
    configure?: (state: SelectState<O>) => unknown,
  ): Entity<SelectState<O>> {
    return createState<SelectState<O>>(cx, (own) => new SelectState(window, own), configure);
  }

  /** The options to start with. */
  options(options: SelectOptions<O>): this {
    this.model.setCatalog(new Catalog(options, "options"));
    return this;
  }

  /** Lets the user choose several options. */
  multiple(multiple = arguments.length === 0): this {
    const { model } = this;
    if (!multiple && model.chosen.size > 1) throw new Error("multiple(false): several options are chosen");
    model.multiple = multiple;
    return this;
  }

  /** Puts a search field above the list. */
  searchable(searchable = arguments.length === 0): this {
    this.model.setSearchable(searchable);
    return this;
  }

  /** The value to start with, or after `multiple()` the values. */
  defaultValue(value: string | readonly string[] | undefined): this {
    this.model.setValues(this.checkValues(value, "defaultValue"));
    return this;
  }

  /** Replaces the options. The value stays, also if no option has it now. */
  setOptions(options: SelectOptions<O>, _window?: Window, _cx?: AppContext): void {
    this.model.setCatalog(new Catalog(options, "setOptions"));
  }

  /** Replaces the value or values; `undefined` clears them. It emits no `Change`. */
  setValue(value: string | readonly string[] | undefined, _window?: Window, _cx?: AppContext): void {
    this.model.setValues(this.checkValues(value, "setValue"));
  }

  /** The value, or the first of several. */
  value(): string | undefined {
    return this.model.chosen.keys().next().value;
  }

  /** The values, in the order in which they were chosen. */
  values(): string[] {
    return [...this.model.chosen.keys()];
  }

  /** The chosen options. A value that no option ever had is left out. */
  selectedOptions(): O[] {
    return [...this.model.chosen.values()].filter((option) => option !== undefined);
  }

  /** Whether the list shows. */
  isOpen(): boolean {
    return this.model.isOpen;
  }

  /** Shows the list, and takes the focus. */
  open(_window?: Window, _cx?: AppContext): void {
    this.model.open();
  }

  /** Hides the list. */
  close(_window?: Window, _cx?: AppContext): void {
    this.model.close();
  }

  /** The handle of the select itself. */
  focusHandle(_cx?: AppContext): FocusHandle {
    return this.model.focus;
  }

  /** Moves the focus here. */
  focus(window: Window, _cx?: AppContext): void {
    window.focus(this.model.focus);
  }

  private checkValues(value: string | readonly string[] | undefined, call: string): readonly string[] {
    const values = value === undefined ? [] : typeof value === "string" ? [value] : value;
    if (!Array.isArray(values) || values.some((one) => typeof one !== "string")) {
      throw new Error(`${call}(): expected a string, an array of strings or undefined, got ${String(value)}`);
    }
    if (values.length > 1 && !this.model.multiple) {
      throw new Error(`${call}(): got ${values.length} values; call multiple() first`);
    }
    return values;
  }
}
