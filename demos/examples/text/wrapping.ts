import { type AppContext, type Div, div, type IntoElement, vFlex, type Window } from "gpui-canvas";

const TEXT =
  "A lighthouse keeper's log is mostly weather, with now and then a line about a gull that got into the lamp room.";

export function wrapping(_window: Window, cx: AppContext): IntoElement {
  const sample = (label: string, text: Div): Div =>
    vFlex()
      .w56()
      .flexGrow()
      .gap1()
      .child(div().textXs().textColor(cx.theme().mutedForeground).child(label))
      .child(text.textSm().child(TEXT));
  return div()
    .flex()
    .flexWrap()
    .gap6()
    .child(sample("textLeft", div()))
    .child(sample("textCenter", div().textCenter()))
    .child(sample("textRight", div().textRight()))
    .child(sample("truncate", div().truncate()))
    .child(sample("lineClamp(2)", div().lineClamp(2)))
    .child(sample("lineHeight(28)", div().lineHeight(28)));
}
