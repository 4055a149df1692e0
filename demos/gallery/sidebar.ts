import {
  type Context,
  div,
  type Entity,
  type EventEmitter,
  hFlex,
  Icon,
  IconName,
  Input,
  InputState,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";
import { ROUTES, type Route } from "./routes.js";

/** The search field and the list of pages. Emits the name of the page that was chosen. */
export class Sidebar implements Render, EventEmitter<string> {
  declare readonly emits: string;
  readonly search: Entity<InputState>;
  current = "";

  constructor(window: Window, cx: Context<Sidebar>) {
    this.search = cx.new<InputState>((own) => new InputState(window, own).placeholder("Search pages"));
    cx.subscribe(this.search, (sidebar, _search, event) => {
      const [first] = sidebar.matches(cx);
      if (event.type === "PressEnter" && first) cx.emit(first.name);
      if (event.type === "Change") cx.notify();
    });
  }

  render(_window: Window, cx: Context<Sidebar>): IntoElement {
    const theme = cx.theme();
    const matches = this.matches(cx);
    const groups = [...new Set(matches.map(({ group }) => group))].map((group) =>
      vFlex()
        .id(group)
        .role("group")
        .ariaLabel(group)
        .gapPx()
        .child(div().ariaHidden().px2().py1().textXs().fontMedium().textColor(theme.mutedForeground).child(group))
        .children(matches.filter((route) => route.group === group).map((route) => this.link(route, cx))),
    );
    return vFlex()
      .role("navigation")
      .ariaLabel("Pages")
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

  private link({ name, title }: Route, cx: Context<Sidebar>): IntoElement {
    const theme = cx.theme();
    const current = name === this.current;
    return hFlex()
      .id(name)
      .role("link")
      .ariaCurrent(current ? "page" : undefined)
      .focusable()
      .revealWhen(current)
      .h7()
      .flexShrink0()
      .px2()
      .rounded(theme.radius)
      .cursorPointer()
      .when(current, (link) => link.bg(theme.sidebarAccent).textColor(theme.sidebarAccentForeground).fontMedium())
      .hover((style) => style.bg(theme.sidebarAccent).textColor(theme.sidebarAccentForeground))
      .focusVisible((style) => style.ring(2, theme.ring, -2))
      .onClick(() => cx.emit(name))
      .child(title);
  }
}
