import { type Context, div, hFlex, type IntoElement, type ThemeToken, vFlex, type Window } from "gpui-canvas";

const GROUPS: Record<string, ThemeToken[]> = {
  Surfaces: ["background", "card", "popover", "muted", "accent", "sidebar"],
  "Text and lines": ["foreground", "mutedForeground", "link", "border", "input", "ring"],
  Actions: ["primary", "secondary", "danger", "success", "warning", "info"],
  Lists: ["listEven", "listHead", "listHover", "listActive", "selection", "skeleton"],
  Hues: ["red", "yellow", "green", "cyan", "blue", "magenta"],
  Charts: ["chart1", "chart2", "chart3", "chart4", "chart5"],
};

export function tokens(_window: Window, cx: Context<object>): IntoElement {
  const theme = cx.theme();
  const swatch = (token: ThemeToken): IntoElement =>
    vFlex()
      .w(105)
      .textXs()
      .child(div().h10().mb1().border1().rounded(theme.radius).bg(theme[token]))
      .child(div().fontMedium().child(token))
      .child(div().textColor(theme.mutedForeground).child(theme[token].toHex()));
  return vFlex()
    .gap5()
    .selectText()
    .children(
      Object.entries(GROUPS).map(([title, group]) =>
        vFlex()
          .gap2()
          .child(div().textSm().fontSemibold().child(title))
          .child(hFlex().flexWrap().gapX2().gapY3().children(group.map(swatch))),
      ),
    );
}
