import { addDays } from "date-fns/addDays";
import {
  type Context,
  DatePicker,
  DatePickerState,
  DateRangePreset,
  div,
  type Entity,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class DueDate implements Render {
  private readonly due: Entity<DatePickerState>;

  constructor(window: Window, cx: Context<DueDate>) {
    this.due = cx.new<DatePickerState>((cx) => new DatePickerState(window, cx));
  }

  render(_window: Window, cx: Context<DueDate>): IntoElement {
    const today = new Date();
    const presets = [
      DateRangePreset.single("Today", today),
      DateRangePreset.single("Tomorrow", addDays(today, 1)),
      DateRangePreset.single("In a week", addDays(today, 7)),
    ];
    const due = this.due.read(cx).date().format("PPPP") ?? "No date yet.";
    return vFlex()
      .gap2()
      .maxW72()
      .child(new DatePicker(this.due).presets(presets).cleanable().ariaLabel("Due date"))
      .child(div().textSm().textColor(cx.theme().mutedForeground).child(due));
  }
}
