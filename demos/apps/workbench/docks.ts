import {
  Badge,
  type Context,
  div,
  type Entity,
  type FocusHandle,
  IconName,
  type IntoElement,
  type List,
  ScrollHandle,
  Tab,
  Tabs,
  type Window,
} from "gpui-canvas";
import { actionButton } from "./bars.js";
import { NewFile, TogglePanel } from "./commands.js";
import type { Editors } from "./editors.js";
import { Explorer } from "./explorer.js";
import { findingsList, Matches, Problems } from "./findings.js";
import type { Layout, PanelView, SidebarView } from "./layout.js";
import type { Project } from "./project.js";

/** What the sidebar and the bottom panel show. */
export class Docks {
  readonly explorer: Entity<Explorer>;
  readonly problems: Entity<List<Problems>>;
  readonly sidebarFocus: FocusHandle;
  readonly panelFocus: FocusHandle;
  private readonly matches: Entity<List<Matches>>;
  private readonly outputFocus: FocusHandle;
  private readonly outputScroll = new ScrollHandle();

  constructor(
    private readonly project: Entity<Project>,
    private readonly layout: Entity<Layout>,
    editors: Entity<Editors>,
    private readonly window: Window,
    private readonly cx: Context<Docks>,
  ) {
    this.explorer = cx.new((own) => new Explorer(project, layout, editors, window, own));
    this.problems = cx.new<List<Problems>>((own) =>
      findingsList(new Problems(project), project, editors, window, own).noQuery().ariaLabel("Problems"),
    );
    this.matches = cx.new<List<Matches>>((own) =>
      findingsList(new Matches(project), project, editors, window, own)
        .ariaLabel("Results")
        .searchLabel("Search in files")
        .searchPlaceholder("Search in files"),
    );
    this.sidebarFocus = cx.focusHandle();
    this.panelFocus = cx.focusHandle();
    this.outputFocus = cx.focusHandle();
    cx.observe(project, () => this.outputScroll.scrollToBottom());
  }

  focus(view: SidebarView | PanelView): void {
    const targets = { files: this.explorer.read().tree, search: this.matches, problems: this.problems };
    this.window.focus(view === "output" ? this.outputFocus : targets[view].read().focusHandle());
  }

  sidebar(root: FocusHandle): IntoElement {
    const layout = this.layout.read();
    return dock("Sidebar views", this.sidebarFocus)
      .bg(this.cx.theme().sidebar)
      .selected(layout.arrangement.sidebarView)
      .onChange((view) => layout.change({ sidebarView: view as SidebarView }))
      .suffix(actionButton("new", new NewFile(), root).icon(IconName.Plus).tooltip("New file"))
      .child(new Tab("files").label("Files").child(fill(this.explorer)))
      .child(new Tab("search").label("Search").child(fill(this.matches)));
  }

  panel(root: FocusHandle): IntoElement {
    const layout = this.layout.read();
    const count = new Badge().count(this.problems.read().delegate().found.length).secondary().xsmall();
    return dock("Panel views", this.panelFocus)
      .selected(layout.arrangement.panelView)
      .onChange((view) => layout.change({ panelView: view as PanelView }))
      .suffix(actionButton("hide", new TogglePanel(), root).icon(IconName.X).tooltip("Hide the panel"))
      .child(new Tab("problems").label("Problems").suffix(count).child(fill(this.problems)))
      .child(new Tab("output").label("Output").child(fill(this.output())));
  }

  private output(): IntoElement {
    const theme = this.cx.theme();
    return div()
      .id("output")
      .role("log")
      .ariaLabel("Output")
      .sizeFull()
      .px3()
      .py2()
      .fontFamily(theme.monoFontFamily)
      .textXs()
      .lineHeight(20)
      .selectText()
      .trackFocus(this.outputFocus)
      .trackScroll(this.outputScroll)
      .children(this.project.read().log.map((entry) => div().child(entry)))
      .scrollable();
  }
}

function dock(name: string, focus: FocusHandle): Tabs {
  return new Tabs(name)
    .withVariant("underline")
    .small()
    .ariaLabel(name)
    .sizeFull()
    .gap0()
    .trackFocus(focus)
    .tabStop(false);
}

function fill(content: IntoElement): IntoElement {
  return div().flex1().minH0().child(content);
}
