import { type AppContext, Notification, type TableRange, type Window } from "gpui-canvas";
import { ENCODINGS, firstUnencodable } from "../csv/encoding.js";
import { parseRecords, visitRecords } from "../csv/records.js";
import type { Edit } from "../csv/sheet.js";
import { startsLikeFormula, whyUnwritable } from "../csv/write.js";
import type { CsvDocument } from "../document.js";
import { count } from "./wording.js";

/** Edits are made on the page's own thread, so one step must stay small. */
const MOST_CELLS = 20_000;

function tell(notification: Notification, window: Window, cx: AppContext): void {
  window.pushNotification(notification.id("explorer-edit"), cx);
}

/** Makes the edits, or says why not. It also says where the file will not have them just as they were typed. */
export function makeEdits(document: CsvDocument, edits: readonly Edit[], window: Window, cx: AppContext): boolean {
  const { format } = document.sheet.data;
  const obstacle = edits.map(({ text }) => whyUnwritable(text, format)).find(Boolean);
  if (obstacle) {
    tell(Notification.error(obstacle).title("Nothing was changed"), window, cx);
    return false;
  }
  document.edit(edits);
  const lost = edits.map(({ text }) => firstUnencodable(text, format.encoding)).find(Boolean);
  if (lost) {
    const message = `${ENCODINGS[format.encoding]} cannot hold “${lost}”. Saving will offer UTF-8.`;
    tell(Notification.warning(message), window, cx);
  } else if (edits.some(({ text }) => startsLikeFormula(text))) {
    const message = "That starts like a formula. It is saved after an apostrophe, so spreadsheets take it as text.";
    tell(Notification.info(message), window, cx);
  }
  return true;
}

function isWithinLimit(cells: number, window: Window, cx: AppContext): boolean {
  if (cells <= MOST_CELLS) return true;
  const message = `That is ${count(cells)} cells, and the limit for one step is ${count(MOST_CELLS)}.`;
  tell(Notification.error(message).title("Nothing was changed"), window, cx);
  return false;
}

/** Puts one text in every selected cell. */
export function fillCells(
  document: CsvDocument,
  ranges: readonly TableRange[],
  text: string,
  window: Window,
  cx: AppContext,
): void {
  const cells = ranges.reduce((sum, { rows, colIxs }) => sum + rows.length * colIxs.length, 0);
  if (!isWithinLimit(cells, window, cx)) return;
  const edits = ranges.flatMap(({ rows, colIxs }) =>
    [...rows].flatMap((row) => colIxs.map((column) => ({ record: document.shown[row], column, text }))),
  );
  makeEdits(document, edits, window, cx);
}

/** Pastes a spreadsheet's cells from the selection's corner on. A single cell fills the selection. */
export function pasteCells(
  document: CsvDocument,
  ranges: readonly TableRange[],
  columnOrder: readonly number[],
  text: string,
  window: Window,
  cx: AppContext,
): void {
  if (ranges.length === 0 || text === "") return;
  const block = parseClipboard(text);
  if (block.length === 1 && block[0].length === 1) {
    fillCells(document, ranges, block[0][0], window, cx);
    return;
  }
  const top = ranges[0].rows.start;
  const columns = columnOrder.slice(columnOrder.indexOf(ranges[0].colIxs[0]));
  const width = block.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  if (!isWithinLimit(block.length * width, window, cx)) return;
  if (top + block.length > document.shown.length || width > columns.length) {
    const message = `${count(block.length)} by ${count(width)} cells do not fit in the table from there.`;
    tell(Notification.error(message).title("Nothing was pasted"), window, cx);
    return;
  }
  const edits = block.flatMap((cells, row) =>
    cells.map((cell, ix) => ({ record: document.shown[top + row], column: columns[ix], text: cell })),
  );
  makeEdits(document, edits, window, cx);
}

/** Plain text may start with a quote too, and is then no quoted cell. */
function parseClipboard(text: string): string[][] {
  const dialect = { delimiter: "\t", newline: "\n", quotes: true } as const;
  const block: string[][] = [];
  let isWellQuoted = true;
  visitRecords(text, dialect, (cells, _end, fault) => {
    block.push(cells);
    if (fault) isWellQuoted = false;
  });
  return isWellQuoted ? block : parseRecords(text, { ...dialect, quotes: false });
}
