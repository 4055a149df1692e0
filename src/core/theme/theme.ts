import type { Color } from "../color/color.js";

/** When scrollbars are visible. */
export const ScrollbarShow = {
  /** While the content moves, and a moment after. */
  Scrolling: "scrolling",
  /** Also while the pointer is over the scroll area. */
  Hover: "hover",
  Always: "always",
} as const;

/** When scrollbars are visible. */
export type ScrollbarShow = (typeof ScrollbarShow)[keyof typeof ScrollbarShow];

/** Whether a theme has dark text on light, or light text on dark. */
export type ThemeMode = "light" | "dark";

type Variant = "primary" | "secondary" | "danger" | "destructive" | "success" | "warning" | "info";
type Surface = "card" | "popover" | "muted" | "accent" | "sidebar" | "sidebarAccent" | "sidebarPrimary";
type Hue = "red" | "green" | "blue" | "yellow" | "magenta" | "cyan";

/**
 * The name of a colour in a theme. A bare name such as `primary` is a fill, and `primaryForeground` is the text on it.
 * `input` is the border of a field, `ring` the focus ring, and `destructive` another name for `danger`.
 */
export type ThemeToken =
  | "background"
  | "foreground"
  | "border"
  | "input"
  | "ring"
  | "caret"
  | "selection"
  | "overlay"
  | "skeleton"
  | "progressBar"
  | "dragBorder"
  | "dropTarget"
  | `${Variant}${"" | "Foreground" | "Hover" | "Active"}`
  | `${Surface | "tab" | "tabActive" | "tableHead"}${"" | "Foreground"}`
  | `link${"" | "Hover" | "Active"}`
  | `${"list" | "table"}${"" | "Even" | "Head" | "Hover" | "Active" | "ActiveBorder"}`
  | "tableRowBorder"
  | `scrollbar${"" | "Thumb" | "ThumbHover"}`
  | `slider${"Bar" | "Thumb"}`
  | `switch${"" | "Thumb"}`
  | "tabBar"
  | "sidebarBorder"
  | `titleBar${"" | "Border"}`
  | `chart${1 | 2 | 3 | 4 | 5}`
  | `${Hue}${"" | "Light"}`;

/** Every colour of a theme. Any of them may be a `Gradient`. */
export type ThemeColors = { readonly [Token in ThemeToken]: Color };

/** The colours, fonts and shapes that components are drawn with. Read the current one from `cx.theme()`. */
export interface Theme extends ThemeColors {
  readonly name: string;
  readonly mode: ThemeMode;
  readonly isDark: boolean;
  /** Whether the theme's file marks it as the default of its mode. */
  readonly isDefault: boolean;
  /** The size of body text in pixels, and so of one rem. */
  readonly fontSize: number;
  readonly fontFamily: string;
  readonly monoFontSize: number;
  readonly monoFontFamily: string;
  /** The corner radius of controls, in pixels. */
  readonly radius: number;
  /** The corner radius of large surfaces such as notifications, in pixels. */
  readonly radiusLg: number;
  /** Whether components cast shadows. */
  readonly shadow: boolean;
  /** Syntax colours, kept as the theme's file has them. No component reads them. */
  readonly highlight: Readonly<Record<string, unknown>> | undefined;
  /** The keys in the theme's file that nothing uses. A misspelt key shows up here. */
  readonly unusedKeys: readonly string[];
  scrollbarShow: ScrollbarShow;
}
