import { color, createTheme, darkTheme, highContrastTheme, lightTheme, type Theme, type ThemeToken } from "gpui-canvas";
import { describe, expect, it } from "vitest";
import { systemTheme } from "../../src/core/theme/builtin.js";

type Pair = readonly [front: ThemeToken, back: ThemeToken];

const cross = (fronts: ThemeToken[], backs: ThemeToken[]): Pair[] =>
  fronts.flatMap((front) => backs.map((back): Pair => [front, back]));

const PAGES: ThemeToken[] = ["background", "card", "popover", "sidebar"];
const ROWS: ThemeToken[] = ["muted", "accent", "secondary", "listEven", "listHover", "listActive", "tableHead"];
const HUES: ThemeToken[] = ["red", "green", "blue", "yellow", "magenta", "cyan"];
const STATUSES = ["danger", "success", "warning", "info"] as const;

const TEXT: Pair[] = [
  ...cross(["foreground", "mutedForeground", "link", "linkHover", "linkActive", "primary"], [...PAGES, ...ROWS]),
  ...cross([...HUES, ...STATUSES], [...PAGES, ...ROWS]),
  ...cross(["foreground"], ["selection", "dropTarget"]),
  ...cross(["mutedForeground"], ["secondaryHover", "secondaryActive"]),
  ...(["primary", "secondary", ...STATUSES] as const).flatMap((name) =>
    cross([`${name}Foreground`], [name, `${name}Hover`, `${name}Active`]),
  ),
  ...(
    [
      "card",
      "popover",
      "accent",
      "sidebar",
      "sidebarAccent",
      "sidebarPrimary",
      "tab",
      "tabActive",
      "tableHead",
    ] as const
  ).map((name): Pair => [`${name}Foreground`, name]),
];

const MARKS: Pair[] = [
  ...cross(["ring", "caret", "listActiveBorder", "dragBorder", "scrollbarThumb", "sliderBar", "switch"], PAGES),
  ...cross(["chart1", "chart2", "chart3", "chart4", "chart5"], PAGES),
];

/** A translucent fill is tried on the page and in a popover. */
function below(ratio: number, pairs: Pair[], theme: Theme): string[] {
  return pairs.flatMap(([front, back]) => {
    const worst = Math.min(
      ...[theme.background, theme.popover].map((page) => theme[front].contrast(theme[back].over(page))),
    );
    return worst < ratio ? [`${front} on ${back}: ${worst.toFixed(2)}`] : [];
  });
}

describe.each([
  { theme: lightTheme(), ratio: 4.5 },
  { theme: darkTheme(), ratio: 4.5 },
  { theme: highContrastTheme("light"), ratio: 7 },
  { theme: highContrastTheme("dark"), ratio: 7 },
])("$theme.name", ({ theme, ratio }) => {
  it(`has text contrast of ${ratio}:1`, () => {
    expect(below(ratio, TEXT, theme)).toEqual([]);
  });

  it("has 3:1 for focus rings, thumbs and chart colours", () => {
    expect(below(3, MARKS, theme)).toEqual([]);
  });
});

it("picks the theme that suits the system", () => {
  const system = { reducedMotion: false, overlayScrollbars: true, locale: "en" };
  expect(systemTheme({ ...system, colorScheme: "light", forcedColors: false })).toBe(lightTheme());
  expect(systemTheme({ ...system, colorScheme: "dark", forcedColors: false })).toBe(darkTheme());
  expect(systemTheme({ ...system, colorScheme: "light", forcedColors: true })).toBe(highContrastTheme("light"));
});

describe("createTheme", () => {
  it("derives missing tokens from the given ones", () => {
    const theme = createTheme({ name: "Plum", colors: { primary: "#660099", primaryForeground: "#ffe", red: "#a00" } });
    expect(theme).toMatchObject({ mode: "light", isDark: false, fontSize: 16, fontFamily: "Inter", radius: 6 });
    const tokens = [
      "primaryHover",
      "primaryActive",
      "link",
      "selection",
      "tableActive",
      "destructive",
      "dangerForeground",
    ] as const;
    expect(tokens.map((token) => theme[token].toHex())).toEqual([
      "#7519a3",
      "#5c008a",
      "#660099",
      "#6600994d",
      "#6600991a",
      "#aa0000",
      "#ffffee",
    ]);
    expect(theme.border).toEqual(lightTheme().border);
  });

  it("takes its mode from the background, and destructive for danger", () => {
    const theme = createTheme({ name: "Ink", colors: { background: "#102", destructive: "pink" } });
    expect(theme.isDark).toBe(true);
    expect(theme.danger).toEqual(color("pink"));
  });

  it("derives text that can be read on any primary colour, and leaves given text alone", () => {
    for (const mode of ["light", "dark"] as const) {
      for (let shade = 0; shade < 0x1000; shade += 37) {
        const theme = createTheme({
          name: "Any",
          mode,
          colors: { primary: `#${shade.toString(16).padStart(3, "0")}` },
        });
        expect(
          below(
            3,
            [
              ["primaryForeground", "primary"],
              ["link", "background"],
              ["dangerForeground", "danger"],
            ],
            theme,
          ),
        ).toEqual([]);
      }
    }
    expect(createTheme({ name: "Faint", colors: { link: "#eee" } }).link.toHex()).toBe("#eeeeee");
  });

  it("names what is wrong", () => {
    expect(() => createTheme({ name: "X", colors: { primary: "blu" } })).toThrow('colors.primary: "blu"');
    expect(() => createTheme({ name: "X", colors: { primry: "red" } as never })).toThrow('"primry"');
    expect(() => createTheme({ name: "X", fontSize: Number.NaN })).toThrow('"fontSize" must be a number');
    expect(() => createTheme({ name: "X", primary: "red" } as never)).toThrow('"primary" is not an option');
    expect(() => createTheme({} as never)).toThrow('"name"');
  });
});
