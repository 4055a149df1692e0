import { pages } from "gallery:pages";
import {
  Button,
  type Context,
  darkTheme,
  div,
  type Entity,
  hFlex,
  IconName,
  type IntoElement,
  KeyBinding,
  lightTheme,
  type Render,
  type Task,
  vFlex,
  type Window,
} from "gpui-canvas";
import { Gauge, SquareDashedMousePointer } from "lucide";
import { FrameMeter } from "./frame-meter.js";
import type { Page } from "./page.js";
import { PageView } from "./page-view.js";
import { ROUTES } from "./routes.js";
import { Sidebar } from "./sidebar.js";

/** Below this width the sidebar gives way to a button. */
const NARROW = 760;
/** Browsers keep F12 and the combinations with I for their own tools. */
const INSPECTOR_KEYS = "secondary-shift-x";

class SearchPages {}
class ToggleInspector {}

/** The gallery's frame: a top bar, the sidebar and the open page. */
export class Gallery implements Render {
  private readonly sidebar: Entity<Sidebar>;
  private page: Entity<PageView> | undefined;
  private problem: string | undefined;
  private loading: Task | undefined;
  private meter: Entity<FrameMeter> | undefined;
  private menuOpen = false;

  /** @param navigate Changes the address, which leads back to `open`. */
  constructor(navigate: (name: string) => void, window: Window, cx: Context<Gallery>) {
    this.sidebar = cx.new<Sidebar>((own) => new Sidebar(window, own));
    cx.bindKeys([
      new KeyBinding("secondary-/", new SearchPages()),
      new KeyBinding(INSPECTOR_KEYS, new ToggleInspector()),
    ]);
    // Handled by the app, so that the key also works in a dialog and in the inspector.
    cx.onAction(ToggleInspector, () => inspect(window, cx));
    cx.subscribe(this.sidebar, (gallery, _sidebar, name) => {
      gallery.menuOpen = false;
      cx.notify();
      navigate(name);
    });
  }

  open(name: string, window: Window, cx: Context<Gallery>): void {
    this.sidebar.update(cx, (sidebar, own) => {
      sidebar.current = name;
      own.notify();
    });
    this.loading?.dispose();
    this.loading = cx.spawn(async (self, task) => {
      const title = ROUTES.find((route) => route.name === name)?.title ?? name;
      const loaded = await pages[name]?.().catch((error: Error) => error);
      self.update(task, (gallery) => {
        gallery.page?.release();
        gallery.page = undefined;
        gallery.problem = loaded ? `Could not load the page “${title}”.` : `There is no page “${name}”.`;
        cx.notify();
        if (loaded instanceof Error) throw loaded;
        if (loaded) gallery.page = cx.new<PageView>((own) => new PageView(title, loaded.page as Page, window, own));
      });
    });
  }

  render(window: Window, cx: Context<Gallery>): IntoElement {
    const theme = cx.theme();
    const narrow = window.viewportSize().width < NARROW;
    const showsSidebar = !narrow || this.menuOpen;
    const content = div()
      .id("main")
      .role("main")
      .flex1()
      .when(narrow && this.menuOpen, (main) => main.hidden())
      .child(
        this.page ?? (this.problem && div().role("alert").p10().textColor(theme.mutedForeground).child(this.problem)),
      );
    const sidebar = div()
      .id("sidebar")
      .when(
        narrow,
        (side) => side.flex1(),
        (side) => side.w(224).flexShrink0().borderR1(),
      );
    return vFlex()
      .sizeFull()
      .onAction(
        SearchPages,
        cx.listener((gallery) => {
          gallery.menuOpen = narrow;
          gallery.sidebar.read(cx).search.read(cx).focusHandle().focus(window);
          cx.notify();
        }),
      )
      .child(this.topBar(narrow, cx))
      .child(
        div()
          .flex()
          .flex1()
          .child(showsSidebar && sidebar.child(this.sidebar))
          .child(content),
      )
      .child(this.meter);
  }

  private topBar(narrow: boolean, cx: Context<Gallery>): IntoElement {
    const theme = cx.theme();
    const menu = new Button("menu")
      .icon(IconName.Menu)
      .ghost()
      .ariaLabel("Pages")
      .ariaExpanded(this.menuOpen)
      .onClick(
        cx.listener((gallery) => {
          gallery.menuOpen = !gallery.menuOpen;
          cx.notify();
        }),
      );
    const meter = new Button("meter")
      .icon(Gauge)
      .ghost()
      .selected(this.meter !== undefined)
      .ariaLabel("Frame times")
      .ariaPressed(this.meter !== undefined)
      .tooltip("Show frame times")
      .onClick(
        cx.listener((gallery, _event, window) => {
          gallery.meter?.release();
          gallery.meter = gallery.meter ? undefined : cx.new<FrameMeter>((own) => new FrameMeter(window, own));
          cx.notify();
        }),
      );
    const inspector = new Button("inspector")
      .icon(SquareDashedMousePointer)
      .ghost()
      .ariaLabel("Inspector")
      .tooltip(`Inspector (${cx.isMac() ? "⇧⌘X" : "Ctrl+Shift+X"})`)
      .onClick((_event, window) => inspect(window, cx));
    const other = theme.isDark ? "Light theme" : "Dark theme";
    const mode = new Button("mode")
      .icon(theme.isDark ? IconName.Sun : IconName.Moon)
      .ghost()
      .ariaLabel(other)
      .tooltip(other)
      .onClick(() => cx.setTheme(theme.isDark ? lightTheme() : darkTheme()));
    return hFlex()
      .role("banner")
      .h12()
      .flexShrink0()
      .pl(narrow ? 8 : 20)
      .pr2()
      .gap1()
      .borderB1()
      .child(narrow && menu)
      .child(div().flex1().fontSemibold().letterSpacing(-0.2).child("gpui-canvas"))
      .child(inspector)
      .child(meter)
      .child(mode);
  }
}

/** The inspector's code is fetched on first use. */
function inspect(window: Window, cx: Context<Gallery>): void {
  import("gpui-canvas/inspector")
    .then(({ toggleInspector }) => toggleInspector(window, cx))
    .catch((error) => cx.reportError(error));
}
