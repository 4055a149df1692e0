import {
  type AppContext,
  type Div,
  div,
  hFlex,
  type IntoElement,
  linearGradient,
  vFlex,
  type Window,
} from "gpui-canvas";

export function boxes(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const swatch = (label: string, box: Div): Div =>
    vFlex()
      .itemsCenter()
      .gap2()
      .child(box.w24().h16())
      .child(div().textXs().textColor(theme.mutedForeground).child(label));
  const card = (): Div => div().roundedLg().bg(theme.card).border1();
  return hFlex()
    .flexWrap()
    .gapX4()
    .gapY6()
    .child(swatch("corners", div().bg(theme.blue).roundedTl3xl().roundedBr3xl().roundedTrSm()))
    .child(swatch("sides", div().border1().borderL8().borderB4().borderColor(theme.green).roundedLg()))
    .child(swatch("dashed", div().border2().borderDashed().borderColor(theme.mutedForeground).roundedLg()))
    .child(
      swatch(
        "gradient",
        div()
          .roundedLg()
          .bg(linearGradient(135, theme.cyan, theme.magenta)),
      ),
    )
    .child(swatch("CSS string", div().roundedLg().bg("linear-gradient(to top, tomato, gold)")))
    .child(swatch("opacity", div().roundedLg().bg(theme.red).opacity(0.4)))
    .child(
      swatch(
        "rounded clip",
        div()
          .rounded2xl()
          .overflowHidden()
          .children([theme.red, theme.yellow, theme.green, theme.blue].map((fill) => div().h4().bg(fill))),
      ),
    )
    .child(swatch("shadowSm", card().shadowSm()))
    .child(swatch("shadowLg", card().shadowLg()))
    .child(swatch("shadow2xl", card().shadow2xl()))
    .child(swatch("ring", card().ring(2, theme.ring, 2)))
    .child(
      swatch(
        "hover, active",
        card()
          .cursorPointer()
          .hover((style) => style.bg(theme.accent))
          .active((style) => style.bg(theme.primary)),
      ),
    );
}
