import { describe } from "../color/channels.js";
import type { Color, ColorLike } from "../color/color.js";
import { black, white } from "../color/constructors.js";
import { toColor } from "../color/parse.js";
import { deriveColors, isThemeToken } from "./derive.js";
import { ScrollbarShow, type Theme, type ThemeMode, type ThemeToken } from "./theme.js";

/** What a theme has besides its name and colours. */
export type ThemeSettings = Omit<Theme, ThemeToken | "name" | "isDark" | "unusedKeys">;

/** What `createTheme` takes. Without a `mode`, the background decides it. */
export interface ThemeOptions extends Partial<ThemeSettings> {
  readonly name: string;
  /** Any of the tokens. The others derive from these. */
  readonly colors?: { readonly [Token in ThemeToken]?: ColorLike };
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const TEXT: Rule = ["some text", (value) => typeof value === "string" && value.trim() !== ""];
const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
const FONT_SIZE: Rule = ["a number from 1 to 256", (value) => typeof value === "number" && value >= 1 && value <= 256];
const RADIUS: Rule = ["a number, 0 or more", (value) => Number.isFinite(value) && Number(value) >= 0];

const RULES: Record<keyof ThemeSettings | "name", Rule> = {
  name: TEXT,
  mode: ['"light" or "dark"', (value) => value === "light" || value === "dark"],
  isDefault: FLAG,
  fontSize: FONT_SIZE,
  fontFamily: TEXT,
  monoFontSize: FONT_SIZE,
  monoFontFamily: TEXT,
  radius: RADIUS,
  radiusLg: RADIUS,
  shadow: FLAG,
  highlight: ["an object", (value) => typeof value === "object" && !Array.isArray(value)],
  scrollbarShow: ['"scrolling", "hover" or "always"', (value) => Object.values<unknown>(ScrollbarShow).includes(value)],
};

/** What is wrong with the value of a setting, if anything. */
export function settingProblem(setting: keyof typeof RULES, value: unknown): string | undefined {
  const [expected, accepts] = RULES[setting];
  return accepts(value) ? undefined : `must be ${expected}, but is ${describe(value)}`;
}

/** Makes a whole theme from a few tokens, by the rules that theme files follow. */
export function createTheme({ colors = {}, ...settings }: ThemeOptions): Theme {
  for (const [setting, value] of Object.entries({ ...settings, name: settings.name ?? "" })) {
    const problem = Object.hasOwn(RULES, setting)
      ? value !== undefined && settingProblem(setting as keyof typeof RULES, value)
      : "is not an option (tokens go in `colors`)";
    if (problem) throw new TypeError(`createTheme(): "${setting}" ${problem}.`);
  }
  const given: { [Token in ThemeToken]?: Color } = {};
  for (const [token, value] of Object.entries(colors)) {
    if (!isThemeToken(token)) throw new TypeError(`createTheme(): there is no colour token "${token}".`);
    if (value !== undefined) given[token] = toColor(value, `createTheme(), colors.${token}`);
  }
  const mode = settings.mode ?? modeOf(given.background);
  return {
    name: settings.name,
    mode,
    isDark: mode === "dark",
    isDefault: settings.isDefault ?? false,
    fontSize: settings.fontSize ?? 16,
    fontFamily: settings.fontFamily ?? "Inter",
    monoFontSize: settings.monoFontSize ?? 13,
    monoFontFamily: settings.monoFontFamily ?? "JetBrains Mono",
    radius: settings.radius ?? 6,
    radiusLg: settings.radiusLg ?? 8,
    shadow: settings.shadow ?? true,
    highlight: settings.highlight,
    unusedKeys: [],
    scrollbarShow: settings.scrollbarShow ?? ScrollbarShow.Scrolling,
    ...deriveColors(given, mode),
  };
}

function modeOf(background: Color | undefined): ThemeMode {
  return background && white().contrast(background) > black().contrast(background) ? "dark" : "light";
}
