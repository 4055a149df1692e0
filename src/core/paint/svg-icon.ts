import { MITER_LIMIT, type Stroke } from "./path.js";
import { SvgImage, type SvgPaint, type SvgShape } from "./svg-image.js";
import { outlineOf, withContext } from "./svg-outline.js";

/** An icon as the `lucide` package exports it: a list of elements, each a tag and its attributes. */
export type IconNode = ReadonlyArray<
  readonly [tag: string, attributes: Readonly<Record<string, string | number | undefined>>]
>;

const CURRENT_COLOR: SvgPaint = { color: undefined, opacity: 1 };
const ICON_STROKE: Stroke = { width: 2, cap: "round", join: "round" };
const icons = /* @__PURE__ */ new WeakMap<IconNode, SvgImage>();

/** Makes a drawing of a Lucide icon: 24 by 24, in round strokes 2 wide. The same icon gives the same drawing. */
export function svgFromIconNode(node: IconNode): SvgImage {
  let image = icons.get(node);
  if (image === undefined) {
    if (!isListOfLists(node)) {
      throw new TypeError('svgFromIconNode: expected an icon from "lucide", which is a list of [tag, attributes].');
    }
    image = new SvgImage({ x: 0, y: 0, width: 24, height: 24 }, node.map(iconShape));
    icons.set(node, image);
  }
  return image;
}

function isListOfLists(value: unknown): boolean {
  return Array.isArray(value) && value.every(Array.isArray);
}

function iconShape([tag, attributes]: IconNode[number]): SvgShape {
  return {
    path: withContext(`svgFromIconNode: <${tag}>`, () => outlineOf(tag, attributes)),
    transform: undefined,
    fill: (attributes.fill ?? "none") === "none" ? undefined : CURRENT_COLOR,
    evenOdd: false,
    stroke: attributes.stroke === "none" ? undefined : CURRENT_COLOR,
    strokeStyle: ICON_STROKE,
    miterLimit: MITER_LIMIT,
    dashOffset: 0,
  };
}
