import { Badge, Button, hFlex, IconName, type IntoElement } from "gpui-canvas";

export function badges(): IntoElement {
  const bell = new Button("alerts").icon(IconName.Bell).outline();
  return hFlex()
    .flexWrap()
    .gapX2()
    .gapY4()
    .child(new Badge("New"))
    .child(new Badge("Draft").secondary())
    .child(new Badge("Archived").outline())
    .child(new Badge("Paid").success().icon(IconName.Check))
    .child(new Badge("Due soon").warning().outline())
    .child(new Badge("Overdue").destructive())
    .child(new Badge().count(8).secondary())
    .child(new Badge().count(120).destructive().xsmall().child(bell));
}
