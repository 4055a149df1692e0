import { Calendar as CalendarIcon } from "lucide";
import {
  type App,
  type Context,
  type Entity,
  type FocusHandle,
  type IntoElement,
  localEvent,
  type Window,
} from "../../core/index.js";
import { type Div, div } from "../../elements/index.js";
import { checkMonthCount } from "../calendar/state.js";
import { checkOwnHandle, checkStateEntity } from "../common/checks.js";
import { type FieldStatus, FormControl } from "../common/field-control.js";
import { CONTROL } from "../common/look.js";
import { InputAction } from "../input/actions.js";
import { Input } from "../input/input.js";
import { fieldButton } from "../input/look.js";
import type { BuildMenu } from "../menu/popup-menu.js";
import { DatePickerAction } from "./actions.js";
import { popup } from "./popup.js";
import type { DateRangePreset } from "./preset.js";
import type { DatePickerState } from "./state.js";

/** What lasts of a shown picker from one render to the next. */
class Shown {
  /** The room that the error message takes below the field. */
  messageHeight = 0;

  constructor(state: Entity<DatePickerState>, cx: Context<Shown>) {
    cx.onRelease((_shown, cx) => state.downgrade().update(cx, (state) => state.setOpen(false)));
  }
}

/** A field for a day or a range, to type or to pick from a calendar. Its styles, listeners and ARIA go to the field. */
export class DatePicker extends FormControl {
  private hint: string | undefined;
  private offered: readonly DateRangePreset[] = [];
  private monthCount: number | undefined;
  private isCleanable = false;
  private hasAppearance = true;
  private menu: BuildMenu | undefined;

  constructor(private readonly state: Entity<DatePickerState>) {
    super();
    checkStateEntity(state, "DatePicker");
    this.elementId = `date-picker ${state.entityId}`;
  }

  /** What shows while the text is empty; by default the form to type in, such as "mm/dd/yyyy". */
  placeholder(text: string): this {
    this.hint = text;
    return this;
  }

  /** Days or ranges to offer beside the calendar. */
  presets(presets: readonly DateRangePreset[]): this {
    this.offered = presets;
    return this;
  }

  /** How many months the calendar shows if the window has room: by default 1, and 2 for a range. */
  numberOfMonths(count: number): this {
    this.monthCount = checkMonthCount(count, "numberOfMonths");
    return this;
  }

  /** Shows a button that clears the date. */
  cleanable(cleanable = arguments.length === 0): this {
    this.isCleanable = cleanable;
    return this;
  }

  /** With `false`, leaves out the field's border, fill, ring, padding, height and text size. */
  appearance(styled = true): this {
    this.hasAppearance = styled;
    return this;
  }

  /** Throws for any handle but the state's own `focusHandle()`, which it tracks already. */
  override trackFocus(handle: FocusHandle): this {
    checkOwnHandle(handle, this.state.read(), "DatePicker");
    return this;
  }

  /** Replaces the menu of Cut, Copy, Paste and Select all. */
  override contextMenu(build: BuildMenu): this {
    this.menu = build;
    return this;
  }

  /** Tells a `Field` whether there is text, and what is wrong with it. The field then shows that, not the picker. */
  fieldStatus(cx: App): FieldStatus {
    const state = this.state.read(cx);
    state.hasField = true;
    const text = state.text();
    return { empty: text.trim() === "", value: text, error: state.error(), finished: state.shownError() !== undefined };
  }

  /** Builds the field, and the popup while it is open. */
  render(window: Window, cx: App): IntoElement {
    const state = this.state.read(cx);
    const shown = window.useKeyedState<Shown>("shown", cx, (_window, own) => new Shown(this.state, own));
    const isSingle = state.date().isSingle();
    const misfit = this.offered.find(({ date }) => isSingle && !date.isSingle());
    if (misfit) throw new Error(`presets(): "${misfit.label}" is a range; make the state with DatePickerState.range()`);
    if (this.isDisabled && state.isOpen()) window.afterLayout(() => state.setOpen(false));
    if (this.fieldLink && !this.isDisabled) this.fieldLink.commit = () => state.commit();
    const isOpen = state.isOpen() && !this.isDisabled;
    const error = state.shownError();
    const popupId = `date-picker-${this.state.entityId}-popup`;
    const hasFocus = (): boolean => window.focused() === state.focusHandle();

    const input = new Input(state.input)
      .withSize(this.componentSize)
      .appearance(this.hasAppearance)
      .whenSome(this.menu, (field, build) => field.contextMenu(build))
      .disabled(this.isDisabled)
      .cleanable(this.isCleanable)
      .placeholder(this.hint ?? state.placeholder())
      .when(this.isInvalid || error, (field) => field.invalid())
      .role("combobox")
      .aria({ hasPopup: "dialog", expanded: isOpen, description: error })
      .ariaControls(isOpen ? popupId : undefined)
      .keyContext("DatePicker")
      .onMouseDown("left", () => state.setOpen(false))
      .onAction(DatePickerAction.Open, () => (hasFocus() ? state.setOpen(true) : cx.propagate()))
      .onAction(DatePickerAction.Cancel, () => (hasFocus() && state.revert()) || cx.propagate())
      // The date is taken before a form around the field hears of Enter.
      .onAction(InputAction.Confirm, () => {
        if (hasFocus()) state.commit();
        cx.propagate();
      })
      .suffix(this.button(state, window, cx))
      .refine(this);
    if (error && !state.hasField) this.showError(input, error, shown, window, cx);
    if (isOpen) {
      const months = this.monthCount ?? (isSingle ? 1 : 2);
      input.attach(
        popup(state, { ariaId: popupId, size: this.componentSize, months, presets: this.offered }, window, cx),
      );
    }
    return this.childElements.reduce<Input>((host, child) => host.attach(child), input);
  }

  private button(state: DatePickerState, window: Window, cx: App): Div {
    const { chooseDate } = state.words;
    const button = fieldButton(chooseDate, CalendarIcon, CONTROL[this.componentSize], cx.theme(), !this.isDisabled);
    if (this.isDisabled) return button.ariaDisabled(true).cursorNotAllowed();
    return button
      .p1()
      .mxNeg1()
      .ariaExpanded(state.isOpen())
      .onMouseDown("left", ({ pointerType }) => {
        cx.stopPropagation();
        // Focusing the field would take the keys from the open popup, and on a phone bring up the keyboard.
        if (state.isOpen() || pointerType === "touch") window.preventDefault();
      })
      .onClick(() => {
        cx.stopPropagation();
        state.setOpen(!state.isOpen());
      });
  }

  /** The message hangs in the field's bottom margin, so that the picker stays one box to style and to lay out. */
  private showError(input: Input, error: string, shown: Entity<Shown>, window: Window, cx: App): void {
    const { marginBottom } = window.resolveStyle(this);
    const message = div()
      .id("error")
      .absolute()
      .topFull()
      .left0()
      .right0()
      .pt1p5()
      .textSm()
      .textColor(cx.theme().danger)
      .pointerEventsNone()
      .role("alert")
      .onBoundsChange((event) =>
        shown.update(cx, (shown, cx) => {
          const { bounds } = localEvent(event);
          if (shown.messageHeight !== bounds.height) cx.notify();
          shown.messageHeight = bounds.height;
        }),
      )
      .child(error);
    input.mb(shown.read(cx).messageHeight + (typeof marginBottom === "number" ? marginBottom : 0)).attach(message);
  }
}
