import type { SystemPreferences } from "../host/platform.js";
import { createTheme, type ThemeOptions } from "./create-theme.js";
import type { Theme, ThemeMode, ThemeToken } from "./theme.js";

type Shades = readonly [light: string, dark: string];
type Palette = { readonly [Token in ThemeToken]?: Shades };

/** The page, the primary and secondary fills and the hues are the defaults of every theme, so they are not repeated. */
const NEUTRAL: Palette = {
  primaryForeground: ["#fafafa", "#151518"],
  primaryActive: ["#45454b", "#c4c4c9"],
  secondaryHover: ["#e7e7ea", "#303036"],
  secondaryActive: ["#dcdce0", "#3a3a41"],
  mutedForeground: ["#5f5f68", "#a8a8b1"],
  accent: ["#f1f1f3", "#2a2a2f"],
  card: ["#ffffff", "#161619"],
  popover: ["#ffffff", "#1a1a1d"],
  input: ["#d4d4d9", "#3c3c43"],
  ring: ["#3673e8", "#5c97f2"],
  selection: ["#3b82f647", "#4b8df84c"],
  link: ["#1d54d4", "#7db1fb"],
  linkHover: ["#1843ab", "#a3c8fd"],
  linkActive: ["#153786", "#68a1f5"],
  skeleton: ["#ebebee", "#26262b"],
  dragBorder: ["#3673e8", "#5c97f2"],
  dropTarget: ["#3b82f624", "#4b8df82e"],
  listEven: ["#fafafa", "#141417"],
  listHead: ["#fafafa", "#161619"],
  listHover: ["#1111130b", "#f4f4f50f"],
  listActive: ["#3b82f61f", "#4b8df82b"],
  listActiveBorder: ["#3673e8", "#5c97f2"],
  tableRowBorder: ["#ededf0", "#222226"],
  scrollbar: ["#fafafa00", "#16161900"],
  scrollbarThumb: ["#11111375", "#f4f4f55c"],
  scrollbarThumbHover: ["#11111399", "#f4f4f58c"],
  switch: ["#909099", "#66666f"],
  chart1: ["#3673e8", "#5c97f2"],
  chart2: ["#13967d", "#3cc4a4"],
  chart3: ["#cc7a0a", "#f0b04c"],
  chart4: ["#9a55dc", "#b98af0"],
  chart5: ["#de4a6c", "#f27b96"],
};

const HIGH_CONTRAST: Palette = {
  background: ["#ffffff", "#000000"],
  foreground: ["#000000", "#ffffff"],
  border: ["#3d3d3d", "#c2c2c2"],
  muted: ["#f0f0f0", "#1a1a1a"],
  mutedForeground: ["#303030", "#dedede"],
  primary: ["#002d8f", "#ffe14d"],
  primaryForeground: ["#ffffff", "#000000"],
  secondary: ["#e0e0e0", "#2e2e2e"],
  secondaryHover: ["#cfcfcf", "#393939"],
  secondaryActive: ["#bdbdbd", "#444444"],
  input: ["#000000", "#ffffff"],
  ring: ["#0037b3", "#4de1ff"],
  link: ["#0037b3", "#9ccbff"],
  dragBorder: ["#002d8f", "#ffe14d"],
  listHover: ["#0000001a", "#ffffff24"],
  listActive: ["#002d8f29", "#ffe14d2e"],
  listActiveBorder: ["#002d8f", "#ffe14d"],
  scrollbarThumb: ["#3d3d3d", "#c2c2c2"],
  switch: ["#595959", "#a6a6a6"],
  red: ["#8f0009", "#ffbaba"],
  green: ["#004a1c", "#70f0a0"],
  blue: ["#002d8f", "#a8d1ff"],
  yellow: ["#573400", "#ffe14d"],
  magenta: ["#6b0085", "#f0b8ff"],
  cyan: ["#00445a", "#70e8ff"],
};

const built = /* @__PURE__ */ new Map<string, Theme>();

function builtin(name: string, mode: ThemeMode, palette: Palette, options?: Partial<ThemeOptions>): Theme {
  let theme = built.get(name);
  if (!theme) {
    const shades = Object.entries(palette).map(([token, [light, dark]]) => [token, mode === "dark" ? dark : light]);
    theme = createTheme({ name, mode, colors: Object.fromEntries(shades), ...options });
    built.set(name, theme);
  }
  return theme;
}

/** The built-in light theme. */
export function lightTheme(): Theme {
  return builtin("Light", "light", NEUTRAL);
}

/** The built-in dark theme. */
export function darkTheme(): Theme {
  return builtin("Dark", "dark", NEUTRAL);
}

/** The built-in theme with strong borders, no shadows and scrollbars that stay visible. */
export function highContrastTheme(mode: ThemeMode = "dark"): Theme {
  const name = mode === "dark" ? "High Contrast Dark" : "High Contrast Light";
  return builtin(name, mode, HIGH_CONTRAST, { shadow: false, scrollbarShow: "always" });
}

/** The built-in theme that suits the system's colour scheme and contrast setting. */
export function systemTheme({ colorScheme, forcedColors }: SystemPreferences): Theme {
  if (forcedColors) return highContrastTheme(colorScheme);
  return colorScheme === "dark" ? darkTheme() : lightTheme();
}
