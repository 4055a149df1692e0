import type { TextStyle } from "../../../core/text/text-system.js";

export const TABULAR_NUMS = 1 << 0;
export const NO_LIGATURES = 1 << 1;
/** Switches off contextual alternates alone, which is how coding fonts make their ligatures. */
export const NO_ALTERNATES = 1 << 2;
export const FEATURE_SETS = 1 << 3;

/** The OpenType features that a style changes, as bits. */
export function featuresOf({ tabularNums, ligatures }: TextStyle): number {
  return (tabularNums ? TABULAR_NUMS : 0) | (ligatures ? 0 : NO_LIGATURES);
}
