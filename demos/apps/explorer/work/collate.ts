import { part, type Work } from "./job.js";
import { roughOrder } from "./rough-order.js";

const COMPARISONS_IN_A_STEP = 1 << 12;

/**
 * The rank of each text in the order of the user's language, with "item 9" before "item 10". Texts that the collator
 * holds equal share a rank.
 *
 * Sorting a million texts takes a collator twenty million slow comparisons. So they are first put in nearly the right
 * order without it, and it only checks that order and merges the stretches that are right.
 */
export function* collate(texts: readonly string[]): Work<Uint32Array> {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const { length } = texts;
  let order = yield* part(roughOrder(texts), 0, 0.5);

  /** Where each stretch that is in order starts, and then the length. */
  let runs = [0];
  /** For each text, the one that was found to be strictly before it. */
  const follows = new Int32Array(length).fill(-1);
  for (let ix = 1; ix < length; ix++) {
    const sign = compare(texts[order[ix - 1]], texts[order[ix]]);
    if (sign > 0) runs.push(ix);
    else if (sign < 0) follows[order[ix]] = order[ix - 1];
    if (ix % COMPARISONS_IN_A_STEP === 0) yield 0.5 + (0.3 * ix) / length;
  }
  runs.push(length);

  const passes = Math.ceil(Math.log2(runs.length - 1));
  let spare: Uint32Array = new Uint32Array(length);
  let turns = 0;
  for (let pass = 0; pass < passes; pass++) {
    for (let run = 0; run < runs.length - 1; run += 2) {
      const [middle, end] = [runs[run + 1], runs[run + 2] ?? length];
      for (let at = runs[run], left = at, right = middle; at < end; ) {
        const isLeftDue = (ix: number): boolean => right === end || compare(texts[order[ix]], texts[order[right]]) <= 0;
        for (const stop = gallop(left, middle, isLeftDue); left < stop; ) spare[at++] = order[left++];
        const isRightDue = (ix: number): boolean =>
          left === middle || compare(texts[order[ix]], texts[order[left]]) < 0;
        if (right < end) spare[at++] = order[right++];
        for (const stop = gallop(right, end, isRightDue); right < stop; ) spare[at++] = order[right++];
        if (left < middle) spare[at++] = order[left++];
        if (++turns % 256 === 0) yield 0.8 + (0.15 * (pass + at / length)) / passes;
      }
    }
    runs = runs.filter((start, ix) => ix % 2 === 0 || start === length);
    [order, spare] = [spare, order];
  }

  const ranks = new Uint32Array(length);
  for (let ix = 1; ix < length; ix++) {
    const before = order[ix - 1];
    const isEqual = follows[order[ix]] !== before && compare(texts[before], texts[order[ix]]) === 0;
    ranks[order[ix]] = isEqual ? ranks[before] : ix;
    if (ix % COMPARISONS_IN_A_STEP === 0) yield 0.95 + (0.05 * ix) / length;
  }
  return ranks;
}

/** The first index that fails a test which only those before it pass. The nearer it is, the fewer are tested. */
function gallop(start: number, end: number, passes: (ix: number) => boolean): number {
  let low = start;
  let high = start;
  for (let stride = 1; high < end && passes(high); stride *= 2) {
    low = high + 1;
    high = Math.min(high + stride, end);
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
