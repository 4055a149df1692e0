import { Anchor, Button, HoverCard, hFlex, type IntoElement } from "gpui-canvas";

export function timing(): IntoElement {
  const card = (label: string): HoverCard =>
    new HoverCard(label).trigger(new Button("trigger").label(label).outline()).textSm();
  return hFlex()
    .flexWrap()
    .gap2()
    .child(card("Eager").openDelay(100).closeDelay(100).child("Opens after 100 ms."))
    .child(card("Patient").openDelay(1000).closeDelay(800).child("Opens after a second."))
    .child(card("Above").anchor(Anchor.BottomLeft).child("Opens above, with left edges level."));
}
