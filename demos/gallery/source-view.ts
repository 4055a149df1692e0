import { type App, div, type Highlight, type IntoElement, styledText } from "gpui-canvas";

const TOKENS =
  /(\/\/.*|\/\*[\s\S]*?\*\/)|("(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)|\b(import|export|from|class|implements|extends|const|let|new|return|function|if|else|for|of|type|interface|readonly|private|async|await|this|declare|static)\b|\b(\d[\d_.]*)\b/g;

/** A file's text, coloured and selectable. */
export function sourceView(source: string, label: string, cx: App): IntoElement {
  const theme = cx.theme();
  const text = source.trimEnd();
  const colors = [theme.mutedForeground, theme.green, theme.magenta, theme.blue];
  const highlights = [...text.matchAll(TOKENS)].map((match): Highlight => {
    const kind = match.slice(1).findIndex((group) => group !== undefined);
    return { start: match.index, end: match.index + match[0].length, color: colors[kind] };
  });
  return div()
    .id("source")
    .role("region")
    .ariaLabel(label)
    .maxH(420)
    .p4()
    .bg(theme.sidebar)
    .borderT1()
    .roundedB(theme.radiusLg)
    .selectText()
    .fontFamily(theme.monoFontFamily)
    .textSize(theme.monoFontSize)
    .lineHeight(20)
    .whitespaceNowrap()
    .child(styledText(text).withHighlights(highlights))
    .scrollable("both");
}
