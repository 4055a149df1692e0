import type { ClipboardContent, Window } from "../../core/index.js";
import type { TableModel } from "./model.js";

const COPY_LIMIT = 1_000_000;

/** Spreadsheets skip leading blanks, and some take the full-width signs too. */
const FORMULA_START = /^\s*[=+\-@＝＋－＠]/;
/** A lone dash, or a signed amount such as -1,200.50, -$3, +4.2% or -1e-9. */
const SIGNED_NUMBER = /^\s*(?:-|[+-][$€£¥]?[.,]?\d[\d.,\u00a0\u202f]*(?:e[+-]?\d+)?(?:[ \u00a0\u202f]?[%€])?) *$/i;
/** -1 200,50 or -1'200.50. With a plus, such a text is more likely a telephone number. */
const GROUPED_NEGATIVE = /^\s*-\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?(?: ?[%€])? *$/;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** The selection for the clipboard. Too large a one is refused, and the user is told. */
export function copySelection(table: TableModel, window: Window): ClipboardContent | undefined {
  table.sync();
  const { selection, layout } = table;
  const rows = selection.rowRuns(table.rowCount);
  const columns = selection
    .positionRuns(layout.shown.length)
    .flatMap(({ start, end }) => layout.shown.slice(start, end))
    .filter(({ selectable }) => selectable);
  const count = rows.reduce((sum, run) => sum + run.length, 0) * columns.length;
  if (count === 0) return undefined;
  if (count > COPY_LIMIT) {
    const [selected, limit] = [count, COPY_LIMIT].map((cells) => cells.toLocaleString("en-US"));
    window.pushNotification(`Nothing was copied: ${selected} cells are selected, and the limit is ${limit}.`, table.cx);
    return undefined;
  }

  let failures = 0;
  const read = (rowIx: number, colIx: number): string => {
    try {
      return textOf(table, rowIx, colIx, window);
    } catch (cause) {
      const method = table.delegate.cellText ? "cellText" : "renderTd";
      if (failures++ === 0) table.report(`${method}(${rowIx}, ${colIx})`, cause);
      return "";
    }
  };
  const lines: string[] = [];
  const markup: string[] = [];
  for (const run of rows) {
    for (const row of run) {
      const areas = selection.areas.filter(({ top, bottom }) => row >= top && row <= bottom);
      const cells = columns.map(({ ix, position }) => {
        const selected = areas.some(({ left, right }) => position >= left && position <= right);
        return selected ? asText(read(row, ix)) : "";
      });
      lines.push(cells.map(toField).join("\t"));
      markup.push(`<tr>${cells.map(toCell).join("")}</tr>`);
    }
  }
  if (failures > 0) {
    const cells = failures === 1 ? "1 cell" : `${failures.toLocaleString("en-US")} cells`;
    window.pushNotification(`The copy has gaps: ${cells} could not be read.`, table.cx);
  }
  return { text: lines.join("\n"), html: `<meta charset="utf-8"><table><tbody>${markup.join("")}</tbody></table>` };
}

function textOf({ delegate, cx }: TableModel, rowIx: number, colIx: number, window: Window): string {
  const content = delegate.cellText ? delegate.cellText(rowIx, colIx, cx) : delegate.renderTd(rowIx, colIx, window, cx);
  return typeof content === "string" || typeof content === "number" ? String(content) : "";
}

/** A leading apostrophe is the one mark of text that all spreadsheets know. */
function asText(text: string): string {
  return FORMULA_START.test(text) && !SIGNED_NUMBER.test(text) && !GROUPED_NEGATIVE.test(text) ? `'${text}` : text;
}

function toField(text: string): string {
  return /["\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function toCell(text: string): string {
  const escaped = text
    .replace(/[&<>"]/g, (sign) => ENTITIES[sign])
    // Without the style, Excel starts a new row at each break.
    .replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">');
  return /^ | $| {2}|\t/.test(text) ? `<td style="white-space:pre-wrap">${escaped}</td>` : `<td>${escaped}</td>`;
}
