// 25 rows of 10 cards, with 9 dividers between them and 2 texts in each: 1,000 elements, 500 of them texts.
import { amount, word } from "./content.js";

export const ROWS = Array.from({ length: 25 }, (_, index) => index);
export const COLUMNS = Array.from({ length: 10 }, (_, index) => index);
export const ROW_HEIGHT = 32;
export const CARD_COLOR = "#f4f4f5";

const cardIndex = (row, column, frame) => (frame * ROWS.length + row) * COLUMNS.length + column;

/** @type {(row: number, column: number, frame: number) => string} */
export const cardLabel = (row, column, frame) => word(cardIndex(row, column, frame));

/** @type {(row: number, column: number, frame: number) => string} */
export const cardValue = (row, column, frame) => amount(cardIndex(row, column, frame));
