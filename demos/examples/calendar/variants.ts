import { de } from "date-fns/locale/de";
import {
  Calendar,
  CalendarState,
  type Context,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  type Window,
} from "gpui-canvas";

export class Variants implements Render {
  private readonly german: Entity<CalendarState>;
  private readonly workdays: Entity<CalendarState>;

  constructor(window: Window, cx: Context<Variants>) {
    const year = new Date().getFullYear();
    this.german = cx.new((cx) =>
      new CalendarState(window, cx).locale(de).labels({ previousMonth: "Voriger Monat", nextMonth: "Nächster Monat" }),
    );
    this.workdays = cx.new((cx) => new CalendarState(window, cx).disabledMatcher([0, 6]).yearRange(year - 2, year + 2));
  }

  render(_window: Window, cx: Context<Variants>): IntoElement {
    return hFlex()
      .itemsStart()
      .flexWrap()
      .gap6()
      .child(new Calendar(this.german).small().ariaLabel("Kalender"))
      .child(new Calendar(this.workdays).large().bg(cx.theme().muted).border0().ariaLabel("Working days"));
  }
}
