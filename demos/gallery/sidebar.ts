import {
  type Context,
  div,
  type Entity,
  type EventEmitter,
  type FocusHandle,
  hFlex,
  Icon,
  IconName,
  Input,
  InputState,
  type IntoElement,
  innerFocusRing,
  KeyBinding,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";
import { ROUTES, type Route } from "./routes.js";

class Step {
  constructor(readonly by: number) {}
}

const BINDINGS = [new KeyBinding("down", new Step(1), "Pages"), new KeyBinding("up", new Step(-1), "Pages")];

/** The search field and the list of pages, which is one tab stop with the arrow keys inside. Emits the name of the page that was chosen. */
export class Sidebar implements Render, EventEmitter<string> {
  declare readonly emits: string;
  readonly search: Entity<InputState>;
  current = "";
  private readonly links: ReadonlyMap<string, FocusHandle>;

  constructor(window: Window, cx: Context<Sidebar>) {
    this.search = cx.new<InputState>((own) => new InputState(window, own).placeholder("Search pages"));
    this.links = new Map(ROUTES.map(({ name }) => [name, cx.focusHandle()]));
    cx.bindDefaultKeys(BINDINGS);
    cx.subscribe(this.search, (sidebar, _search, event) => {
      const [first] = sidebar.matches(cx);
      if (event.type === "PressEnter" && first) cx.emit(first.name);
      if (event.type === "Change") cx.notify();
    });
  }

  render(window: Window, cx: Context<Sidebar>): IntoElement {
    const theme = cx.theme();
    const matches = this.matches(cx);
    const focused = matches.findIndex((route) => this.handleOf(route).isFocused(window));
    const stop = matches[focused] ?? matches.find(({ name }) => name === this.current) ?? matches[0];
    const step = ({ by }: Step): void => {
      const next = matches[focused + by];
      if (next) this.handleOf(next).focus(window);
      else if (by < 0) this.search.read(cx).focus(window);
    };
    const groups = [...new Set(matches.map(({ group }) => group))].map((group) =>
      vFlex()
        .id(group)
        .role("group")
        .ariaLabel(group)
        .gapPx()
        .child(div().ariaHidden().px2().py1().textXs().fontMedium().textColor(theme.mutedForeground).child(group))
        .children(
          matches.filter((route) => route.group === group).map((route) => this.link(route, route === stop, cx)),
        ),
    );
    return vFlex()
      .role("navigation")
      .ariaLabel("Pages")
      .keyContext("Pages")
      .onAction(Step, step)
      .sizeFull()
      .bg(theme.sidebar)
      .textColor(theme.sidebarForeground)
      .textSm()
      .child(
        div()
          .p3()
          .child(
            new Input(this.search)
              .ariaLabel("Search pages")
              .small()
              .prefix(new Icon(IconName.Search).size3p5().textColor(theme.mutedForeground)),
          ),
      )
      .child(
        vFlex()
          .id("pages")
          .flex1()
          .px3()
          .pb4()
          .gap3()
          .children(groups)
          .child(matches.length === 0 && div().px2().textColor(theme.mutedForeground).child("No page matches."))
          .scrollable("vertical")
          .focusable(false),
      );
  }

  private matches(cx: Context<Sidebar>): Route[] {
    const query = this.search.read(cx).value().trim().toLowerCase();
    return ROUTES.filter(({ title, group }) => `${title} ${group}`.toLowerCase().includes(query));
  }

  private handleOf({ name }: Route): FocusHandle {
    return this.links.get(name) as FocusHandle;
  }

  private link(route: Route, isTabStop: boolean, cx: Context<Sidebar>): IntoElement {
    const { name, title } = route;
    const theme = cx.theme();
    const current = name === this.current;
    return hFlex()
      .id(name)
      .role("link")
      .ariaCurrent(current ? "page" : undefined)
      .trackFocus(this.handleOf(route))
      .tabStop(isTabStop)
      .revealWhen(current)
      .h7()
      .flexShrink0()
      .px2()
      .rounded(theme.radius)
      .cursorPointer()
      .when(current, (link) => link.bg(theme.sidebarAccent).textColor(theme.sidebarAccentForeground).fontMedium())
      .hover((style) => style.bg(theme.sidebarAccent).textColor(theme.sidebarAccentForeground))
      .focusVisible(innerFocusRing)
      .onClick(() => cx.emit(name))
      .child(title);
  }
}
