import { clampUnit, describe, hslToRgb, oklchToRgb } from "./channels.js";
import { Color, type ColorLike, Gradient } from "./color.js";
import { namedColorHex } from "./names.js";

const CACHE_LIMIT = 1024;
const cache = /* @__PURE__ */ new Map<string, Color>();

/** The colour that a value stands for. `call`, such as `"bg()"`, is named in the error if there is none. */
export function toColor(value: ColorLike, call: string): Color {
  if (value instanceof Color) return value;
  let color = cache.get(value);
  if (color) return color;
  color = typeof value === "string" ? parseColor(value) : undefined;
  if (!color) {
    const advice =
      typeof value === "number"
        ? "Wrap a number in rgb(), as in rgb(0x3b82f6)."
        : 'Pass a Color, or CSS such as "#3b82f6", "rgb(59 130 246)" or "teal".';
    throw new TypeError(`${call}: ${describe(value)} is not a colour. ${advice}`);
  }
  if (cache.size >= CACHE_LIMIT) cache.clear();
  cache.set(value, color);
  return color;
}

/** Reads one lower-case colour that is not a gradient. */
type SolidParser = (text: string) => Color | undefined;

/** Reads a colour or a linear gradient. Theme files pass a `readSolid` that knows more names than CSS does. */
export function parseColor(css: string, readSolid: SolidParser = parseSolid): Color | undefined {
  const text = css.trim().toLowerCase();
  const isGradient = text.startsWith("linear-gradient(") && text.endsWith(")");
  return isGradient ? parseGradient(text.slice(16, -1), readSolid) : readSolid(text);
}

/** Reads lower-case hex, `rgb()`, `hsl()`, `oklch()` or a CSS name. */
export function parseSolid(text: string): Color | undefined {
  const call = /^(rgba?|hsla?|oklch)\(([^()]*)\)$/.exec(text);
  return call ? parseFunction(call[1], call[2]) : parseHex(namedColorHex(text) ?? text);
}

function parseHex(text: string): Color | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return undefined;
  const digits = (text.length < 7 ? text.slice(1).replace(/./g, "$&$&") : text.slice(1)).padEnd(8, "f");
  const channel = (at: number): number => Number.parseInt(digits.slice(at, at + 2), 16) / 255;
  return new Color(channel(0), channel(2), channel(4), channel(6));
}

/** How many of each unit make one whole. */
type Units = Readonly<Record<string, number>>;

const BYTE: Units = { "": 255, "%": 100 };
const PERCENT: Units = { "": 100, "%": 100 };
const FRACTION: Units = { "": 1, "%": 100 };
const CHROMA: Units = { "": 1, "%": 250 };
const TURN: Units = { "": 360, deg: 360, grad: 400, rad: 2 * Math.PI, turn: 1 };

/** NaN when the text is not a number in one of the units. */
function quantity(text: string, units: Units): number {
  if (text === "none") return 0;
  const parts = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|deg|g?rad|turn|)$/.exec(text);
  return parts ? Number(parts[1]) / units[parts[2]] : Number.NaN;
}

function parseFunction(name: string, body: string): Color | undefined {
  const parts = body.trim().split(/\s*[,/]\s*|\s+/);
  if (parts.length < 3 || parts.length > 4) return undefined;
  const units =
    name === "oklch" ? [FRACTION, CHROMA, TURN] : name[0] === "h" ? [TURN, PERCENT, PERCENT] : [BYTE, BYTE, BYTE];
  const values = parts.map((part, ix) => quantity(part, units[ix] ?? FRACTION));
  if (!values.every(Number.isFinite)) return undefined;
  const [x, y, z, alpha = 1] = values;
  if (name === "oklch") return new Color(...oklchToRgb(clampUnit(x), clampUnit(y), z), clampUnit(alpha));
  if (name[0] === "h") return new Color(...hslToRgb(x, y, z), clampUnit(alpha));
  return new Color(clampUnit(x), clampUnit(y), clampUnit(z), clampUnit(alpha));
}

/** Clockwise from the top, 45 degrees apart, each with its words in alphabetical order. */
const DIRECTIONS = ["top", "right top", "right", "bottom right", "bottom", "bottom left", "left", "left top"];

function parseDirection(text: string): number {
  const [first, ...sides] = text.split(/\s+/);
  if (first !== "to") return +(quantity(text, TURN) * 360).toFixed(6);
  const ix = DIRECTIONS.indexOf(sides.sort().join(" "));
  return ix < 0 ? Number.NaN : ix * 45;
}

function parseGradient(body: string, readSolid: SolidParser): Gradient | undefined {
  // Commas inside a stop's own parentheses do not separate stops.
  const parts = body.split(/,(?![^()]{0,200}\))/).map((part) => part.trim());
  let angle = parseDirection(parts[0]);
  if (Number.isFinite(angle)) parts.shift();
  else angle = 180;

  const stops: LooseStop[] = [];
  for (const part of parts) {
    const words = part.split(/\s+/);
    const positions: number[] = [];
    while (words.length > 1 && positions.length < 2) {
      const position = quantity(words[words.length - 1].replace(/^0$/, "0%"), { "%": 100 });
      if (!Number.isFinite(position)) break;
      positions.unshift(position);
      words.pop();
    }
    const color = readSolid(words.join(" "));
    if (!color) return undefined;
    stops.push({ color, position: positions[0] });
    if (positions.length > 1) stops.push({ color, position: positions[1] });
  }
  return stops.length < 2 ? undefined : gradientThrough(angle, stops);
}

/** A stop that may leave its position to its neighbours. */
export interface LooseStop {
  readonly color: Color;
  readonly position?: number;
}

/** Places stops as CSS does: those without a position spread evenly, and none comes before an earlier one. */
export function gradientThrough(angle: number, stops: readonly LooseStop[]): Gradient {
  const last = stops.length - 1;
  let previous = 0;
  let anchor = 0;
  const placed = stops.map(({ color, position }, ix) => {
    if (position === undefined && ix > 0) {
      anchor = Math.max(anchor, ix);
      while (anchor < last && stops[anchor].position === undefined) anchor++;
      position = previous + (clampUnit(stops[anchor].position ?? 1) - previous) / (anchor - ix + 1);
    }
    previous = Math.max(previous, clampUnit(position ?? 0));
    return { color, position: previous };
  });
  return new Gradient(angle, placed);
}
