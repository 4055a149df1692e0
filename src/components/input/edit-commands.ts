import type { Action } from "../../core/index.js";
import type { BuildMenu } from "../menu/popup-menu.js";
import { InputAction } from "./actions.js";
import type { Session } from "./session.js";

/** An entry of the context menu and of the bar that a finger gets. */
export interface EditCommand {
  readonly label: string;
  readonly action: Action;
  readonly enabled: boolean;
}

export function editCommands({ editor, settings }: Session, readOnly: boolean): EditCommand[] {
  const { start, end } = editor.selection;
  const canCopy = start < end && !settings.password;
  return [
    { label: "Cut", action: new InputAction.Cut(), enabled: canCopy && !readOnly },
    { label: "Copy", action: new InputAction.Copy(), enabled: canCopy },
    { label: "Paste", action: new InputAction.Paste(), enabled: !readOnly },
    { label: "Select all", action: new InputAction.SelectAll(), enabled: end - start < editor.text.length },
  ];
}

export function editMenu(session: Session, readOnly: boolean): BuildMenu {
  return (menu) =>
    editCommands(session, readOnly).reduce(
      (built, { label, action, enabled }) => built.menuWithDisabled(label, action, !enabled),
      menu.actionContext(session.focus),
    );
}
