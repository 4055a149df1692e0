import { Color } from "../color/color.js";
import type { GridTemplate, TrackSize } from "../style/grid-template.js";
import { Style } from "../style/style.js";
import { textPaintAt } from "../tree/text-paint.js";
import type { InspectedElement } from "./element.js";
import { givenStyle, idleFields } from "./given-style.js";
import { formatNumber } from "./print.js";

/** One line of an element's resolved style. */
export interface StyleEntry {
  /** As in CSS, where CSS has it. */
  readonly name: string;
  readonly value: string;
  readonly color?: Color;
  /** Whether it has no effect where it is set. */
  readonly isIdle?: boolean;
  readonly isInherited?: boolean;
}

type Field = keyof Style;

const NAMES: Partial<Record<Field, string>> = {
  direction: "flex-direction",
  wrap: "flex-wrap",
  justify: "justify-content",
  grow: "flex-grow",
  shrink: "flex-shrink",
  basis: "flex-basis",
  radii: "border-radius",
  shadows: "box-shadow",
};
/** Fields that show as one line when they are all equal. */
const SHORTHANDS: Readonly<Record<string, readonly Field[]>> = {
  margin: ["marginTop", "marginRight", "marginBottom", "marginLeft"],
  padding: ["paddingTop", "paddingRight", "paddingBottom", "paddingLeft"],
  "border-width": ["borderTop", "borderRight", "borderBottom", "borderLeft"],
  inset: ["top", "right", "bottom", "left"],
  gap: ["rowGap", "columnGap"],
  overflow: ["overflowX", "overflowY"],
  scale: ["scaleX", "scaleY"],
};
const UNITLESS = /^(grow|shrink|aspectRatio|opacity|scale.|zIndex|fontWeight|lineClamp|(column|row)(Start|End|Span))$/;
const TEXT_FIELDS = ["fontFamily", "fontSize", "fontWeight", "lineHeight"] as const;
const LEFT_OUT: readonly Field[] = ["setsFont", "packsColumns", "color", ...TEXT_FIELDS];

/** `display`, and the fields that differ from their defaults. */
export function stylesOf({ node }: InspectedElement): StyleEntry[] {
  const style = givenStyle(node);
  const defaults = new Style();
  const idle = idleFields(node);
  return (Object.keys(defaults) as Field[]).flatMap((field): StyleEntry | [] => {
    const value = style[field];
    const isIdle = idle.some((each) => each.field === field);
    if (LEFT_OUT.includes(field) || (value === defaults[field] && field !== "display")) return [];
    if (field === "contentWidth") return { name: "width", value: `${value}-content` };
    if (field === "gridColumns" || field === "gridRows") {
      return { ...entry(field, templateText(value as GridTemplate)), isIdle };
    }
    if (field === "absolute") return { name: "position", value: "absolute" };
    const shorthand = Object.entries(SHORTHANDS).find(
      ([, fields]) => fields.includes(field) && fields.every((other) => style[other] === value),
    );
    if (shorthand && shorthand[1][0] !== field) return [];
    return { ...entry(field, value, shorthand?.[0]), isIdle };
  });
}

/** The font and colour of text in the element, whether it sets or inherits them. */
export function textStylesOf({ node }: InspectedElement): StyleEntry[] {
  const style = givenStyle(node);
  const values = { ...node.textStyle, color: textPaintAt(node).color };
  return [...TEXT_FIELDS, "color" as const].map((field) => ({
    ...entry(field, values[field]),
    isInherited: style[field] === undefined,
  }));
}

function entry(field: Field, value: unknown, name = NAMES[field]): StyleEntry {
  const unit = UNITLESS.test(field) ? "" : field === "rotate" ? "turn" : field === "transition" ? "ms" : "px";
  return {
    name: name ?? field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    value: format(value, unit),
    color: value instanceof Color ? value : undefined,
  };
}

function templateText({ tracks, repeated, repeatAt, collapses }: GridTemplate): string {
  const trackText = ({ min, max, flex }: TrackSize): string => {
    const most = max === "fr" ? `${flex}fr` : format(max, "px");
    return min === max || (min === "auto" && max === "fr") ? most : `minmax(${format(min, "px")}, ${most})`;
  };
  const parts = tracks.map(trackText);
  if (repeated)
    parts.splice(repeatAt, 0, `repeat(auto-${collapses ? "fit" : "fill"}, ${repeated.map(trackText).join(" ")})`);
  return parts.length > 1 && new Set(parts).size === 1
    ? `repeat(${parts.length}, ${parts[0]})`
    : parts.join(" ") || "none";
}

function format(value: unknown, unit: string): string {
  if (typeof value === "number") return value === 0 ? "0" : formatNumber(value) + unit;
  if (value instanceof Color) return "stops" in value ? "gradient" : value.toHex();
  if (Array.isArray(value)) return value.map((each) => format(each, unit)).join(", ");
  if (typeof value !== "object" || value === null) return String(value ?? "auto");
  const parts = Object.values(value).flatMap((part) => (typeof part === "function" ? [] : format(part, unit)));
  return new Set(parts).size === 1 ? parts[0] : parts.join(" ");
}
