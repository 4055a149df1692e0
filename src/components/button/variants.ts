import { Color, type Theme } from "../../core/index.js";
import { legible, wantsStrongEdges } from "../common/legible.js";

/** How much a button stands out. */
export type ButtonVariant =
  "primary" | "secondary" | "destructive" | "success" | "warning" | "info" | "ghost" | "text" | "link";

export const BUTTON_VARIANTS: readonly ButtonVariant[] = [
  "primary",
  "secondary",
  "destructive",
  "success",
  "warning",
  "info",
  "ghost",
  "text",
  "link",
];

/** A button's colours. Each pair is a fill and the text on it. */
export interface ButtonLook {
  readonly rest: readonly [Color, Color];
  readonly hover: readonly [Color, Color];
  readonly down: readonly [Color, Color];
  readonly border: Color;
}

export function buttonLook(variant: ButtonVariant, outlined: boolean, theme: Theme): ButtonLook {
  const none = Color.transparent();
  const border = outlined ? theme.input : none;
  if (variant === "link") {
    return { rest: [none, theme.link], hover: [none, theme.linkHover], down: [none, theme.linkActive], border };
  }
  if (variant === "text") {
    const ink = theme.foreground;
    return { rest: [none, ink], hover: [none, theme.mutedForeground], down: [none, ink], border };
  }
  if (variant === "ghost" || (variant === "secondary" && outlined)) {
    return {
      rest: [outlined ? theme.background : none, theme.foreground],
      hover: [theme.accent, theme.accentForeground],
      down: [theme.secondaryActive, theme.secondaryForeground],
      border,
    };
  }
  const fill = theme[variant];
  if (outlined) {
    const text = legible(fill, theme.background, theme);
    return {
      rest: [theme.background, text],
      hover: [fill.opacity(0.08), text],
      down: [fill.opacity(0.16), text],
      border: fill,
    };
  }
  const ink = theme[`${variant}Foreground`];
  return {
    rest: [fill, ink],
    hover: [theme[`${variant}Hover`], ink],
    down: [theme[`${variant}Active`], ink],
    border: variant === "secondary" && wantsStrongEdges(theme) ? theme.border : none,
  };
}
