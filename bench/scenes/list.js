// Rows of an icon and two texts in 13 px Inter: 12 px of padding at the sides, a 16 px icon, 8 px, the title, and at
// the right the detail in MUTED_COLOR. Each is centred vertically, above a 1 px line of LINE_COLOR.
import { amount, word } from "./content.js";

/**
 * @typedef {object} ListScene
 * @property {number} count
 * @property {boolean} varied Whether rows have `rowHeight(index)` rather than ROW_HEIGHT.
 * @property {{ start: number, speed: number, travel: number }} scroll For `scrollOffset`.
 */

export const ROW_HEIGHT = 32;
export const FONT_SIZE = 13;

/** Strokes in a 24 by 24 box, 2 wide, with round caps and joins. */
export const ICON_PATHS = ["M6 3h8l5 5v13H6z", "M4 6h6l2 3h8v10H4z", "M12 4l8 8-8 8-8-8z", "M5 13l4 4L19 7"];

/** @type {(index: number) => number} From 24 to 40, and ROW_HEIGHT on average. */
export const rowHeight = (index) => 24 + ((index * 7) % 17);

/** @type {(index: number) => string} */
export const rowTitle = (index) => `${word(2 * index)} ${word(2 * index + 1)}`;

/** @type {(index: number) => string} */
export const rowDetail = (index) => amount(index);

/** @type {(index: number) => number} An index into ICON_PATHS. */
export const rowIcon = (index) => index % ICON_PATHS.length;
