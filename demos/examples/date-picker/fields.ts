import { fr } from "date-fns/locale/fr";
import {
  type Context,
  DatePicker,
  DatePickerState,
  type Entity,
  Field,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Fields implements Render {
  private readonly delivery: Entity<DatePickerState>;
  private readonly french: Entity<DatePickerState>;
  private readonly opened: Entity<DatePickerState>;

  constructor(window: Window, cx: Context<Fields>) {
    this.delivery = cx.new<DatePickerState>((cx) => new DatePickerState(window, cx).disabledMatcher([0, 6]));
    this.french = cx.new<DatePickerState>((cx) =>
      new DatePickerState(window, cx)
        .locale(fr)
        .dateFormat("PPP")
        .labels({ chooseDate: "Choisir une date", notADate: (example) => `Saisissez une date, comme ${example}.` }),
    );
    this.opened = cx.new<DatePickerState>((cx) => new DatePickerState(window, cx));
    this.french.update(cx, (state, cx) => state.setDate("2031-08-15", window, cx));
    this.opened.update(cx, (state, cx) => state.setDate("2019-03-08", window, cx));
  }

  render(): IntoElement {
    return vFlex()
      .gap4()
      .maxW72()
      .child(new Field("delivery").label("Delivery").description("Weekdays only.").child(new DatePicker(this.delivery)))
      .child(new Field("french").label("Date de départ").child(new DatePicker(this.french)))
      .child(new Field("opened").label("Account opened").child(new DatePicker(this.opened).small().disabled()));
  }
}
