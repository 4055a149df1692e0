import { toColor } from "../color/parse.js";
import { type Bounds, clamp } from "../geometry.js";
import type { Matrix } from "./matrix.js";
import { MITER_LIMIT } from "./path.js";
import { SvgImage, type SvgPaint, type SvgShape } from "./svg-image.js";
import { outlineOf, parseLength, withContext } from "./svg-outline.js";
import { parseNumbers } from "./svg-path-data.js";
import { parseTransform } from "./svg-transform.js";
import { parseXml, type XmlElement } from "./svg-xml.js";

type Properties = Record<string, string | undefined>;

/** What an element takes from those around it. */
interface Inherited {
  readonly properties: Properties;
  readonly transform: Matrix | undefined;
  readonly opacity: number;
}

const INHERITED_PROPERTY = /^(color|visibility|fill(-.+)?|stroke(-.+)?)$/;
/** Elements that draw nothing unless referred to, and those of editors' own namespaces. */
const SILENT_ELEMENT = /^(title|desc|metadata|defs|symbol|clipPath|mask|filter|marker|pattern|\w+Gradient|.+:.+)$/;
const UNSUPPORTED_PROPERTIES = ["clip-path", "mask", "filter", "marker-start", "marker-mid", "marker-end"];

const MAX_CACHED_DRAWINGS = 2048;
const MAX_CACHED_CHARACTERS = 4_000_000;
const cache = /* @__PURE__ */ new Map<string, SvgImage>();
let cachedCharacters = 0;

/**
 * Reads SVG markup made of shapes and groups, with solid fills, strokes and transforms. A shape that names no fill
 * takes `currentColor`, and a group's opacity applies to each of its shapes. Throws for broken markup and for what it
 * cannot draw, such as text, gradients, masks and style sheets. Cheap to repeat for the same text.
 */
export function parseSvg(text: string): SvgImage {
  const cached = cache.get(text);
  if (cached !== undefined) return cached;
  if (typeof text !== "string") throw new TypeError(`parseSvg: expected SVG markup as a string, not ${typeof text}.`);
  const image = withContext("parseSvg", () => readDocument(text));
  for (const oldest of cache.keys()) {
    if (cache.size < MAX_CACHED_DRAWINGS && cachedCharacters + text.length <= MAX_CACHED_CHARACTERS) break;
    cache.delete(oldest);
    cachedCharacters -= oldest.length;
  }
  cache.set(text, image);
  cachedCharacters += text.length;
  return image;
}

function readDocument(text: string): SvgImage {
  const root = parseXml(text);
  if (root?.tag !== "svg") throw new Error(`expected an <svg> element but found ${root ? `<${root.tag}>` : "none"}`);
  const viewBox = withContext("<svg>", () => viewBoxOf(root.attributes));
  rejectStyleSheets(root);
  const shapes: SvgShape[] = [];
  collect({ ...root, tag: "g" }, { properties: {}, transform: undefined, opacity: 1 }, shapes, "svg");
  return new SvgImage(viewBox, shapes);
}

function viewBoxOf({ viewBox, width, height }: Properties): Bounds {
  let box: number[];
  if (viewBox !== undefined) box = withContext("viewBox", () => parseNumbers(viewBox));
  else if (width && height) box = [0, 0, parseLength("width", width), parseLength("height", height)];
  else throw new Error("it needs a viewBox, or a width and a height");
  if (box.length !== 4 || box[2] <= 0 || box[3] <= 0) throw new Error(`the view box "${box.join(" ")}" has no area`);
  return { x: box[0], y: box[1], width: box[2], height: box[3] };
}

/** A style sheet applies even from inside `<defs>`, so passing over it would give wrong colours in silence. */
function rejectStyleSheets(element: XmlElement): void {
  if (element.tag === "style") throw new Error("<style> is not supported; export with presentation attributes");
  element.children.forEach(rejectStyleSheets);
}

function collect(element: XmlElement, outer: Inherited, shapes: SvgShape[], name = element.tag): void {
  if (SILENT_ELEMENT.test(element.tag)) return;
  const own = propertiesOf(element);
  if (own.display === "none") return;
  const inherited = withContext(`<${name}>`, () => inherit(own, outer));
  if (element.tag === "g" || element.tag === "a") {
    for (const child of element.children) collect(child, inherited, shapes);
  } else if ((inherited.properties.visibility ?? "visible") === "visible") {
    shapes.push(withContext(`<${name}>`, () => shapeOf(element, inherited)));
  }
}

/** An element's attributes, overridden by its `style`. */
function propertiesOf({ attributes }: XmlElement): Properties {
  const properties = { ...attributes };
  for (const declaration of attributes.style?.split(";") ?? []) {
    const colon = declaration.indexOf(":");
    if (colon < 0) continue;
    const value = declaration.slice(colon + 1).replace("!important", "");
    properties[declaration.slice(0, colon).trim().toLowerCase()] = value.trim();
  }
  return properties;
}

function inherit(own: Properties, outer: Inherited): Inherited {
  const unsupported = UNSUPPORTED_PROPERTIES.find((name) => (own[name] ?? "none") !== "none");
  if (unsupported) throw new Error(`${unsupported} is not supported`);
  const properties = { ...outer.properties };
  for (const [name, value] of Object.entries(own)) {
    if (INHERITED_PROPERTY.test(name) && value && value !== "inherit") properties[name] = value.trim();
  }
  return {
    properties,
    transform: own.transform ? parseTransform(own.transform, outer.transform) : outer.transform,
    opacity: outer.opacity * opacityOf(own, "opacity"),
  };
}

function shapeOf({ tag, attributes }: XmlElement, inherited: Inherited): SvgShape {
  const { properties, transform } = inherited;
  const length = (name: string, fallback: number): number => parseLength(name, properties[name] ?? fallback);
  const width = length("stroke-width", 1);
  const dashes = properties["stroke-dasharray"] ?? "none";
  const dash = dashes === "none" ? [] : withContext("stroke-dasharray", () => parseNumbers(dashes.replace(/px/g, "")));
  return {
    path: outlineOf(tag, attributes),
    transform,
    fill: paintOf(inherited, "fill", "currentColor"),
    evenOdd: keywordOf(properties, "fill-rule", ["nonzero", "evenodd"]) === "evenodd",
    stroke: width > 0 ? paintOf(inherited, "stroke", "none") : undefined,
    strokeStyle: {
      width,
      cap: keywordOf(properties, "stroke-linecap", ["butt", "round", "square"]),
      join: keywordOf(properties, "stroke-linejoin", ["miter", "round", "bevel"]),
      dash,
    },
    miterLimit: length("stroke-miterlimit", MITER_LIMIT),
    dashOffset: length("stroke-dashoffset", 0),
  };
}

function paintOf({ properties, opacity }: Inherited, name: string, fallback: string): SvgPaint | undefined {
  let value = properties[name] ?? fallback;
  if (value === "none" || value === "transparent") return undefined;
  if (value.startsWith("url(")) throw new Error(`${name}="${value}": gradients and patterns are not supported`);
  if (isCurrentColor(value)) value = properties.color ?? value;
  return {
    color: isCurrentColor(value) ? undefined : toColor(value, name),
    opacity: opacity * opacityOf(properties, `${name}-opacity`),
  };
}

function isCurrentColor(value: string): boolean {
  return value.toLowerCase() === "currentcolor";
}

function opacityOf(properties: Properties, name: string): number {
  const value = properties[name] ?? "1";
  return clamp(value.endsWith("%") ? parseLength(name, value.slice(0, -1)) / 100 : parseLength(name, value), 0, 1);
}

/** The first of `keywords` is the default. */
function keywordOf<const T extends string>(properties: Properties, name: string, keywords: readonly T[]): T {
  const value = properties[name] ?? keywords[0];
  const keyword = keywords.find((candidate) => candidate === value);
  if (keyword === undefined) throw new Error(`${name}="${value}" is not one of ${keywords.join(", ")}`);
  return keyword;
}
