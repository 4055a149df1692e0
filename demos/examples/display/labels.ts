import { Divider, hFlex, type IntoElement, Label, vFlex } from "gpui-canvas";

export function labels(): IntoElement {
  return vFlex()
    .gap3()
    .maxW96()
    .textSm()
    .child(new Label("Delivery note").secondary("(optional)").fontMedium())
    .child(new Label("Northern harbour, north gate").highlights("north"))
    .child(Divider.horizontal())
    .child(hFlex().gap3().child(new Label("Door code")).child(Divider.vertical()).child(new Label("482913").masked()))
    .child(Divider.horizontal().label("or").dashed());
}
