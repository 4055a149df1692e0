import {
  Calendar,
  CalendarState,
  type Context,
  div,
  type Entity,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class OneDay implements Render {
  private readonly calendar: Entity<CalendarState>;

  constructor(window: Window, cx: Context<OneDay>) {
    this.calendar = cx.new((cx) => new CalendarState(window, cx));
    this.calendar.update(cx, (calendar, cx) => calendar.setDate(new Date(), window, cx));
  }

  render(_window: Window, cx: Context<OneDay>): IntoElement {
    const chosen = this.calendar.read(cx).date().format("PPPP") ?? "No day is chosen.";
    return vFlex()
      .gap3()
      .child(new Calendar(this.calendar).ariaLabel("Day"))
      .child(div().textSm().textColor(cx.theme().mutedForeground).child(chosen));
  }
}
