import { type AppContext, type IntoElement, styledText, vFlex, type Window } from "gpui-canvas";

export function runs(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  return vFlex()
    .gap2()
    .selectText()
    .child(
      styledText("One paragraph can mix ")
        .span("weights", { fontWeight: 700 })
        .span(", ")
        .span("slants", { italic: true })
        .span(", ")
        .span("colours", { color: theme.blue })
        .span(", ")
        .span("marks", { backgroundColor: theme.yellow.opacity(0.25) })
        .span(", ")
        .span("underlines", { underline: true })
        .span(", ")
        .span("second thoughts", { strikethrough: true })
        .span(" and ")
        .span("code()", { fontFamily: theme.monoFontFamily })
        .span(", and it still wraps as one."),
    )
    .child("Drag across both paragraphs, or double-click a word, and copy it.");
}
