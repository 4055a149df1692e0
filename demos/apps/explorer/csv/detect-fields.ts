import type { Choices, DateOrder, DecimalMark, Field } from "./format.js";
import { parseDate, parseNumber } from "./values.js";

/** What programs write for a missing value. It does not make a column one of text. */
const MISSING = /^(?:|[-–—?]|#?n\/?a|nan|null|none|#[a-z/0]+[!?])$/i;
const TYPED_SHARE = 0.8;

/** What a column's cells say about two ways to read them. */
interface Evidence<Way> {
  /** The way that more cells need, if any does. */
  readonly way: Way | undefined;
  /** A cell that the two ways read differently. */
  readonly doubtful: string | undefined;
  /** Whether the better way reads most cells. */
  readonly fits: boolean;
}

function weigh<Way>(cells: string[], [a, b]: [Way, Way], parse: (cell: string, way: Way) => number): Evidence<Way> {
  let [readByA, readByB] = [0, 0];
  let doubtful: string | undefined;
  for (const cell of cells) {
    const [asA, asB] = [parse(cell, a), parse(cell, b)];
    if (Number.isFinite(asA)) readByA++;
    if (Number.isFinite(asB)) readByB++;
    if (Number.isFinite(asA - asB) && asA !== asB) doubtful ??= cell;
  }
  const way = readByA === readByB ? undefined : readByA > readByB ? a : b;
  return { way, doubtful, fits: cells.length > 0 && Math.max(readByA, readByB) >= cells.length * TYPED_SHARE };
}

/** In average letters. Digits and capitals are a little wider, and ideographs nearly twice as wide. */
function breadthOf(cell: string): number {
  const count = (pattern: RegExp): number => cell.slice(0, 100).match(pattern)?.length ?? 0;
  return cell.length + 0.12 * count(/[\d\p{Lu}]/gu) + 0.8 * count(/[\u2e80-\ud7a3\uff01-\uff60]/g);
}

/** Finds each column's kind from a sample of rows, and notes where numbers or dates could be read in two ways. */
export function detectFields(
  names: readonly string[],
  sample: readonly (readonly string[])[],
  delimiter: string,
  choices: Choices,
  notes: string[],
): Field[] {
  const columns = names.map((name, ix) => {
    const cells = sample.map((row) => (row[ix] ?? "").trim()).filter((cell) => !MISSING.test(cell));
    const lengths = cells.map(breadthOf).sort((a, b) => a - b);
    return {
      name,
      length: lengths[Math.floor(lengths.length * 0.95)] ?? 0,
      numbers: weigh<DecimalMark>(cells, [".", ","], parseNumber),
      dates: weigh<DateOrder>(cells, ["day-first", "month-first"], parseDate),
    };
  });
  const usesSemicolons = delimiter.startsWith(";");
  const usualDecimal = columns.find(({ numbers }) => numbers.fits && numbers.way)?.numbers.way;
  const usualOrder = columns.find(({ dates }) => dates.fits && dates.way)?.dates.way;
  const doubts = new Map<Field["kind"], string>();

  const fields = columns.map(({ name, length, numbers, dates }): Field => {
    const kind = numbers.fits ? "number" : dates.fits ? "date" : "text";
    const decimal = choices.decimal ?? numbers.way ?? usualDecimal ?? (usesSemicolons ? "," : ".");
    const dateOrder =
      choices.dateOrder ?? dates.way ?? usualOrder ?? (usesSemicolons || decimal === "," ? "day-first" : "month-first");
    if (kind === "number" && numbers.doubtful && !numbers.way && !choices.decimal && !doubts.has(kind)) {
      const mark = decimal === "." ? "point" : "comma";
      const value = parseNumber(numbers.doubtful, decimal);
      doubts.set(kind, `“${numbers.doubtful}” in ${name} is read with a decimal ${mark}, as ${value}.`);
    }
    if (kind === "date" && dates.doubtful && !dates.way && !choices.dateOrder && !doubts.has(kind)) {
      const day = new Date(parseDate(dates.doubtful, dateOrder));
      const spelled = day.toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
      doubts.set(kind, `“${dates.doubtful}” in ${name} is read as ${spelled}.`);
    }
    return { name, kind, decimal, dateOrder, length };
  });
  notes.push(...doubts.values());
  return fields;
}
