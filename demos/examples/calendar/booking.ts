import { addDays } from "date-fns/addDays";
import { differenceInCalendarDays } from "date-fns/differenceInCalendarDays";
import {
  Calendar,
  CalendarState,
  type Context,
  DateSelection,
  div,
  type Entity,
  type IntoElement,
  Matcher,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Booking implements Render {
  private readonly calendar: Entity<CalendarState>;

  constructor(window: Window, cx: Context<Booking>) {
    const today = new Date();
    const past = Matcher.interval(today);
    const taken = Matcher.range(addDays(today, 24), addDays(today, 27));
    this.calendar = cx.new<CalendarState>((cx) => {
      const state = new CalendarState(window, cx)
        .disabledMatcher((date) => past.matched(date) || taken.matched(date))
        .unbrokenRange();
      state.setDate(DateSelection.range(addDays(today, 3), addDays(today, 15)), window, cx);
      return state;
    });
  }

  render(_window: Window, cx: Context<Booking>): IntoElement {
    const stay = this.calendar.read(cx).date();
    const [arrival, departure] = [stay.start(), stay.end()];
    const summary =
      arrival && departure
        ? `${stay.format("MMM d")}. Nights: ${differenceInCalendarDays(departure, arrival)}`
        : `Choose the day that you ${arrival ? "leave" : "arrive"}.`;
    return vFlex()
      .gap3()
      .child(new Calendar(this.calendar).numberOfMonths(2).ariaLabel("Stay"))
      .child(div().textSm().textColor(cx.theme().mutedForeground).child(summary));
  }
}
