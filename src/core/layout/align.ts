import type { ResolvedLength } from "../style/length.js";
import type { Align, Distribute } from "../style/style.js";

/** How far the first of `count` boxes stands from the start of a line with `spare` room. */
export function leadingSpace(mode: Distribute | Align, spare: number, count: number): number {
  switch (mode) {
    case "end":
      return spare;
    case "center":
      return spare / 2;
    case "around":
      return spare / count / 2;
    case "evenly":
      return spare / (count + 1);
    default:
      return 0;
  }
}

/** How much of a line's `spare` room goes between each two of its `count` boxes. */
export function spaceBetween(mode: Distribute | Align, spare: number, count: number): number {
  if (spare <= 0 || count < 2) return 0;
  if (mode === "between") return spare / (count - 1);
  if (mode === "around") return spare / count;
  return mode === "evenly" ? spare / (count + 1) : 0;
}

/** Auto margins take the spare room before alignment can, and never push a box out at the start. */
export function alignWithMargins(align: Align, start: ResolvedLength, end: ResolvedLength, spare: number): Align {
  if (start !== "auto") return end === "auto" ? "start" : align;
  if (spare <= 0) return "start";
  return end === "auto" ? "center" : "end";
}

/** Content that overflows is not spread out: it stands at the left or top, which is the end of a `reversed` line. */
export function distribution(mode: Distribute | "stretch", spare: number, reversed: boolean): Distribute {
  if (mode === "stretch") return "start";
  if (spare >= 0 || (mode !== "around" && mode !== "evenly")) return mode;
  return reversed ? "end" : "start";
}
