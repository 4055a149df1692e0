import { MAX_RECORDS } from "../csv/format.js";
import { part, type Work } from "./job.js";

const TEXTS_IN_A_STEP = 1 << 13;
/** Texts that agree in so many weights are left as they are. */
const MOST_WEIGHTS = 200;
/** A double holds a text's index, and above it a few of its weights. */
const INDICES = 2 ** Math.ceil(Math.log2(MAX_RECORDS));
const [ZERO, NINE] = [48, 57];

/** Every text as a list of weights from 1 to below `radix`, which compare much as the texts do. */
interface Keys {
  readonly weights: Uint8Array | Uint16Array;
  /** Where each text's weights start, and then where the last end. */
  readonly starts: Uint32Array;
  readonly radix: number;
}

/**
 * The texts' indices, sorted character by character with runs of digits as numbers. That is a collator's order but for
 * case, accents, and letters such as ß that count as two.
 */
export function* roughOrder(texts: readonly string[]): Work<Uint32Array> {
  const { weights, starts, radix } = yield* part(keysOf(texts), 0, 0.4);
  const width = Math.floor(Math.log(2 ** 53 / INDICES) / Math.log(radix));
  const order = new Uint32Array(texts.length).map((_, ix) => ix);
  const packed = new Float64Array(texts.length);
  /** Stretches of `order` that agree in their first `depth` weights. The last is the leftmost. */
  const unsorted = [{ from: 0, to: texts.length, depth: 0 }];
  const split = (from: number, to: number, depth: number): void => {
    for (let ix = from; ix < to; ix++) {
      const [start, end] = [starts[order[ix]] + depth, starts[order[ix] + 1]];
      let key = 0;
      for (let at = start; at < start + width; at++) key = key * radix + (at < end ? weights[at] : 0);
      packed[ix] = key * INDICES + order[ix];
    }
    packed.subarray(from, to).sort();
    for (let ix = to - 1, end = to; ix >= from; ix--) {
      const key = Math.floor(packed[ix] / INDICES);
      order[ix] = packed[ix] - key * INDICES;
      if (ix > from && packed[ix - 1] >= key * INDICES) continue;
      const goesOn = key % radix !== 0;
      if (goesOn && end - ix > 1) unsorted.push({ from: ix, to: end, depth: depth + width });
      end = ix;
    }
  };
  for (let next = unsorted.pop(), handled = 0; next; next = unsorted.pop()) {
    split(next.from, next.to, next.depth);
    handled += next.to - next.from;
    if (handled < TEXTS_IN_A_STEP) continue;
    handled = 0;
    yield 0.4 + (0.6 * next.from) / texts.length;
  }
  return order;
}

function* keysOf(texts: readonly string[]): Work<Keys> {
  const isUsed = new Uint8Array(0x10000).fill(1, ZERO, NINE + 1);
  let room = 0;
  for (let ix = 0; ix < texts.length; ix++) {
    const text = texts[ix];
    const length = Math.min(text.length, MOST_WEIGHTS);
    for (let at = 0, before = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      isUsed[code] = 1;
      room += isDigit(code) && !isDigit(before) ? 3 : 1;
      before = code;
    }
    if (ix % TEXTS_IN_A_STEP === 0) yield (0.4 * ix) / texts.length;
  }
  const { weightOf, radix } = weigh(isUsed);
  const weights = radix <= 0x100 ? new Uint8Array(room) : new Uint16Array(room);
  const starts = new Uint32Array(texts.length + 1);
  const addWeights = (text: string, start: number): number => {
    const length = Math.min(text.length, MOST_WEIGHTS);
    let end = start;
    for (let at = 0; at < length; ) {
      let stop = at;
      while (stop < length && isDigit(text.charCodeAt(stop))) stop++;
      if (stop === at) {
        const weight = weightOf[text.charCodeAt(at++)];
        if (weight > 0) weights[end++] = weight;
        continue;
      }
      while (at < stop && text.charCodeAt(at) === ZERO) at++;
      // A number is a mark, its length and its digits.
      weights[end++] = weightOf[ZERO];
      weights[end++] = Math.min(stop - at + 1, radix - 1);
      while (at < stop) weights[end++] = weightOf[text.charCodeAt(at++)];
    }
    return end;
  };
  for (let ix = 0; ix < texts.length; ix++) {
    starts[ix + 1] = addWeights(texts[ix], starts[ix]);
    if (ix % TEXTS_IN_A_STEP === 0) yield 0.4 + (0.6 * ix) / texts.length;
  }
  return { weights, starts, radix };
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

/** Weighs the code units that are used by the collator's order. Those that it ignores, such as accents, weigh 0. */
function weigh(isUsed: Uint8Array): { weightOf: Uint16Array; radix: number } {
  const { compare } = new Intl.Collator(undefined, { sensitivity: "base" });
  const units: string[] = [];
  for (let code = 0; code < isUsed.length; code++) if (isUsed[code]) units.push(String.fromCharCode(code));
  const weightOf = new Uint16Array(isUsed.length);
  let weight = 0;
  for (const [ix, unit] of units.sort(compare).entries()) {
    if (compare(units[ix - 1] ?? "", unit) !== 0) weight++;
    weightOf[unit.charCodeAt(0)] = weight;
  }
  return { weightOf, radix: weight + 1 };
}
