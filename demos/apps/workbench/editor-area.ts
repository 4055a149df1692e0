import {
  type Action,
  type App,
  Button,
  div,
  type Entity,
  hFlex,
  Icon,
  IconName,
  Input,
  type InputState,
  type IntoElement,
  Kbd,
  type RenderOnce,
  Tab,
  Tabs,
  type Theme,
  vFlex,
  type Window,
} from "gpui-canvas";
import { GoToFile, NewFile, Save, ShowCommands } from "./commands.js";
import type { Editors } from "./editors.js";
import { kindOf, nameOf } from "./paths.js";
import type { Project } from "./project.js";

/** The tabs, and the text of the file in front. */
export class EditorArea implements RenderOnce {
  constructor(
    private readonly project: Entity<Project>,
    private readonly editors: Entity<Editors>,
    private readonly close: (path: string) => void,
  ) {}

  render(window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const editors = this.editors.read(cx);
    const active = editors.activePath();
    const input = editors.activeInput();
    if (active === undefined || !input) return this.welcome(window, theme);

    const paths = editors.tabs();
    const tab = (path: string): Tab => {
      const modified = this.project.read(cx).isModified(path);
      const isAmbiguous = paths.some((other) => other !== path && nameOf(other) === nameOf(path));
      return new Tab(path)
        .label(isAmbiguous ? path : nameOf(path))
        .icon(kindOf(path).icon)
        .closable()
        .when(modified, (dirty) =>
          dirty.ariaDescription("Unsaved changes").suffix(div().size2().roundedFull().bg(theme.blue)),
        )
        .children(path === active ? [breadcrumbs(path, modified, theme), editor(path, input, theme)] : []);
    };
    return new Tabs("editors")
      .withVariant("document")
      .ariaLabel("Open files")
      .sizeFull()
      .selected(active)
      .onChange((path) => editors.show(path))
      .onClose((path) => this.close(path))
      .children(paths.map(tab));
  }

  private welcome(window: Window, theme: Theme): IntoElement {
    const { emptyFocus } = this.editors.read();
    const offer = (label: string, action: Action): IntoElement =>
      new Button(label)
        .ghost()
        .w64()
        .justifyBetween()
        .label(label)
        .child({ render: () => Kbd.forAction(action, window, emptyFocus) })
        .onClick(() => window.dispatchAction(action));
    return vFlex()
      .role("group")
      .ariaLabel("No file is open")
      .trackFocus(emptyFocus)
      .tabStop(false)
      .sizeFull()
      .itemsCenter()
      .justifyCenter()
      .gap1()
      .child(div().pb2().textColor(theme.mutedForeground).child("No file is open"))
      .child(offer("Go to file", new GoToFile()))
      .child(offer("New file", new NewFile()))
      .child(offer("All commands", new ShowCommands()));
  }
}

function breadcrumbs(path: string, modified: boolean, theme: Theme): IntoElement {
  const parts = path
    .split("/")
    .flatMap((part) => [new Icon(IconName.ChevronRight).xsmall(), div().truncate().child(part)]);
  const save = new Button("save").label("Save").icon(IconName.Save).ghost().xsmall().tabStop(false);
  return hFlex()
    .h8()
    .flexNone()
    .pl4()
    .pr2()
    .textXs()
    .child(hFlex().flex1().minW0().gap1().textColor(theme.mutedForeground).children(parts.slice(1)))
    .child(modified && save.onClick((_event, window) => window.dispatchAction(new Save())));
}

function editor(path: string, input: Entity<InputState>, theme: Theme): IntoElement {
  return new Input(input)
    .appearance(false)
    .ariaLabel(path)
    .flex1()
    .minH0()
    .pl3()
    .pr4()
    .lineNumbers()
    .highlight(kindOf(path).highlight)
    .fontFamily(theme.monoFontFamily)
    .textSize(theme.monoFontSize)
    .lineHeight(21);
}
