import { addDays } from "date-fns/addDays";
import { startOfMonth } from "date-fns/startOfMonth";
import { startOfYear } from "date-fns/startOfYear";
import {
  type Context,
  DatePicker,
  DatePickerState,
  DateRangePreset,
  DateSelection,
  type Entity,
  type IntoElement,
  Matcher,
  type Render,
  type Window,
} from "gpui-canvas";

export class ReportPeriod implements Render {
  private readonly today = new Date();
  private readonly period: Entity<DatePickerState>;

  constructor(window: Window, cx: Context<ReportPeriod>) {
    this.period = cx.new<DatePickerState>((cx) => {
      const future = Matcher.interval(undefined, this.today);
      const state = DatePickerState.range(window, cx).dateFormat("PP").disabledMatcher(future);
      state.setDate(DateSelection.range(addDays(this.today, -29), this.today), window, cx);
      return state;
    });
  }

  render(): IntoElement {
    const since = (label: string, start: Date): DateRangePreset => DateRangePreset.range(label, start, this.today);
    return new DatePicker(this.period)
      .maxW72()
      .ariaLabel("Report period")
      .presets([
        since("Last 7 days", addDays(this.today, -6)),
        since("Last 30 days", addDays(this.today, -29)),
        since("This month", startOfMonth(this.today)),
        since("This year", startOfYear(this.today)),
      ]);
  }
}
