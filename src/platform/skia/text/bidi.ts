import type { Bidi } from "bidi-js";
import * as bidiModule from "bidi-js";

/** A character of the Basic Multilingual Plane for each bidirectional class that occurs beyond it. */
const STAND_INS: Readonly<Record<string, string>> = {
  L: "a",
  R: "\u05d0",
  AL: "\u0627",
  EN: "0",
  AN: "\u0660",
  ET: "%",
  NSM: "\u0300",
  BN: "\u2060",
};

let library: Bidi | undefined;

/** The embedding level of each code unit by the Unicode bidirectional algorithm. Odd levels run right to left. */
export function bidiLevels(text: string, rtl: boolean): Uint8Array {
  // The package is CommonJS with types written as a module, so TypeScript misreads its default export.
  library ??= (bidiModule.default as unknown as () => Bidi)();
  const bidi = library;
  // The library reads code units, and would take both halves of an emoji for letters.
  const units = text.replace(/[\u{10000}-\u{10ffff}]/gu, (char) =>
    (STAND_INS[bidi.getBidiCharTypeName(char)] ?? "!").repeat(2),
  );
  return bidi.getEmbeddingLevels(units, rtl ? "rtl" : "ltr").levels;
}

/** Rule L2: puts the stretches of a line, given in reading order, from left to right. */
export function inVisualOrder<T extends { readonly level: number }>(stretches: readonly T[]): readonly T[] {
  if (stretches.length < 2) return stretches;
  let highest = 0;
  for (const { level } of stretches) highest = Math.max(highest, level);
  if (highest === 0) return stretches;
  const ordered = stretches.slice();
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < ordered.length; start++) {
      let end = start;
      while (end < ordered.length && ordered[end].level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--) {
        const moved = ordered[left];
        ordered[left] = ordered[right];
        ordered[right] = moved;
      }
      start = end;
    }
  }
  return ordered;
}
