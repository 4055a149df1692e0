import { type ColumnValues, EMPTY, NUMERIC } from "./column-values.js";
import type { Job } from "./job.js";

const STEPS_BETWEEN_BREATHS = 1 << 14;

export interface Sort {
  readonly column: number;
  readonly descending: boolean;
}

type Indices = Uint32Array<ArrayBuffer>;

/** Numbers or dates, then text, then empty cells, whichever the direction. Equal cells keep the file's order. */
export async function sortRows(rows: Indices, values: ColumnValues, descending: boolean, job: Job): Promise<Indices> {
  const { codes, numbers, texts } = values;
  const sign = descending ? -1 : 1;
  const keys = texts.map(sortKey);
  const indices = Uint32Array.from(texts.keys());
  const ranks = new Uint32Array(texts.length);
  const inOrder = await mergeSort(indices, (a, b) => keys[a].localeCompare(keys[b]), job);
  for (const [rank, code] of inOrder.entries()) ranks[code] = rank;

  const numeric = rows.filter((record) => codes[record] === NUMERIC);
  const textual = rows.filter((record) => codes[record] >= 0);
  const empty = rows.filter((record) => codes[record] === EMPTY);
  const sorted = new Uint32Array(rows.length);
  sorted.set(await mergeSort(numeric, (a, b) => sign * (numbers[a] - numbers[b]), job));
  sorted.set(await mergeSort(textual, (a, b) => sign * (ranks[codes[a]] - ranks[codes[b]]), job), numeric.length);
  sorted.set(empty, numeric.length + textual.length);
  return sorted;
}

/** Puts "item 9" before "item 10" by counting the digits, which is quicker than a collator's `numeric` option. */
function sortKey(text: string): string {
  return text.replace(/0*(\d+)/g, (_run, digits: string) => String(digits.length).padStart(2, "0") + digits);
}

/** A stable sort that, unlike the built-in one, reports progress and can be cancelled. It overwrites `items`. */
async function mergeSort(items: Indices, compare: (a: number, b: number) => number, job: Job): Promise<Indices> {
  const { length } = items;
  const total = length * Math.ceil(Math.log2(length));
  let [from, to] = [items, new Uint32Array(length)];
  let steps = 0;
  for (let run = 1; run < length; run *= 2) {
    for (let start = 0; start < length; start += 2 * run) {
      const middle = Math.min(start + run, length);
      const end = Math.min(middle + run, length);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesLeft = right === end || (left < middle && compare(from[left], from[right]) <= 0);
        to[at] = takesLeft ? from[left++] : from[right++];
        if (++steps % STEPS_BETWEEN_BREATHS === 0) await job.breathe(steps / total);
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
