import { type ColumnValues, EMPTY, NUMERIC, sortedNumbers, withoutRepeats } from "./column-values.js";

const TOP_TEXTS = 8;
const MOST_BINS = 20;
const DAY = 86_400_000;
/** Keeps 0.3 / 0.1, which is just under 3, out of the bin below. */
const ALLOWANCE = 1e-9;

/** How the numbers or dates of a column are spread. */
export interface Spread {
  readonly min: number;
  readonly max: number;
  readonly median: number;
  readonly mean: number;
  readonly sum: number;
  /** Bin `ix` counts the values from `start + ix * step` up to the next bin. */
  readonly start: number;
  readonly step: number;
  readonly bins: readonly number[];
}

/** One column, over the rows shown. */
export interface Summary {
  readonly column: number;
  readonly rows: number;
  readonly empty: number;
  readonly distinct: number;
  /** The cells that are text, also in a column of numbers or dates. */
  readonly texts: number;
  readonly commonest: readonly { readonly text: string; readonly count: number }[];
  readonly spread: Spread | undefined;
}

export function summarize(column: number, values: ColumnValues, rows: Uint32Array, isDate: boolean): Summary {
  const counts = new Uint32Array(values.texts.length);
  let empty = 0;
  for (let ix = 0; ix < rows.length; ix++) {
    const code = values.codes[rows[ix]];
    if (code === EMPTY) empty++;
    else if (code !== NUMERIC) counts[code]++;
  }
  const numbers = sortedNumbers(values, rows);
  const numeric = numbers.length;
  let distinct = withoutRepeats(numbers).length;
  const commonest: { text: string; count: number }[] = [];
  for (let code = 0; code < counts.length; code++) {
    const count = counts[code];
    if (count > 0) distinct++;
    if (count <= (commonest[TOP_TEXTS - 1]?.count ?? 0)) continue;
    commonest.push({ text: values.texts[code], count });
    commonest.sort((a, b) => b.count - a.count).splice(TOP_TEXTS);
  }
  const spread = numeric > 0 ? spreadOf(numbers, isDate) : undefined;
  return { column, rows: rows.length, empty, distinct, texts: rows.length - empty - numeric, commonest, spread };
}

function spreadOf(sorted: Float64Array, isDate: boolean): Spread {
  const { length } = sorted;
  const [min, max] = [sorted[0], sorted[length - 1]];
  const sum = sorted.reduce((total, value) => total + value, 0);
  const median = (sorted[(length - 1) >> 1] + sorted[length >> 1]) / 2;
  const rough = max / MOST_BINS - min / MOST_BINS || 1;
  const least = sorted.every(Number.isInteger) ? 1 : 0;
  const step = isDate ? Math.max(1, Math.ceil(rough / DAY)) * DAY : Math.max(least, roundUp(rough));
  const start = isDate ? Math.floor(min / DAY) * DAY : Math.floor(min / step + ALLOWANCE) * step;
  const binOf = (value: number): number => Math.max(0, Math.floor((value - start) / step + ALLOWANCE));
  const bins = new Array<number>(binOf(max) + 1).fill(0);
  for (const value of sorted) bins[binOf(value)]++;
  return { min, max, median, mean: sum / length, sum, start, step, bins };
}

/** Up to 1, 2 or 5 times a power of ten. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return ([1, 2, 5].find((factor) => factor * power >= value) ?? 10) * power;
}
