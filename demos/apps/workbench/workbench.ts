import {
  type App,
  type Context,
  type Div,
  darkTheme,
  div,
  type Entity,
  type FocusHandle,
  hResizable,
  type IntoElement,
  lightTheme,
  type Render,
  resizablePanel,
  vFlex,
  vResizable,
  type Window,
} from "gpui-canvas";
import { statusBar, titleBar } from "./bars.js";
import * as command from "./commands.js";
import { Docks } from "./docks.js";
import { EditorArea } from "./editor-area.js";
import { Editors } from "./editors.js";
import { FileCommands } from "./file-commands.js";
import { Layout } from "./layout.js";
import { commandPicker } from "./palette.js";
import { Project } from "./project.js";
import type { Store } from "./storage.js";

/** Below this width the sidebar takes the editor's place, until a file is chosen. */
const NARROW = 600;

/** An editor's shell. It lays the parts out and routes the commands to them. */
export class Workbench implements Render {
  private readonly project: Entity<Project>;
  private readonly layout: Entity<Layout>;
  private readonly editors: Entity<Editors>;
  private readonly docks: Entity<Docks>;
  private readonly files: Entity<FileCommands>;
  private readonly root: FocusHandle;
  private narrow: boolean;
  /** Whether the sidebar shows while narrow. That is not remembered, so a phone leaves a desktop's layout alone. */
  private drawerOpen = false;

  constructor(
    store: Store | undefined,
    private readonly window: Window,
    private readonly cx: Context<Workbench>,
  ) {
    cx.bindDefaultKeys(command.BINDINGS);
    this.project = cx.new((own) => new Project(store, own));
    this.layout = cx.new((own) => new Layout(store, window, own));
    this.editors = cx.new((own) => new Editors(this.project, this.layout, window, own));
    this.docks = cx.new((own) => new Docks(this.project, this.layout, this.editors, window, own));
    this.files = cx.new((own) => new FileCommands(this.project, this.editors, window, own));
    this.narrow = window.viewportSize().width < NARROW;
    cx.subscribe(this.editors, () => this.narrow && this.showSidebar(false));
    // The keys work from the start. Focusing the editor itself would raise a phone's keyboard.
    this.root = cx.focusHandle();
    window.focus(this.root);
  }

  render(_window: Window, cx: Context<Workbench>): IntoElement {
    const { root, narrow } = this;
    const layout = this.layout.read(cx);
    const docks = this.docks.read(cx);
    const { showsPanel } = layout.arrangement;
    const showsSidebar = this.showsSidebar();
    const hasFile = layout.arrangement.tabs.length > 0;
    // Parts that read what changes with each key are components, so that typing does not render the whole shell.
    const editor = new EditorArea(this.project, this.editors, (path) => this.files.read().close(path));
    const panel = { render: (): IntoElement => docks.panel(root) };
    const status = {
      render: (_window: Window, app: App): IntoElement =>
        statusBar(this.editors.read(), docks.problems.read().delegate().found, root, app),
    };

    const rows = vResizable("rows", layout.rows)
      .child(resizablePanel().id("editor").ariaLabel("Editor").sizeRange(120).child(editor))
      .child(
        resizablePanel().id("panel").ariaLabel("Bottom panel").size(160).sizeRange(80).visible(showsPanel).child(panel),
      );
    const sidebar = resizablePanel().id("sidebar").ariaLabel("Sidebar").size(232).sizeRange(180, 480);
    const columns = (): IntoElement =>
      hResizable("columns", layout.columns)
        .child(sidebar.visible(showsSidebar).child(docks.sidebar(root)))
        .child(resizablePanel().id("main").sizeRange(240).child(rows));
    const body = narrow ? (showsSidebar ? docks.sidebar(root) : rows) : columns();

    return this.handleCommands(vFlex())
      .sizeFull()
      .textSm()
      .bg(cx.theme().background)
      .role("group")
      .ariaLabel("Project")
      .keyContext("Workbench")
      .trackFocus(root)
      .tabStop(false)
      .onBoundsChange(({ bounds }) => {
        if (this.narrow === bounds.width < NARROW) return;
        this.narrow = !this.narrow;
        cx.notify();
      })
      .child(titleBar({ root, narrow, hasFile, showsSidebar, showsPanel }, cx.app))
      .child(div().flex1().minH0().child(body))
      .child(status);
  }

  private handleCommands(shell: Div): Div {
    const { cx } = this;
    const project = (): Project => this.project.read();
    const editors = this.editors.read();
    const files = this.files.read();
    const docks = this.docks.read();
    const withFile = (path: () => string | undefined, run: (path: string) => void) => (): void => {
      const found = path();
      if (found !== undefined) run(found);
    };
    const active = (): string | undefined => editors.activePath();
    const target = (): string | undefined => this.targetFile();
    return shell
      .onAction(command.ShowCommands, () => this.showCommands())
      .onAction(command.GoToFile, () => files.goToFile())
      .onAction(command.NewFile, () => files.create(docks.explorer.read().selected()))
      .onAction(
        command.RenameFile,
        withFile(target, (path) => files.rename(path)),
      )
      .onAction(
        command.DeleteFile,
        withFile(target, (path) => files.delete(path)),
      )
      .onAction(
        command.Save,
        withFile(active, (path) => project().save(path)),
      )
      .onAction(command.SaveAll, () => {
        for (const path of project().paths()) project().save(path);
      })
      .onAction(
        command.CloseTab,
        withFile(active, (path) => files.close(path)),
      )
      .onAction(command.StepTab, ({ by }) => editors.step(by))
      .onAction(command.FocusEditor, () => {
        if (this.narrow) this.showSidebar(false);
        editors.focus();
      })
      .onAction(command.ToggleSidebar, () => this.toggleSidebar())
      .onAction(command.TogglePanel, () => this.togglePanel())
      .onAction(command.ShowSidebarView, ({ view }) => {
        this.showSidebar(true);
        this.layout.read().change({ sidebarView: view });
        docks.focus(view);
      })
      .onAction(command.ShowPanelView, ({ view }) => {
        if (this.narrow) this.showSidebar(false);
        this.layout.read().change({ showsPanel: true, panelView: view });
        docks.focus(view);
      })
      .onAction(command.ResetLayout, () => this.layout.read().reset())
      .onAction(command.ToggleTheme, () => cx.setTheme(cx.theme().isDark ? lightTheme() : darkTheme()));
  }

  /** The file that is selected in the tree while that has the focus, and otherwise the one in front. */
  private targetFile(): string | undefined {
    const explorer = this.docks.read().explorer.read();
    if (!explorer.tree.read().focusHandle().containsFocused(this.window)) return this.editors.read().activePath();
    const item = explorer.selected();
    return item?.children ? undefined : item?.id;
  }

  private showCommands(): void {
    const { window, root } = this;
    const focus = (root.containsFocused(window) && window.focused()) || root;
    const editor = this.editors.read().activeInput()?.read().focusHandle();
    this.files.read().pick(commandPicker(focus, editor, window));
  }

  private showsSidebar(): boolean {
    return this.narrow ? this.drawerOpen : this.layout.read().arrangement.showsSidebar;
  }

  private showSidebar(shown: boolean): void {
    if (this.narrow) this.drawerOpen = shown;
    else this.layout.read().change({ showsSidebar: shown });
    this.cx.notify();
  }

  private toggleSidebar(): void {
    const docks = this.docks.read();
    const shown = !this.showsSidebar();
    if (!shown && docks.sidebarFocus.containsFocused(this.window)) this.editors.read().focus();
    if (shown && this.narrow) docks.focus(this.layout.read().arrangement.sidebarView);
    this.showSidebar(shown);
  }

  private togglePanel(): void {
    const layout = this.layout.read();
    if (this.docks.read().panelFocus.containsFocused(this.window)) this.editors.read().focus();
    layout.change({ showsPanel: !layout.arrangement.showsPanel });
  }
}
