import type { Easing } from "../animation/animation.js";
import { easeOut } from "../animation/easing.js";
import type { ColorLike } from "../color/color.js";
import { toColor } from "../color/parse.js";
import type { Point, Size } from "../geometry.js";
import type { BoxShadow } from "../paint/painter.js";
import { checkCount, checkLine, parseTemplate } from "./grid-template.js";
import { checkLength, checkNumber, type Length } from "./length.js";
import type { LengthMethods } from "./length-methods.js";
import { fieldSetter, fontSetter, lengthSetter, spanSetter, templateSetter } from "./setters.js";
import type { Setter, StyleOps } from "./style.js";
import { installVocabulary, type StyleKeyword } from "./vocabulary.js";

const SIZE = lengthSetter(["width", "height"]);
const BACKGROUND = fieldSetter("background");
const BORDER_COLOR = fieldSetter("borderColor");
const TEXT_COLOR = fieldSetter("color");
const TEXT_BACKGROUND = fieldSetter("textBackground");
const SHADOWS = fieldSetter("shadows");
const OUTLINE = fieldSetter("outline");
const OPACITY = fieldSetter("opacity");
const CURSOR = fieldSetter("cursor");
const TRANSLATE_X = fieldSetter("translateX");
const TRANSLATE_Y = fieldSetter("translateY");
const SCALE_X = fieldSetter("scaleX");
const SCALE_Y = fieldSetter("scaleY");
const ROTATE = fieldSetter("rotate");
const ORIGIN_X = lengthSetter(["originX"]);
const ORIGIN_Y = lengthSetter(["originY"]);
const TRANSITION = fieldSetter("transition");
const Z_INDEX = fieldSetter("zIndex");
const GROW = fieldSetter("grow");
const SHRINK = fieldSetter("shrink");
const ASPECT_RATIO = fieldSetter("aspectRatio");
const COLUMNS = templateSetter("gridColumns", "gridTemplateColumns");
const COLUMN_START = fieldSetter("columnStart");
const COLUMN_END = fieldSetter("columnEnd");
const COLUMN_SPAN = spanSetter("column");
const ROWS = templateSetter("gridRows", "gridTemplateRows");
const ROW_START = fieldSetter("rowStart");
const ROW_END = fieldSetter("rowEnd");
const ROW_SPAN = spanSetter("row");
const FONT_FAMILY = fontSetter("fontFamily");
const FONT_SIZE = fontSetter("fontSize");
const FONT_WEIGHT = fontSetter("fontWeight");
const LINE_HEIGHT = fontSetter("lineHeight");
const LETTER_SPACING = fontSetter("letterSpacing");
const LIGATURES = fontSetter("ligatures");
const LINE_CLAMP = fontSetter("lineClamp");

/** What `transform()` does to an element. A part that is left out stays as it was. */
export interface Transform {
  /** One factor, or one for each axis. A negative one flips. */
  readonly scale?: number | Point;
  /** Clockwise, in turns: 0.25 is a right angle. */
  readonly rotate?: number;
  /** The point that stays in place, from the element's top left corner. Its centre by default. */
  readonly origin?: { readonly x: Length; readonly y: Length };
}

/** The style methods that take no argument: `p4()`, `wFull()`, `flexCol()`, `roundedLg()`, `textSm()` and so on. */
export type KeywordMethods = { [Name in StyleKeyword]: <Self>(this: Self) => Self };

export interface Styled extends KeywordMethods, LengthMethods {}

/** Anything with the Tailwind-style methods. Of two calls that set the same thing, the later wins. */
export class Styled {
  /** @internal */
  styleOps: StyleOps = [];

  static {
    installVocabulary(Styled.prototype);
  }

  /** Width and height: one length for both, or a size. */
  size(size: Length | "auto" | Size): this {
    if (typeof size === "object" && size !== null && "width" in size) return this.w(size.width).h(size.height);
    return push(this, SIZE, checkLength(size, "size", true));
  }

  /** Background colour or gradient. */
  bg(fill: ColorLike): this {
    return push(this, BACKGROUND, toColor(fill, "bg()"));
  }

  /** Border colour; the theme's by default. */
  borderColor(color: ColorLike): this {
    return push(this, BORDER_COLOR, toColor(color, "borderColor()"));
  }

  /** Colour of text and icons. Inherited. */
  textColor(color: ColorLike): this {
    return push(this, TEXT_COLOR, toColor(color, "textColor()"));
  }

  /** Colour behind each line of text. Inherited. */
  textBg(color: ColorLike): this {
    return push(this, TEXT_BACKGROUND, toColor(color, "textBg()"));
  }

  /** Shadows, the first on top. */
  shadow(shadows: readonly BoxShadow[]): this {
    for (const { x, y, blur, spread } of shadows) checkNumber(x + y + blur + spread, "shadow");
    return push(this, SHADOWS, shadows.length > 0 ? shadows : undefined);
  }

  /** A ring `offset` pixels outside the box (inside, if negative) that takes no room, as for focus. */
  ring(width: number, color: ColorLike, offset = 0): this {
    checkNumber(width + offset, "ring");
    return push(this, OUTLINE, width > 0 ? { width, color: toColor(color, "ring()"), offset } : undefined);
  }

  /** Fades the element and all inside it as one picture. */
  opacity(opacity: number): this {
    return push(this, OPACITY, Math.max(0, Math.min(1, checkNumber(opacity, "opacity"))));
  }

  /** A CSS cursor keyword. */
  cursor(cursor: string): this {
    return push(this, CURSOR, cursor);
  }

  /** Moves the element by so many pixels after layout, which makes it cheap to animate. */
  translate(x: number, y: number): this {
    return push(push(this, TRANSLATE_X, checkNumber(x, "translate")), TRANSLATE_Y, checkNumber(y, "translate"));
  }

  /** Scales, then turns, the element and all inside it. Layout is not affected, and `translate` applies afterwards. */
  transform(transform: Transform): this {
    const unknown = Object.keys(transform ?? { transform }).find((key) => !["scale", "rotate", "origin"].includes(key));
    if (unknown || typeof transform !== "object") {
      throw new Error(
        `transform(): expected an object with scale, rotate or origin, got ${unknown ?? typeof transform}`,
      );
    }
    const { scale, rotate, origin } = transform;
    if (scale !== undefined) {
      const { x, y } = typeof scale === "object" ? scale : { x: scale, y: scale };
      push(push(this, SCALE_X, checkNumber(x, "transform")), SCALE_Y, checkNumber(y, "transform"));
    }
    if (rotate !== undefined) push(this, ROTATE, checkNumber(rotate, "transform"));
    if (origin === undefined) return this;
    return push(push(this, ORIGIN_X, checkLength(origin.x, "transform")), ORIGIN_Y, checkLength(origin.y, "transform"));
  }

  /** Eases changes of colours, shadows, opacity, `translate` and `transform` over so many milliseconds, without rendering. */
  transition(milliseconds: number, easing: Easing = easeOut): this {
    if (checkNumber(milliseconds, "transition") < 0) {
      throw new Error(`transition(): expected 0 or more milliseconds, got ${milliseconds}`);
    }
    if (typeof easing !== "function")
      throw new Error(`transition(): expected an easing such as easeOut, got ${easing}`);
    return push(this, TRANSITION, milliseconds > 0 ? { duration: milliseconds, easing } : undefined);
  }

  /** Paints the element above its siblings with a lower index, and gives it the pointer before them. 0 by default. */
  zIndex(index: number): this {
    return push(this, Z_INDEX, Math.round(checkNumber(index, "zIndex")));
  }

  /** This flex item's share of the free space. */
  flexGrow(factor = 1): this {
    return push(this, GROW, checkNumber(factor, "flexGrow"));
  }

  /** This flex item's share of the shortfall. */
  flexShrink(factor = 1): this {
    return push(this, SHRINK, checkNumber(factor, "flexShrink"));
  }

  /** A grid of so many equal columns. */
  gridCols(count: number): this {
    return push(this, COLUMNS, `repeat(${checkCount(count, "gridCols")},minmax(0,1fr))`);
  }

  /** A grid with columns written as in CSS, such as `"200px repeat(2, 1fr)"`. */
  gridTemplateColumns(css: string): this {
    parseTemplate(css, 1, "gridTemplateColumns");
    return push(this, COLUMNS, css);
  }

  /** How many columns this grid item covers. */
  colSpan(count: number): this {
    return push(this, COLUMN_SPAN, checkCount(count, "colSpan"));
  }

  /** The column line at which this grid item starts: 1 is the first, and -1 the template's last. */
  colStart(line: number): this {
    return push(this, COLUMN_START, checkLine(line, "colStart"));
  }

  /** The column line at which this grid item ends. */
  colEnd(line: number): this {
    return push(this, COLUMN_END, checkLine(line, "colEnd"));
  }

  /** A grid of so many equal rows. */
  gridRows(count: number): this {
    return push(this, ROWS, `repeat(${checkCount(count, "gridRows")},minmax(0,1fr))`);
  }

  /** A grid with rows written as in CSS, such as `"auto 1fr auto"`. */
  gridTemplateRows(css: string): this {
    parseTemplate(css, 1, "gridTemplateRows");
    return push(this, ROWS, css);
  }

  /** How many rows this grid item covers. */
  rowSpan(count: number): this {
    return push(this, ROW_SPAN, checkCount(count, "rowSpan"));
  }

  /** The row line at which this grid item starts: 1 is the first, and -1 the template's last. */
  rowStart(line: number): this {
    return push(this, ROW_START, checkLine(line, "rowStart"));
  }

  /** The row line at which this grid item ends. */
  rowEnd(line: number): this {
    return push(this, ROW_END, checkLine(line, "rowEnd"));
  }

  /** Width divided by height. */
  aspectRatio(ratio: number): this {
    return push(this, ASPECT_RATIO, checkNumber(ratio, "aspectRatio") > 0 ? ratio : undefined);
  }

  /** A font family, or several with commas between. Inherited. */
  fontFamily(family: string): this {
    return push(this, FONT_FAMILY, family);
  }

  /** Font size; a fraction is of the inherited size. Inherited. */
  textSize(size: Length): this {
    return push(this, FONT_SIZE, checkLength(size, "textSize"));
  }

  /** Font weight, from 1 to 1000. Inherited. */
  fontWeight(weight: number): this {
    return push(this, FONT_WEIGHT, checkNumber(weight, "fontWeight"));
  }

  /** Line height in pixels, or as `relative(1.5)` times the font size. Inherited. */
  lineHeight(height: Length): this {
    if (typeof height === "number" && height > 0 && height < 4) {
      throw new Error(`lineHeight(): a bare number is pixels; write relative(${height})`);
    }
    return push(this, LINE_HEIGHT, checkLength(height, "lineHeight"));
  }

  /** Pixels added after each letter. Inherited. */
  letterSpacing(pixels: number): this {
    return push(this, LETTER_SPACING, checkNumber(pixels, "letterSpacing"));
  }

  /** Whether the font may draw "->" as an arrow, or "3x4" as "3×4". Inputs and tables turn it off. Inherited. */
  ligatures(on = true): this {
    return push(this, LIGATURES, on);
  }

  /** Shows at most so many lines, the last ending in an ellipsis. Inherited. */
  lineClamp(lines: number): this {
    return push(this, LINE_CLAMP, Math.max(0, Math.floor(checkNumber(lines, "lineClamp"))));
  }

  /** Repeats the style calls that were made on `other`. */
  refineStyle(other: Styled): this {
    const ops = other.styleOps;
    for (let i = 0; i < ops.length; i++) this.styleOps.push(ops[i]);
    return this;
  }

  /** Applies `then` if `condition` holds, else `otherwise`. */
  when(condition: unknown, then: (self: this) => this, otherwise?: (self: this) => this): this {
    return (condition ? then(this) : otherwise?.(this)) ?? this;
  }

  /** Applies `then` unless `value` is `undefined` or `null`. */
  whenSome<T>(value: T | undefined | null, then: (self: this, value: T) => this): this {
    return value === undefined || value === null ? this : (then(this, value) ?? this);
  }

  /** Passes this to `transform` and returns its result. */
  map<R>(transform: (self: this) => R): R {
    return transform(this);
  }
}

/** A style on its own, to apply with `refineStyle`. */
export class StyleRefinement extends Styled {}

function push<T extends Styled>(target: T, setter: Setter, value: unknown): T {
  target.styleOps.push(setter, value);
  return target;
}
