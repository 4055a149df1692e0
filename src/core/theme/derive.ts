import { type Color, Gradient, solid } from "../color/color.js";
import { black, rgb, rgba, white } from "../color/constructors.js";
import type { ThemeColors, ThemeMode, ThemeToken } from "./theme.js";

/** Where a missing token comes from: another token, or a rule over the others. */
type Source = ThemeToken | ((colors: ThemeColors, isDark: boolean) => Color);

/** Below this contrast a derived text colour is replaced by one that reaches WCAG AA. */
const TOO_FAINT = 3;
const WCAG_AA = 4.5;

function base(light: number, dark: number): Source {
  return (_, isDark) => rgb(isDark ? dark : light);
}

function faded(token: ThemeToken, opacity: number): Source {
  return (colors) => colors[token].opacity(opacity);
}

function overBackground(token: ThemeToken, opacity: number): Source {
  return (colors) => colors[token].opacity(opacity).over(colors.background);
}

function pressed(token: ThemeToken): Source {
  return (colors, isDark) => colors[token].darken(isDark ? 0.2 : 0.1);
}

/** Text, or a thin line, that has to be seen on a fill. */
function legible(source: Source, fill: ThemeToken): Source {
  return (colors, isDark) => {
    const wanted = solid(resolve(source, colors, isDark));
    const backdrop = colors[fill].over(colors.background);
    const stops = backdrop instanceof Gradient ? backdrop.stops.map((stop) => stop.color) : [backdrop];
    const contrast = (text: Color): number => Math.min(...stops.map((stop) => text.contrast(stop)));
    if (contrast(wanted) >= TOO_FAINT) return wanted;

    const extreme = contrast(white()) > contrast(black()) ? white() : black();
    // Text on a fill looks best in one of the theme's own two inks. On the page it should keep its hue.
    const isOnPage = fill === "background" || fill === "muted";
    const inks = [solid(colors.foreground), solid(colors.background), extreme];
    const shades = Array.from({ length: 20 }, (_, step) => wanted.mix(extreme, step / 20));
    return (isOnPage ? shades : inks).find((text) => contrast(text) >= WCAG_AA) ?? extreme;
  };
}

function variant<Name extends "primary" | "secondary" | "danger" | "success" | "warning" | "info">(
  name: Name,
  fill: Source,
  text: ThemeToken,
): Record<`${Name}${"" | "Foreground" | "Hover" | "Active"}`, Source> {
  return {
    [name]: fill,
    [`${name}Foreground`]: legible(text, name),
    [`${name}Hover`]: overBackground(name, 0.9),
    [`${name}Active`]: pressed(name),
  } as ReturnType<typeof variant<Name>>;
}

/** In order: a token may draw only on those above it. */
function listSources(): Record<ThemeToken, Source> {
  return {
    background: base(0xffffff, 0x0f0f11),
    foreground: base(0x111113, 0xf4f4f5),
    border: base(0xe4e4e7, 0x2b2b30),
    muted: base(0xf4f4f5, 0x1f1f23),
    overlay: (_, isDark) => rgba(isDark ? 0x00000099 : 0x00000066),
    red: base(0xbe1c22, 0xfb8585),
    green: base(0x126e37, 0x56d38a),
    blue: base(0x1d54d4, 0x7db1fb),
    yellow: base(0x8a5200, 0xf0bf4c),
    magenta: base(0x9324b0, 0xd9a0f7),
    cyan: base(0x0a6882, 0x55cbe3),
    redLight: overBackground("red", 0.8),
    greenLight: overBackground("green", 0.8),
    blueLight: overBackground("blue", 0.8),
    yellowLight: overBackground("yellow", 0.8),
    magentaLight: overBackground("magenta", 0.8),
    cyanLight: overBackground("cyan", 0.8),

    ...variant("primary", base(0x1b1b1f, 0xededef), "foreground"),
    ...variant("secondary", base(0xf1f1f3, 0x26262b), "foreground"),
    ...variant("danger", "red", "primaryForeground"),
    ...variant("success", "green", "primaryForeground"),
    ...variant("warning", "yellow", "primaryForeground"),
    ...variant("info", "cyan", "primaryForeground"),
    destructive: "danger",
    destructiveForeground: "dangerForeground",
    destructiveHover: "dangerHover",
    destructiveActive: "dangerActive",

    mutedForeground: legible((colors) => colors.foreground.opacity(0.7).over(colors.muted), "muted"),
    accent: "secondary",
    accentForeground: legible("foreground", "accent"),
    card: "background",
    cardForeground: legible("foreground", "card"),
    popover: "background",
    popoverForeground: legible("foreground", "popover"),

    input: "border",
    ring: legible("blue", "background"),
    caret: legible("primary", "background"),
    selection: "primary",
    link: legible("primary", "background"),
    linkHover: "link",
    linkActive: "link",
    skeleton: "secondary",
    progressBar: "primary",
    dragBorder: (colors) => solid(colors.primary).opacity(0.65),
    dropTarget: faded("primary", 0.2),
    sliderBar: "primary",
    sliderThumb: "background",
    switch: overBackground("foreground", 0.3),
    switchThumb: "background",

    list: "background",
    listEven: "list",
    listHead: "list",
    listHover: faded("accent", 0.6),
    listActive: faded("primary", 0.1),
    listActiveBorder: (colors) => solid(colors.primary).opacity(0.6),
    table: "list",
    tableEven: "listEven",
    tableHead: "listHead",
    tableHeadForeground: legible("mutedForeground", "tableHead"),
    tableHover: "listHover",
    tableActive: "listActive",
    tableActiveBorder: "listActiveBorder",
    tableRowBorder: "border",

    scrollbar: "background",
    // An accent is often only a shade away from the page, which would hide the thumb.
    scrollbarThumb: ({ accent, background, foreground }) =>
      accent.contrast(background) < 1.3 ? foreground.opacity(0.35) : accent,
    scrollbarThumbHover: (colors) => colors.scrollbarThumb.mix(colors.foreground, 0.25),

    tabBar: "muted",
    tab: "tabBar",
    tabForeground: legible("mutedForeground", "tab"),
    tabActive: "background",
    tabActiveForeground: legible("foreground", "tabActive"),
    titleBar: "background",
    titleBarBorder: "border",
    sidebar: overBackground("foreground", 0.02),
    sidebarForeground: legible("foreground", "sidebar"),
    sidebarBorder: "border",
    sidebarAccent: "accent",
    sidebarAccentForeground: legible("accentForeground", "sidebarAccent"),
    sidebarPrimary: "primary",
    sidebarPrimaryForeground: legible("primaryForeground", "sidebarPrimary"),

    chart1: "blue",
    chart2: "green",
    chart3: "yellow",
    chart4: "magenta",
    chart5: "cyan",
  };
}

const SOURCES = /* @__PURE__ */ listSources();

/** These lie over or under text that keeps its own colour, so they stay translucent whatever a theme says. */
const MAX_ALPHA: Partial<Record<ThemeToken, number>> = { selection: 0.3, listActive: 0.2, tableActive: 0.2 };

function resolve(source: Source, colors: ThemeColors, isDark: boolean): Color {
  return typeof source === "string" ? colors[source] : source(colors, isDark);
}

function capAlpha(color: Color, max: number): Color {
  const alpha = color instanceof Gradient ? Math.max(...color.stops.map((stop) => stop.color.a)) : color.a;
  return alpha > max ? color.opacity(max / alpha) : color;
}

export function isThemeToken(name: string): name is ThemeToken {
  return Object.hasOwn(SOURCES, name);
}

/** Fills in every token that is not given. */
export function deriveColors(given: Partial<ThemeColors>, mode: ThemeMode): ThemeColors {
  const colors = {} as Record<ThemeToken, Color>;
  for (const [token, source] of Object.entries(SOURCES) as [ThemeToken, Source][]) {
    const synonym = token.replace("danger", "destructive") as ThemeToken;
    const color = given[token] ?? given[synonym] ?? resolve(source, colors, mode === "dark");
    colors[token] = capAlpha(color, MAX_ALPHA[token] ?? 1);
  }
  return colors;
}
