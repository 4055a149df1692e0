// A grid that fills the page: a header row, then cells with their text at the left, in 13 px Inter, between hairlines.
import { amount, word } from "./content.js";

/**
 * @typedef {object} TableScene
 * @property {number} rows
 * @property {number} columns
 * @property {"numbers" | "words" | "rich"} content
 * @property {{ start: number, speed: number, travel: number }} [scroll] For `scrollOffset`. Without it the table
 *   stays still, and each frame's number is the `tick` of `cellText`.
 */

export const CELL_WIDTH = 80;
/** Of the header too. */
export const ROW_HEIGHT = 26;
export const CELL_PADDING = 8;
export const FONT_SIZE = 13;

/** @type {(column: number) => string} */
export const columnTitle = (column) => `Col ${column + 1}`;

/**
 * A different string for every cell, and at every tick one that was not on screen before.
 * @type {(scene: TableScene, row: number, column: number, tick?: number) => string}
 */
export function cellText(scene, row, column, tick = 0) {
  const index = (row + 40 * tick) * scene.columns + column;
  return scene.content === "numbers" ? amount(index) : word(index);
}

const TINTS = ["#dbeafe", "#dcfce7", "#fef3c7", "#fce7f3", "#ede9fe"];
export const BAR_COLOR = "#2563eb";

/**
 * What a cell of the rich scene holds, centred vertically. Its text is 11 px.
 * - badge: `text` in a pill of `tint`, 18 px high, with 6 px of padding at the sides;
 * - bar: a 64 by 6 px track of LINE_COLOR, filled to `share` with BAR_COLOR, both with round ends;
 * - avatar: `initial` centred in an 18 px circle of `tint`, then 4 px, then `text`.
 * @param {TableScene} scene
 * @param {number} row
 * @param {number} column
 * @returns {{ kind: "badge" | "bar" | "avatar", text: string, initial: string, tint: string, share: number }}
 */
export function richCell(scene, row, column) {
  const name = cellText(scene, row, column);
  return {
    kind: column % 3 === 0 ? "badge" : column % 3 === 1 ? "bar" : "avatar",
    text: name.slice(0, 6),
    initial: name[0],
    tint: TINTS[(row + column) % TINTS.length],
    share: (10 + ((row * 37 + column * 11) % 91)) / 100,
  };
}
