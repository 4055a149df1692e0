import {
  type Action,
  type App,
  Button,
  div,
  type FocusHandle,
  hFlex,
  IconName,
  type IntoElement,
  Kbd,
  type PopupMenu,
  type Window,
} from "gpui-canvas";
import { PanelBottom } from "lucide";
import { COMMANDS, ShowCommands, ShowPanelView, TogglePanel, ToggleSidebar } from "./commands.js";
import type { Editors } from "./editors.js";
import { kindOf } from "./paths.js";
import { PROJECT_NAME } from "./sample-project.js";
import { type Finding, positionOf } from "./scan.js";

export interface TitleBarState {
  /** The workbench's own handle, where the bar's actions go. */
  readonly root: FocusHandle;
  readonly narrow: boolean;
  readonly hasFile: boolean;
  readonly showsSidebar: boolean;
  readonly showsPanel: boolean;
}

export function actionButton(id: string, action: Action, root: FocusHandle): Button {
  return new Button(id)
    .ghost()
    .small()
    .onClick((_event, window, cx) => window.dispatchAction(action, cx, root));
}

export function titleBar({ root, narrow, hasFile, showsSidebar, showsPanel }: TitleBarState, cx: App): IntoElement {
  const theme = cx.theme();
  const entries = (menu: PopupMenu, group: string): PopupMenu => {
    for (const { title, action, needsFile } of COMMANDS) {
      const [prefix, label] = title.split(": ");
      if (prefix === group) menu.menuWithDisabled(label, action, Boolean(needsFile) && !hasFile);
    }
    return menu.actionContext(root);
  };
  const menuButton = (group: string): IntoElement =>
    new Button(group)
      .label(group)
      .ghost()
      .small()
      .compact()
      .dropdownMenu((menu) => entries(menu, group));
  const toggle = (label: string, icon: IconName, on: boolean, action: Action): IntoElement =>
    actionButton(label, action, root)
      .icon(icon)
      .ariaPressed(on)
      .tooltip(label)
      .when(!on, (off) => off.textColor(theme.mutedForeground));
  const palette = actionButton("commands", new ShowCommands(), root).icon(IconName.Search);
  if (!narrow) {
    palette.secondary().outline().w64().justifyStart().textColor(theme.mutedForeground).fontNormal();
    palette.child(div().flex1().child("Commands"));
    palette.child({ render: (window: Window) => Kbd.forAction(new ShowCommands(), window, root)?.xsmall() });
  }
  const name = div().role("heading").ariaLevel(1).px2().truncate().fontSemibold().child(PROJECT_NAME);
  return hFlex()
    .h10()
    .flexNone()
    .px2()
    .gap1()
    .borderB1()
    .bg(theme.titleBar)
    .child(hFlex().flex1().minW0().gap0p5().child(name).children(["File", "View"].map(menuButton)))
    .child(palette)
    .child(
      hFlex()
        .when(!narrow, (end) => end.flex1())
        .justifyEnd()
        .gap1()
        .child(toggle("Sidebar", IconName.PanelLeft, showsSidebar, new ToggleSidebar()))
        .child(toggle("Bottom panel", PanelBottom, showsPanel, new TogglePanel())),
    );
}

export function statusBar(editors: Editors, problems: readonly Finding[], root: FocusHandle, cx: App): IntoElement {
  const theme = cx.theme();
  const path = editors.activePath();
  const input = editors.activeInput()?.read(cx);
  const caret = input && positionOf(input.value(), input.selection().end);
  const summary = actionButton("problems", new ShowPanelView("problems"), root)
    .xsmall()
    .fontNormal()
    .icon(problems.length === 0 ? IconName.Check : IconName.TriangleAlert)
    .textColor(problems.some(({ isError }) => isError) ? theme.danger : theme.mutedForeground)
    .label(`${problems.length || "No"} ${problems.length === 1 ? "problem" : "problems"}`);
  return hFlex()
    .h7()
    .flexNone()
    .pl1p5()
    .pr3()
    .gap4()
    .borderT1()
    .bg(theme.titleBar)
    .textXs()
    .textColor(theme.mutedForeground)
    .child(summary)
    .child(div().flex1())
    .child(caret && div().tabularNums().child(`Ln ${caret.line}, Col ${caret.column}`))
    .child(path && kindOf(path).language);
}
