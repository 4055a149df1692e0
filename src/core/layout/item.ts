import type { Edges } from "../geometry.js";
import type { Align, Style } from "../style/style.js";
import {
  type Algorithm,
  BASELINE,
  DEFINITE_BASELINE,
  HEIGHT,
  LEAST_HEIGHT,
  LEAST_WIDTH,
  MAX_WIDTH,
  MIN_WIDTH,
  type Pass,
  PLACE,
  ROOM_USE,
  type WidthQuery,
} from "./algorithm.js";
import type { LayoutBox } from "./box.js";
import { GIVES_WAY, insetsOf, NO_INSETS } from "./box-style.js";
import { MeasureCache } from "./cache.js";
import { AUTO, clamp, isAuto, or, resolve } from "./lengths.js";

// How much a box depends on `room`, by what it is or holds.
/** A measure function, or a percentage in a box that gives way. */
const USES_ROOM = 1;
const SCROLL_AREA = 2;
/** A scroll area with no boxes in it, as a virtual list is. */
const VIRTUAL_AREA = 3;

const NO_ITEMS: readonly Item[] = [];

/** A box as the general layout works on it: the CSS sizing rules that all containers share, and their cache. */
export class Item {
  style: Readonly<Style>;
  /** The children that are shown, and those of them that are not absolute. */
  shown = NO_ITEMS;
  inFlow = NO_ITEMS;
  /** After a `PLACE` pass: the items of the first flex line or grid row, which give the baseline. */
  topLine = NO_ITEMS;
  readonly cache = new MeasureCache();
  /** Whether the box or one below it changed. */
  touched = true;
  /** Whether the content must be measured and placed again, and whether `shown` must be listed again. */
  dirty = true;
  relist = true;

  /** The style that the fields below hold, if it has no percentages and so need not be resolved again. */
  private resolvedStyle: Readonly<Style> | undefined = undefined;
  // The style in pixels, as of the last `prepare`. Auto margins are 0.
  marginTop = 0;
  marginRight = 0;
  marginBottom = 0;
  marginLeft = 0;
  marginX = 0;
  marginY = 0;
  insets: Edges = NO_INSETS;
  insetX = 0;
  insetY = 0;
  givenWidth = AUTO;
  givenHeight = AUTO;
  minWidth = 0;
  maxWidth = Infinity;
  minHeight = 0;
  maxHeight = Infinity;
  /** The height of the nearest ancestor that has one or a maximum. It limits scroll areas that would have no limit. */
  room = Infinity;

  // What the parent's algorithm decided: the border box, within the parent's content box.
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** Whether the children's percentages can refer to `height`. */
  definite = false;

  // The parent's working values: the flex sizes along the main axis, and the alignment across it.
  base = 0;
  min = 0;
  max = Infinity;
  size = 0;
  factor = 0;
  align: Align = "start";
  ascent = 0;

  // The constraints under which this box's own algorithm is running.
  innerWidth = AUTO;
  innerHeight = AUTO;
  /** `innerHeight` if that is definite. */
  innerBase = AUTO;
  innerRoom = Infinity;

  /** The constraints that the children were last placed under, beside the box's size. */
  placedDefinite = false;
  placedRoom = Infinity;

  constructor(
    readonly box: LayoutBox,
    public algorithm: Algorithm,
  ) {
    this.style = box.style;
  }

  /** Resolves the style in a containing block. Every method below needs this first. */
  prepare(wholeWidth: number, wholeHeight: number, room: number): void {
    const { style } = this;
    this.givenHeight = resolve(style.height, wholeHeight);
    this.room = room;
    if (this.resolvedStyle === style) return;
    this.resolvedStyle = this.box.boxStyle.hasPercentages ? undefined : style;
    this.marginTop = resolve(style.marginTop, wholeWidth) || 0;
    this.marginRight = resolve(style.marginRight, wholeWidth) || 0;
    this.marginBottom = resolve(style.marginBottom, wholeWidth) || 0;
    this.marginLeft = resolve(style.marginLeft, wholeWidth) || 0;
    this.marginX = this.marginLeft + this.marginRight;
    this.marginY = this.marginTop + this.marginBottom;
    const insets = this.box.boxStyle.insets ?? insetsOf(style, wholeWidth || 0);
    this.insets = insets;
    this.insetX = insets.left + insets.right;
    this.insetY = insets.top + insets.bottom;
    this.givenWidth = resolve(style.width, wholeWidth);
    this.minWidth = Math.max(this.insetX, resolve(style.minWidth, wholeWidth) || 0);
    this.minHeight = Math.max(this.insetY, resolve(style.minHeight, wholeHeight) || 0);
    this.maxWidth = or(resolve(style.maxWidth, wholeWidth), Infinity);
    this.maxHeight = or(resolve(style.maxHeight, wholeHeight), Infinity);
    if (isAuto(wholeHeight) && room < Infinity && this.followsHeight()) this.limitToRoom();
  }

  /** In a box that `minH0()` lets give way, percentages refer to the room, and the box then shrinks to fit it. */
  prepareIn({ innerWidth, innerBase, innerRoom, box }: Item): void {
    const usesRoom = box.flow & GIVES_WAY && isAuto(innerBase) && innerRoom < Infinity;
    this.prepare(innerWidth, usesRoom ? innerRoom : innerBase, innerRoom);
  }

  /** CSS would ignore the percentage, and a list of a million rows would then show them all. */
  private limitToRoom(): void {
    const { style, room } = this;
    const use = this.roomUse();
    if (use < SCROLL_AREA) return;
    this.maxHeight = or(resolve(style.maxHeight, room), Infinity);
    if (use === VIRTUAL_AREA) this.givenHeight = resolve(style.height, room);
    else if (typeof style.height === "string") this.maxHeight = Math.min(this.maxHeight, resolve(style.height, room));
  }

  private followsHeight(): boolean {
    return typeof this.style.height === "string" || typeof this.style.maxHeight === "string";
  }

  get clips(): boolean {
    return this.style.overflowX !== "visible";
  }

  clampWidth(width: number): number {
    return clamp(width, this.minWidth, this.maxWidth);
  }

  clampHeight(height: number): number {
    return clamp(height, this.minHeight, this.maxHeight);
  }

  /** The width in `room` pixels, which it fills if it `stretches` and has no width of its own. */
  widthIn(room: number, stretches: boolean, floor: WidthQuery = LEAST_WIDTH): number {
    return this.clampWidth(isAuto(this.givenWidth) ? this.autoWidth(room, stretches, floor) : this.givenWidth);
  }

  /** The same without `width`, `minWidth` and `maxWidth`. */
  autoWidth(room: number, stretches: boolean, floor: WidthQuery): number {
    const { aspectRatio, contentWidth } = this.style;
    if (aspectRatio && !isAuto(this.givenHeight)) return this.ratioWidth(this.clampHeight(this.givenHeight));
    let width = room;
    if (contentWidth === "fit") width = this.fitWidth(room, MIN_WIDTH);
    else if (contentWidth) width = this.contentWidth(contentWidth === "min" ? MIN_WIDTH : MAX_WIDTH);
    else if (!stretches) width = this.fitWidth(room, floor);
    return aspectRatio ? clamp(width, this.minHeight * aspectRatio, this.maxHeight * aspectRatio) : width;
  }

  /** The width that the aspect ratio gives, or more if the content needs it. */
  ratioWidth(height: number): number {
    const { aspectRatio = 1, minWidth, contentWidth } = this.style;
    const holdsContent = minWidth === undefined && (contentWidth ?? "fit") === "fit" && !this.clips;
    return Math.max(height * aspectRatio, holdsContent ? this.contentWidth(LEAST_WIDTH) : 0);
  }

  private fitWidth(room: number, floor: WidthQuery): number {
    if (room <= 0) return this.contentWidth(floor);
    // A measure function is told the room, and decides for itself.
    const inner = this.isMeasured ? Math.max(0, room - this.insetX) : Infinity;
    const max = this.contentWidth(MAX_WIDTH, inner);
    return max <= room ? max : Math.max(room, this.contentWidth(floor));
  }

  get isMeasured(): boolean {
    return this.box.measure !== undefined && !this.box.text && this.box.children.length === 0;
  }

  /** The width of the border box around the content at its narrowest or widest. */
  contentWidth(query: WidthQuery, room = Infinity): number {
    if (query === LEAST_WIDTH && this.style.overflowX === "scroll") return this.insetX;
    return this.insetX + this.ask(query, room, this.clampHeight(this.givenHeight) - this.insetY, Infinity);
  }

  /** How much of its parent's narrowest or widest content the box takes, with its margins. */
  contribution(query: WidthQuery): number {
    return this.marginX + this.widthIn(query === MAX_WIDTH ? Infinity : 0, false, query);
  }

  /** Sets `width`, and the `height` and `definite` that follow unless the parent stretches or flexes the box. */
  sizeTo(width: number): void {
    this.width = width;
    this.definite = !isAuto(this.givenHeight) || this.style.aspectRatio !== undefined;
    this.height = this.clampHeight(isAuto(this.givenHeight) ? this.autoHeight(width) : this.givenHeight);
  }

  stretchTo(width: number, height: number): void {
    this.width = width;
    this.height = this.clampHeight(height);
    this.definite = true;
  }

  /** The height at `width`, without `height`, `minHeight` and `maxHeight`. */
  autoHeight(width: number): number {
    const { aspectRatio, minHeight } = this.style;
    if (!aspectRatio) return this.contentHeight(HEIGHT, width);
    const holdsContent = minHeight === undefined && !this.clips && !this.isMeasured;
    return Math.max(width / aspectRatio, holdsContent ? this.contentHeight(LEAST_HEIGHT, width) : 0);
  }

  contentHeight(query: typeof HEIGHT | typeof LEAST_HEIGHT, width: number): number {
    return this.insetY + this.ask(query, Math.max(0, width - this.insetX), AUTO, this.roomInside());
  }

  /** What the box adds to its parent's `LEAST_HEIGHT`, without margins. It `adapts` if stretched or shrunk. */
  leastHeight(width: number, adapts: boolean): number {
    const fixed = typeof this.style.height === "number" || (this.style.aspectRatio && !this.followsHeight());
    if (fixed || !(adapts || this.followsHeight())) {
      this.sizeTo(width);
      return this.height;
    }
    if (this.isMeasured || (this.clips && !this.box.text)) return this.minHeight;
    return this.clampHeight(this.contentHeight(LEAST_HEIGHT, width));
  }

  /** The first baseline from the top of the border box, at the size that the box was given; `AUTO` for none. */
  baseline(): number {
    const query = this.definite ? DEFINITE_BASELINE : BASELINE;
    const width = Math.max(0, this.width - this.insetX);
    const baseline = this.insets.top + this.ask(query, width, this.height - this.insetY, this.roomInside());
    return this.clips ? clamp(baseline, 0, this.height) : baseline;
  }

  /** The `room` of the children. It is left out where nothing uses it, so that it does not split the cache. */
  roomInside(): number {
    const room = Math.min(this.room - this.marginY, this.maxHeight);
    if (room === Infinity || this.style.overflowY === "scroll" || this.roomUse() === 0) return Infinity;
    return Math.max(0, room - this.insetY);
  }

  private roomUse(): number {
    if (this.style.overflowY === "scroll") return this.box.children.length > 0 ? SCROLL_AREA : VIRTUAL_AREA;
    if (this.box.children.length === 0) return this.isMeasured ? USES_ROOM : 0;
    return this.ask(ROOM_USE, 0, 0, 0);
  }

  private ask(query: number, width: number, height: number, room: number): number {
    let result = this.cache.get(query, width, height, room);
    if (result === undefined) {
      result = this.compute(query, width, height, room);
      this.cache.set(query, width, height, room, result, this.box.root.runs);
    }
    return result;
  }

  /** Answers a query without the cache. For a width query, `width` is the room that a measure function is told. */
  compute(query: number, width: number, height: number, room: number): number {
    if (query === ROOM_USE) {
      let use = this.box.flow & GIVES_WAY && this.inFlow.some((item) => item.followsHeight()) ? USES_ROOM : 0;
      for (const item of this.inFlow) if (typeof item.style.height !== "number") use = Math.max(use, item.roomUse());
      return use;
    }
    if (query <= MAX_WIDTH) {
      this.constrain(width, height, true, room);
      return this.algorithm.width(this, query as WidthQuery);
    }
    if (query <= LEAST_HEIGHT) {
      this.constrain(width, AUTO, false, room);
      return this.algorithm.layOut(this, query as Pass);
    }
    this.constrain(width, height, query === DEFINITE_BASELINE, room);
    this.algorithm.layOut(this, PLACE);
    return this.algorithm.baseline(this);
  }

  constrain(width: number, height: number, definite: boolean, room: number): void {
    this.box.root.context.stats.layoutSteps += 1 + this.inFlow.length;
    this.innerWidth = width;
    this.innerHeight = height;
    this.innerBase = definite ? height : AUTO;
    this.innerRoom = definite && !isAuto(height) && this.style.overflowY !== "scroll" ? height : room;
  }

  /** The content's height limits, as far as they are in pixels and so are the same under all constraints. */
  innerLimit(length: "minHeight" | "maxHeight"): number {
    return resolve(this.style[length], AUTO) - (this.box.boxStyle.insets ? this.insetY : 0);
  }
}
