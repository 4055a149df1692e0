import { Alert, Button, type Context, IconName, type IntoElement, type Render, vFlex, type Window } from "gpui-canvas";

export class Alerts implements Render {
  warned = true;

  render(_window: Window, cx: Context<Alerts>): IntoElement {
    const toggle = cx.listener((view) => {
      view.warned = !view.warned;
      cx.notify();
    });
    return vFlex()
      .gap3()
      .child(new Alert("tip", "Drag a column's edge to resize it.").icon(IconName.Table).title("Tip"))
      .child(Alert.info("update", "A new version installs tonight."))
      .child(Alert.success("backup", "All 214 files are safe.").title("Backup finished"))
      .child(Alert.error("payment", "The card has expired. Add another to keep your plan.").title("Payment failed"))
      .child(
        this.warned
          ? Alert.warning("storage", "Storage is 92% full.").onClose(toggle)
          : new Button("again").label("Show the warning again").link().selfStart().onClick(toggle),
      );
  }
}
