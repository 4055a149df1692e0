import {
  Button,
  type Context,
  darkTheme,
  hFlex,
  highContrastTheme,
  IconName,
  type IntoElement,
  lightTheme,
  type Theme,
  type Window,
} from "gpui-canvas";

export function builtInThemes(_window: Window, cx: Context<object>): IntoElement {
  const themes = [lightTheme(), darkTheme(), highContrastTheme("light"), highContrastTheme("dark")];
  const choice = (theme: Theme): Button =>
    new Button(theme.name)
      .label(theme.name)
      .outline()
      .selected(cx.theme().name === theme.name)
      .onClick(() => cx.setTheme(theme));
  return hFlex()
    .flexWrap()
    .gap2()
    .children(themes.map(choice))
    .child(
      new Button("system")
        .icon(IconName.Monitor)
        .label("Follow the system")
        .ghost()
        .onClick(() => cx.setTheme(undefined)),
    );
}
