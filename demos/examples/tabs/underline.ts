import { Badge, IconName, type IntoElement, Tab, Tabs, vFlex } from "gpui-canvas";

function sections(id: string): Tabs {
  return new Tabs(id)
    .withVariant("underline")
    .ariaLabel("Project")
    .textSm()
    .child(new Tab("overview").label("Overview").icon(IconName.Home).child("Everything is on schedule."))
    .child(
      new Tab("inbox")
        .label("Inbox")
        .icon(IconName.Inbox)
        .suffix(new Badge().count(4).secondary().small())
        .child("Four requests are waiting."),
    )
    .child(new Tab("settings").label("Settings").icon(IconName.Settings).child("Visible to the whole team."));
}

export function underline(): IntoElement {
  return vFlex().gap8().child(sections("row")).child(sections("column").vertical());
}
