import { Badge, div, IconName, type IntoElement, Tab, Tabs, vFlex } from "gpui-canvas";

function sections(id: string): Tabs {
  const panel = (text: string): IntoElement => div().py2p5().child(text);
  return new Tabs(id)
    .withVariant("underline")
    .ariaLabel("Project")
    .textSm()
    .child(new Tab("overview").label("Overview").icon(IconName.Home).child(panel("Everything is on schedule.")))
    .child(
      new Tab("inbox")
        .label("Inbox")
        .icon(IconName.Inbox)
        .suffix(new Badge().count(4).secondary().small())
        .child(panel("Four requests are waiting.")),
    )
    .child(new Tab("settings").label("Settings").icon(IconName.Settings).child(panel("Visible to the whole team.")));
}

export function underline(): IntoElement {
  return vFlex().gap8().child(sections("row")).child(sections("column").vertical());
}
