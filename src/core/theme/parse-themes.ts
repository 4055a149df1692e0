import { getNodeValue, type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { describe } from "../color/channels.js";
import type { Color } from "../color/color.js";
import { parseColor, parseSolid } from "../color/parse.js";
import { createTheme, settingProblem, type ThemeSettings } from "./create-theme.js";
import { decodeThemeFile, lineAt } from "./decode.js";
import { isThemeToken } from "./derive.js";
import { paletteHex } from "./palette.js";
import type { Theme, ThemeToken } from "./theme.js";

const MAX_DEPTH = 64;
const MAX_THEMES = 1000;
const JSON_OPTIONS = { allowTrailingComma: true };

const SETTINGS: Readonly<Record<string, keyof ThemeSettings | "name">> = {
  name: "name",
  mode: "mode",
  is_default: "isDefault",
  "font.size": "fontSize",
  "font.family": "fontFamily",
  "mono_font.size": "monoFontSize",
  "mono_font.family": "monoFontFamily",
  radius: "radius",
  "radius.lg": "radiusLg",
  shadow: "shadow",
  highlight: "highlight",
};

/** The keys whose token does not follow from their spelling. */
const IRREGULAR_KEYS: Readonly<Record<string, ThemeToken | undefined>> = {
  "input.border": "input",
  "link.foreground": "link",
  "link.hover.foreground": "linkHover",
  "link.active.foreground": "linkActive",
  "slider.background": "sliderBar",
  // These two tokens are a border and a text colour, so a fill must not land in them.
  "input.background": undefined,
  "link.background": undefined,
};

type Fail = (node: Node, problem: string) => never;

/**
 * The themes of a file in gpui-component's JSON format. Bytes may be UTF-8 or UTF-16, and the JSON may have comments
 * and trailing commas. Throws an error that names the line and the key of the first mistake, or that the file is over
 * 5 MB.
 */
export function parseThemes(textOrBytes: string | ArrayBuffer | ArrayBufferView): Theme[] {
  const text = decodeThemeFile(textOrBytes);
  const fail: Fail = (node, problem) => {
    throw new SyntaxError(`Theme file, line ${lineAt(text, node.offset)}: ${problem}.`);
  };
  const root = readJson(text);
  const list = root.type === "object" ? fieldsOf(root).get("themes") : undefined;
  const themes = list?.type === "array" ? list.children : undefined;
  if (!themes?.length) return fail(list ?? root, 'expected an object whose "themes" is a list of one or more themes');
  if (themes.length > MAX_THEMES) fail(themes[MAX_THEMES], `"themes" may hold at most ${MAX_THEMES} themes`);
  return themes.map((node, ix) => readTheme(node, `themes[${ix}]`, fail));
}

function readJson(text: string): Node {
  const fail = (problem: string, line: number, column: number): never => {
    throw new SyntaxError(`Theme file, line ${line + 1}, column ${column + 1}: ${problem}.`);
  };
  let depth = 0;
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (++depth > MAX_DEPTH) fail(`nested more than ${MAX_DEPTH} levels deep`, line, column);
  };
  const leave = (): void => {
    depth--;
  };
  // Building the tree recurses and carries on past mistakes, so a first pass stops at those and at deep nesting.
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError: (code, offset, length, line, column) => {
        const words = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const place = length > 0 ? describe(text.slice(offset, offset + length)) : "the end of the file";
        fail(`broken JSON (${words}) at ${place}`, line, column);
      },
    },
    { ...JSON_OPTIONS, allowEmptyContent: true },
  );
  return parseTree(text, [], JSON_OPTIONS) ?? fail("the file is empty", 0, 0);
}

/** An object's values by key. The last of a repeated key counts, and null is the same as leaving the key out. */
function fieldsOf(object: Node): Map<string, Node> {
  const fields = new Map<string, Node>();
  for (const { children: [key, value] = [] } of object.children ?? []) {
    if (value.type === "null") fields.delete(key.value);
    else fields.set(key.value, value);
  }
  return fields;
}

function readTheme(node: Node, path: string, fail: Fail): Theme {
  if (node.type !== "object") fail(node, `${path} must be an object`);
  const fields = fieldsOf(node);
  const name = fields.get("name")?.value;
  if (!fields.has("name")) fail(node, `${path} has no "name"`);
  const owner = typeof name === "string" ? `the theme ${describe(name)}` : path;

  const settings: Record<string, unknown> = {};
  const colors: { [Token in ThemeToken]?: Color } = {};
  const unusedKeys: string[] = [];

  function readColor(key: string, entry: Node): void {
    const token = tokenOf(key);
    if (!token) {
      unusedKeys.push(key);
      return;
    }
    colors[token] =
      (entry.type === "string" ? parseColor(entry.value, parseThemeSolid) : undefined) ??
      fail(
        entry,
        `"${key}" of ${owner} is ${describe(getNodeValue(entry))}, which is not a colour. ` +
          'Write one like "#3b82f6", "blue-500/40" or "linear-gradient(180deg, white, blue-100)"',
      );
  }

  for (const [key, field] of fields) {
    if (key === "colors") {
      if (field.type !== "object") fail(field, `"colors" of ${owner} must be an object`);
      for (const [colorKey, entry] of fieldsOf(field)) readColor(colorKey, entry);
    } else if (Object.hasOwn(SETTINGS, key)) {
      const value: unknown = getNodeValue(field);
      const problem = settingProblem(SETTINGS[key], value);
      if (problem) fail(field, `"${key}" of ${owner} ${problem}`);
      // GPUI's name for the system's font, which a canvas cannot reach.
      if (!(key.endsWith(".family") && value === ".SystemUIFont")) settings[SETTINGS[key]] = value;
    } else {
      unusedKeys.push(key);
    }
  }
  return { ...createTheme({ ...settings, name, colors }), unusedKeys };
}

/** `secondary.hover.background` is `secondaryHover`, and `base.red` is `red`. */
function tokenOf(key: string): ThemeToken | undefined {
  if (Object.hasOwn(IRREGULAR_KEYS, key)) return IRREGULAR_KEYS[key];
  const name = key.replace(/^base\.|\.background$/g, "").replace(/[._](.)/g, (_, first: string) => first.toUpperCase());
  return isThemeToken(name) ? name : undefined;
}

/** A palette name or a CSS colour, with an optional opacity such as `/40`. The palette's `red` comes before CSS's. */
function parseThemeSolid(text: string): Color | undefined {
  const [, name = text, percent] = /^([^/]+)\/(\d+(?:\.\d+)?)$/.exec(text) ?? [];
  const color = parseSolid(paletteHex(name) ?? name);
  if (percent === undefined) return color;
  return Number(percent) <= 100 ? color?.alpha(Number(percent) / 100) : undefined;
}
