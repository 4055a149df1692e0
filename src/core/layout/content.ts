import type { Size } from "../geometry.js";
import { type Algorithm, LEAST_WIDTH, MAX_WIDTH, PLACE } from "./algorithm.js";
import type { Item } from "./item.js";
import { AUTO, or } from "./lengths.js";
import { textOffsetY } from "./place-text.js";
import type { TextContent } from "./text-content.js";

/** A longer word, such as a URL, breaks rather than pushing its row apart. In multiples of the font size. */
const LONGEST_WHOLE_WORD = 10;
const NO_SIZE: Size = { width: 0, height: 0 };

/** Lays out a box that holds text. */
export const textLayout: Algorithm = {
  width({ box }, query) {
    const text = box.text as TextContent;
    if (query === MAX_WIDTH) return text.naturalWidth();
    if (query !== LEAST_WIDTH) return text.wordWidth();
    const { ellipsis, lineClamp, wrap, fontSize } = text.style;
    if (ellipsis || lineClamp > 0) return 0;
    return wrap ? Math.min(text.wordWidth(), fontSize * LONGEST_WHOLE_WORD) : text.naturalWidth();
  },
  layOut({ box, innerWidth }, pass) {
    return pass === PLACE ? 0 : (box.text as TextContent).layOut(innerWidth).height;
  },
  baseline({ box, innerWidth, innerHeight }) {
    const { height, lines } = (box.text as TextContent).layOut(innerWidth);
    return textOffsetY(box.style, innerHeight - height) + lines[0].baseline;
  },
};

/** Lays out a box that has a measure function. */
export const measuredLayout: Algorithm = {
  width(item, query) {
    const height = or(item.innerHeight, Infinity);
    if (query === MAX_WIDTH) return measure(item, item.innerWidth, height).width;
    // One pixel rather than none, since the function may divide by it.
    const { width } = measure(item, 1, height);
    return width > 1 ? width : 0;
  },
  layOut(item, pass) {
    return pass === PLACE ? 0 : measure(item, item.innerWidth, item.innerRoom).height;
  },
  baseline: () => AUTO,
};

function measure({ box }: Item, width: number, height: number): Size {
  try {
    const size = box.measure?.(width, height) ?? NO_SIZE;
    // What fills any width has none of its own.
    if (width === Infinity && size.width === Infinity) return NO_SIZE;
    if (Number.isFinite(size.width + size.height)) return size;
    throw new Error(`setMeasure(): expected a finite size, got ${size.width} by ${size.height}`);
  } catch (error) {
    if (box.failedMeasure !== box.measure) box.owner.measureFailed(error);
    box.failedMeasure = box.measure;
    return NO_SIZE;
  }
}
