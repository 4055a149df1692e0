import { collate } from "./collate.js";
import { type ColumnValues, EMPTY, NUMERIC, sortedNumbers, withoutRepeats } from "./column-values.js";
import { part, type Work } from "./job.js";

const ROWS_IN_A_STEP = 1 << 14;

export interface Sort {
  readonly column: number;
  readonly descending: boolean;
}

/** A column's order: numbers or dates have the first ranks, texts the next, and empty cells the last one. */
export interface Ranks {
  /** By record. Equal cells have the same rank. */
  readonly ranks: Uint32Array;
  readonly numberRanks: number;
  readonly textRanks: number;
}

export function* rankRows(rows: Uint32Array, values: ColumnValues): Work<Ranks> {
  const { codes, numbers, texts } = values;
  const textShare = texts.length / (texts.length + rows.length / 10 + 1);
  const rankOfText = yield* part(collate(texts), 0, textShare);
  const sorted = withoutRepeats(sortedNumbers(values, rows));
  const ranks = new Uint32Array(codes.length);
  for (let ix = 0; ix < rows.length; ix++) {
    const record = rows[ix];
    const code = codes[record];
    if (code === NUMERIC) ranks[record] = countBelow(sorted, numbers[record]);
    else ranks[record] = sorted.length + (code === EMPTY ? texts.length : rankOfText[code]);
    if (ix % ROWS_IN_A_STEP === 0) yield textShare + ((1 - textShare) * ix) / rows.length;
  }
  return { ranks, numberRanks: sorted.length, textRanks: texts.length };
}

function countBelow(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Numbers or dates, then text, then empty cells, whichever the direction. Equal cells keep their order. */
export function sortRows(rows: Uint32Array, order: Ranks, descending: boolean): Uint32Array<ArrayBuffer> {
  const { ranks, numberRanks, textRanks } = order;
  const emptyRank = numberRanks + textRanks;
  const places = rows.map((record) => {
    const rank = ranks[record];
    if (!descending || rank === emptyRank) return rank;
    return (rank < numberRanks ? numberRanks : numberRanks + emptyRank) - 1 - rank;
  });
  const next = new Uint32Array(emptyRank + 2);
  for (const place of places) next[place + 1]++;
  for (let place = 1; place < next.length; place++) next[place] += next[place - 1];
  const sorted = new Uint32Array(rows.length);
  for (let ix = 0; ix < rows.length; ix++) sorted[next[places[ix]]++] = rows[ix];
  return sorted;
}
