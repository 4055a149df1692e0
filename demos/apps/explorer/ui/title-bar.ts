import {
  type Action,
  Badge,
  Button,
  div,
  hFlex,
  IconName,
  type IntoElement,
  type PopupMenu,
  type Theme,
  vFlex,
} from "gpui-canvas";
import { Redo2, Undo2 } from "lucide";
import { Open, Redo, Save, Undo } from "../actions.js";
import { MAX_FILE_BYTES } from "../csv/format.js";
import type { CsvDocument } from "../document.js";
import { counted, fileSize } from "./wording.js";

/** What the title bar's buttons do. */
export interface Commands {
  dispatch(action: Action): void;
  exportShown(): void;
  changeFormat(): void;
}

/** The file's name, and what can be done with the whole file. */
export function titleBar(document: CsvDocument, commands: Commands, isNarrow: boolean, theme: Theme): IntoElement {
  const { file, sheet, shown } = document;
  const limit = `up to ${fileSize(MAX_FILE_BYTES)}`;
  const facts = `${fileSize(file.size)} · ${counted(sheet.data.fields.length, "column")}`;
  const button = (name: string, icon: IconName, action: Action, isLabelled: boolean): Button =>
    new Button(name)
      .icon(icon)
      .small()
      .when(
        isLabelled,
        (it) => it.label(name),
        (it) => it.ariaLabel(name).tooltip(name),
      )
      .onClick(() => commands.dispatch(action));
  const more = (menu: PopupMenu): PopupMenu =>
    menu
      .menu("Undo", new Undo(), { icon: Undo2, disabled: !document.canUndo() })
      .menu("Redo", new Redo(), { icon: Redo2, disabled: !document.canRedo() })
      .separator()
      .menuWithIcon(`Open a file of ${limit}…`, IconName.FolderOpen, new Open())
      .menuWithIcon("Save all rows", IconName.Download, new Save())
      .menuWithIcon(`Export the ${counted(shown.length, "row")} shown`, IconName.Share, commands.exportShown)
      .separator()
      .menuWithIcon("File format…", IconName.Settings, commands.changeFormat);

  const name = hFlex()
    .gap2()
    .child(div().role("heading").ariaLevel(1).minW0().truncate().fontSemibold().child(file.name))
    .child(document.hasUnsavedEdits() && new Badge("Edited").secondary().small().flexNone());
  const details = div()
    .truncate()
    .textXs()
    .textColor(theme.mutedForeground)
    .child(isNarrow ? facts : `${facts} · Drop a CSV file of ${limit} here. It stays on your device.`);
  return hFlex()
    .flexNone()
    .h(56)
    .px3()
    .gap1p5()
    .borderB1()
    .child(vFlex().flex1().minW0().child(name).child(details))
    .child(!isNarrow && button("Undo", Undo2, new Undo(), false).ghost().disabled(!document.canUndo()))
    .child(!isNarrow && button("Redo", Redo2, new Redo(), false).ghost().disabled(!document.canRedo()))
    .child(button("Open", IconName.FolderOpen, new Open(), !isNarrow).outline())
    .child(button("Save", IconName.Download, new Save(), !isNarrow).primary().loading(document.running.has("save")))
    .child(new Button("more").icon(IconName.EllipsisVertical).ghost().small().ariaLabel("More").dropdownMenu(more));
}
