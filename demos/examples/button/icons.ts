import { Button, hFlex, IconName, type IntoElement } from "gpui-canvas";
import { Rocket } from "lucide";

export function icons(): IntoElement {
  return hFlex()
    .flexWrap()
    .gap2()
    .child(new Button("launch").icon(Rocket).label("Launch").primary())
    .child(new Button("next").label("Continue").iconAfter(IconName.ArrowRight).outline())
    .child(new Button("settings").icon(IconName.Settings).ghost().ariaLabel("Open settings"))
    .child(new Button("delete").icon(IconName.Trash).destructive().ariaLabel("Delete draft"));
}
