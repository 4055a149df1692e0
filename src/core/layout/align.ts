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
