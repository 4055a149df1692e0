import {
  Button,
  type Context,
  hFlex,
  IconName,
  type IntoElement,
  KeyBinding,
  type PopupMenu,
  type Render,
  type Window,
} from "gpui-canvas";

class Duplicate {}
class Rename {}

export class Dropdown implements Render {
  constructor(_window: Window, cx: Context<Dropdown>) {
    const bound = cx.bindKeys([
      new KeyBinding("secondary-d", new Duplicate(), "Report"),
      new KeyBinding("f2", new Rename(), "Report"),
    ]);
    cx.onRelease(() => bound.dispose());
  }

  render(window: Window, cx: Context<Dropdown>): IntoElement {
    const say = (text: string) => (): void => void window.pushNotification(text, cx);
    const formats = (menu: PopupMenu): PopupMenu =>
      menu
        .menu("PDF", say("Exported as PDF"))
        .menu("CSV", say("Exported as CSV"))
        .menu("Markdown", say("Exported as Markdown"));
    const entries = (menu: PopupMenu): PopupMenu =>
      menu
        .minW(208)
        .menuWithIcon("Duplicate", IconName.Copy, new Duplicate())
        .menuWithIcon("Rename", IconName.Pencil, new Rename())
        .submenu("Export", formats, { icon: IconName.Download })
        .menu("Archive", say("Archived"), { icon: IconName.Archive, disabled: true })
        .separator()
        .menu("Delete", say("Deleted"), { icon: IconName.Trash, destructive: true });

    return hFlex()
      .keyContext("Report")
      .onAction(Duplicate, say("Duplicated"))
      .onAction(Rename, say("Renamed"))
      .child(new Button("report").label("Report").iconAfter(IconName.ChevronDown).outline().dropdownMenu(entries));
  }
}
