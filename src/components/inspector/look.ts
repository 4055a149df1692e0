import { type Color, color, type IntoElement, type Theme } from "../../core/index.js";
import type { InspectedElement, Phase } from "../../core/inspect/index.js";
import { type Div, div, hFlex, type StyledText, styledText, vFlex } from "../../elements/index.js";
import { Scrollbar } from "../scroll/scrollbar.js";

const HUES = {
  light: { owner: "#7e22ce", tag: "#1d4ed8", key: "#9a3412", text: "#166534", warning: "#b45309" },
  dark: { owner: "#d8b4fe", tag: "#93c5fd", key: "#fdba74", text: "#86efac", warning: "#fbbf24" },
} as const;

/** The colours that browsers' tools have taught. */
export const BOX_COLORS = { margin: "#f6a04d", border: "#f5cf55", padding: "#7fbf6a", content: "#5b9fe0" } as const;

export const PHASE_COLORS: Readonly<Record<Phase, string>> = {
  render: "#eab308",
  layout: "#a855f7",
  prepaint: "#3b82f6",
  paint: "#22c55e",
};

export function hue(theme: Theme, name: keyof typeof HUES.light): Color {
  return color(HUES[theme.mode][name]);
}

export function code<T extends Div | StyledText>(element: T, theme: Theme): T {
  element.fontFamily(theme.monoFontFamily).textSize(11.5).ligatures(false);
  return element;
}

/** An element's name and id, coloured as code. */
export function titleText(
  { name, owners, key }: Pick<InspectedElement, "name" | "owners" | "key">,
  theme: Theme,
): StyledText {
  const text = code(styledText(), theme);
  for (const [ix, part] of name.split(" > ").entries()) {
    if (ix > 0) text.span(" > ", { color: theme.mutedForeground });
    text.span(part, { color: hue(theme, ix < owners.length ? "owner" : "tag") });
  }
  return key ? text.span(` ${key}`, { color: hue(theme, "key") }) : text;
}

export function section(title: string, theme: Theme): Div {
  const heading = div().role("heading").ariaLevel(2).pb1().fontMedium().textColor(theme.mutedForeground).child(title);
  return div().px(12).py(10).borderB1().child(heading);
}

/** A name and its value. */
export function fact(name: IntoElement, value: IntoElement, theme: Theme): Div {
  return div()
    .flex()
    .gap2()
    .py(1)
    .child(div().w(116).flexNone().textColor(theme.mutedForeground).child(name))
    .child(code(div(), theme).flex1().minW0().child(value));
}

export function swatch(fill: Color | string): Div {
  return div().size(10).flexNone().rounded(2).bg(fill);
}

export function note(text: string, theme: Theme): Div {
  return hFlex().justifyCenter().p6().textCenter().textColor(theme.mutedForeground).child(text);
}

/** A pane that takes its share of a flex parent, and scrolls. */
export function pane(id: string, label: string): Div {
  return vFlex()
    .id(id)
    .role("region")
    .ariaLabel(label)
    .flex1()
    .minW0()
    .minH0()
    .overflowYScroll()
    .attach(new Scrollbar("vertical"));
}
