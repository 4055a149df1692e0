import type { App, ComponentSize, Window } from "../../core/index.js";
import { type Div, div } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { CalendarAction } from "../calendar/actions.js";
import { Calendar } from "../calendar/calendar.js";
import { DateSelection } from "../calendar/selection.js";
import { Overlay, WINDOW_MARGIN } from "../overlay/overlay.js";
import type { DateRangePreset } from "./preset.js";
import type { DatePickerState } from "./state.js";

/** What the builder says about the popup. */
export interface PopupOptions {
  readonly ariaId: string;
  readonly size: ComponentSize;
  readonly months: number;
  readonly presets: readonly DateRangePreset[];
}

/** The window's width that one month takes, and that the presets take beside it, in rems. */
const MONTH_ROOM = 19;
const PRESET_ROOM = 10;
const GAP = 4;
const BORDERS = 2;

/** The calendar and the presets. In a narrow window it has fewer months, and the presets go below. */
export function popup(state: DatePickerState, options: PopupOptions, window: Window, cx: App): Overlay {
  const { ariaId, size, presets } = options;
  const room = window.viewportSize().width / window.remSize();
  const isBeside = room >= MONTH_ROOM + PRESET_ROOM;
  const fitting = Math.floor((room - (presets.length > 0 && isBeside ? PRESET_ROOM : 0)) / MONTH_ROOM);
  const calendar = new Calendar(state.calendar)
    .numberOfMonths(Math.max(1, Math.min(options.months, fitting)))
    .withSize(size === "xsmall" || size === "small" ? "small" : "medium")
    .border0()
    // Here Escape leaves without a change, where a calendar on its own would clear the date.
    .captureAction(CalendarAction.Cancel, () => {
      if (state.calendar.read(cx).navigation.view !== "day") return cx.propagate();
      cx.stopPropagation();
      state.setOpen(false);
    });
  const content = div()
    .map((box) => (isBeside ? box.flexRow() : box.flexCol()))
    .child(calendar)
    .child(presets.length > 0 && presetList(state, presets, isBeside, cx));
  const place = window.useKeyedState("place", cx, () => ({ gap: GAP }));
  content.onBoundsChange(({ bounds }) => {
    const gap = gapFor(bounds.height + BORDERS, state, window);
    if (gap === place.read(cx).gap) return;
    place.update(cx, (own, ownCx) => {
      own.gap = gap;
      ownCx.notify();
    });
  });
  return new Overlay({ focus: "first", gap: place.read(cx).gap, onDismiss: () => state.setOpen(false) })
    .role("dialog")
    .ariaId(ariaId)
    .ariaLabel(state.words.chooseDate)
    .child(content.keyContext("DatePickerPopup"));
}

/** Where it fits on neither side, as in a dialog, it moves over the field: a calendar cut short hides days. */
function gapFor(height: number, state: DatePickerState, window: Window): number {
  const field = state.focusHandle().bounds(window);
  if (!field) return GAP;
  const whole = window.viewportSize().height;
  const room = Math.max(field.y, whole - field.y - field.height) - WINDOW_MARGIN;
  return Math.min(GAP, Math.floor(room - Math.min(height, whole - WINDOW_MARGIN * 2)));
}

function presetList(state: DatePickerState, presets: readonly DateRangePreset[], isBeside: boolean, cx: App): Div {
  const buttons = presets.map(({ label, date: given }, ix) => {
    const date = state.date().isSingle() ? given : new DateSelection("Range", given.first, given.last ?? given.first);
    return new Button(ix)
      .label(label)
      .ghost()
      .small()
      .justifyStart()
      .fontNormal()
      .selected(date.equals(state.date()))
      .disabled(!state.calendar.read(cx).accepts(date))
      .onClick(() => state.choose(date));
  });
  const list = div().role("group").ariaLabel(state.words.presets).p2().gap0p5().children(buttons);
  // Below the calendar, the list wraps at the calendar's width instead of widening the popup.
  return isBeside ? list.flexCol().py3().borderL1() : list.flex().flexWrap().maxW72().borderT1();
}
