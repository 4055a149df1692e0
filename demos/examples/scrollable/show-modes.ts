import { type AppContext, Button, div, hFlex, type IntoElement, ScrollbarShow, vFlex, type Window } from "gpui-canvas";

export function showModes(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const choice = ([name, mode]: [string, ScrollbarShow]): IntoElement =>
    new Button(mode)
      .label(name)
      .small()
      .selected(theme.scrollbarShow === mode)
      .ariaPressed(theme.scrollbarShow === mode)
      .onClick((_event, window, app) => {
        app.theme().scrollbarShow = mode;
        window.refresh();
      });
  return vFlex()
    .gap3()
    .child(hFlex().gap2().children(Object.entries(ScrollbarShow).map(choice)))
    .child(
      div()
        .role("group")
        .ariaLabel("Files")
        .h(140)
        .p3()
        .border1()
        .rounded(theme.radius)
        .textSm()
        .children(
          Array.from({ length: 24 }, (_, ix) =>
            div()
              .py1()
              .child(`survey-${ix + 1}.csv`),
          ),
        )
        .scrollable(),
    );
}
