import { type Action, InputAction, KeyBinding } from "gpui-canvas";
import type { PanelView, SidebarView } from "./layout.js";

export class ShowCommands {}
export class GoToFile {}
export class NewFile {}
export class RenameFile {}
export class DeleteFile {}
export class Save {}
export class SaveAll {}
export class CloseTab {}
export class StepTab {
  constructor(readonly by: 1 | -1) {}
}
export class FocusEditor {}
export class ToggleSidebar {}
export class TogglePanel {}
export class ShowSidebarView {
  constructor(readonly view: SidebarView) {}
}
export class ShowPanelView {
  constructor(readonly view: PanelView) {}
}
export class ResetLayout {}
export class ToggleTheme {}

export interface Command {
  readonly title: string;
  readonly action: Action;
  /** It is offered only while a file is open. */
  readonly needsFile?: boolean;
  /** It goes to the editor, wherever the focus is. */
  readonly inEditor?: boolean;
}

/** What the palette offers. It has no keys: those are looked up in the keymap each time. */
export const COMMANDS: readonly Command[] = [
  { title: "File: Go to file…", action: new GoToFile() },
  { title: "File: New file…", action: new NewFile() },
  { title: "File: Save", action: new Save(), needsFile: true },
  { title: "File: Save all", action: new SaveAll() },
  { title: "File: Rename…", action: new RenameFile(), needsFile: true },
  { title: "File: Delete…", action: new DeleteFile(), needsFile: true },
  { title: "Tab: Close", action: new CloseTab(), needsFile: true },
  { title: "Tab: Next", action: new StepTab(1), needsFile: true },
  { title: "Tab: Previous", action: new StepTab(-1), needsFile: true },
  { title: "Edit: Undo", action: new InputAction.Undo(), needsFile: true, inEditor: true },
  { title: "Edit: Redo", action: new InputAction.Redo(), needsFile: true, inEditor: true },
  { title: "Edit: Select all", action: new InputAction.SelectAll(), needsFile: true, inEditor: true },
  { title: "View: Toggle sidebar", action: new ToggleSidebar() },
  { title: "View: Toggle bottom panel", action: new TogglePanel() },
  { title: "View: Editor", action: new FocusEditor(), needsFile: true },
  { title: "View: Files", action: new ShowSidebarView("files") },
  { title: "View: Search in files", action: new ShowSidebarView("search") },
  { title: "View: Problems", action: new ShowPanelView("problems") },
  { title: "View: Output", action: new ShowPanelView("output") },
  { title: "View: Reset layout", action: new ResetLayout() },
  { title: "View: Toggle dark theme", action: new ToggleTheme() },
];

function bind(keys: string, action: Action, context = "Workbench"): KeyBinding {
  return new KeyBinding(keys, action, context);
}

/**
 * One array for `bindDefaultKeys`, which adds it once however often the workbench opens. Browsers keep Ctrl+N, Ctrl+W
 * and Ctrl+Tab for themselves, hence the chords. Of two bindings for one action, the later is the one that is shown.
 */
export const BINDINGS: readonly KeyBinding[] = [
  bind("secondary-shift-p", new ShowCommands()),
  bind("f1", new ShowCommands()),
  bind("secondary-p", new GoToFile()),
  bind("secondary-k n", new NewFile()),
  bind("secondary-s", new Save()),
  bind("secondary-k s", new SaveAll()),
  bind("f2", new RenameFile()),
  bind("delete", new DeleteFile(), "Explorer"),
  bind("secondary-k w", new CloseTab()),
  bind("alt-pagedown", new StepTab(1)),
  bind("alt-pageup", new StepTab(-1)),
  bind("secondary-b", new ToggleSidebar()),
  bind("secondary-j", new TogglePanel()),
  bind("secondary-e", new FocusEditor()),
  bind("secondary-shift-e", new ShowSidebarView("files")),
  bind("secondary-shift-f", new ShowSidebarView("search")),
  bind("secondary-k p", new ShowPanelView("problems")),
  bind("secondary-k o", new ShowPanelView("output")),
  bind("secondary-k t", new ToggleTheme()),
];
