import { div, type IntoElement, Tab, Tabs } from "gpui-canvas";

export function segmented(): IntoElement {
  const card = (text: string): IntoElement => div().p4().border1().roundedLg().textSm().child(text);
  return new Tabs("period")
    .ariaLabel("Period")
    .child(new Tab("day").label("Day").child(card("38 orders today.")))
    .child(new Tab("week").label("Week").child(card("251 orders this week.")))
    .child(new Tab("month").label("Month").child(card("1,094 orders this month.")))
    .child(new Tab("year").label("Year").disabled());
}
