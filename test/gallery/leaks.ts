import type { Census } from "./heap-census.js";

/** What is alive after a round. `totals` are amounts of anything, such as bytes or DOM nodes. */
export interface Weight<Kind extends string> {
  readonly totals: Readonly<Record<Kind, number>>;
  readonly classes: Census["classes"];
}

/** How many more rounds something must keep growing for, before it is called a leak. */
const CONFIRMING_ROUNDS = 4;

/**
 * Whether rounds add more than `allowance`, by the lower median of the rises. Rounds repeat the same steps, so a leak
 * adds to most of them, while what is made once does not. What only goes up and down ends near where it began.
 */
function grows(series: readonly number[], allowance = 0): boolean {
  const rises = series.slice(1).map((value, ix) => value - series[ix]);
  const median = rises.sort((a, b) => a - b)[(rises.length - 1) >> 1];
  return median > allowance && series.at(-1)! - series[0] > allowance * rises.length;
}

/** A description of each thing that has grown over these rounds, by its name. */
function growthIn<Kind extends string>(weights: Weight<Kind>[], allowance: Record<Kind, number>): Map<string, string> {
  const found = new Map<string, string>();
  for (const kind of Object.keys(allowance) as Kind[]) {
    const series = weights.map(({ totals }) => totals[kind]);
    if (grows(series, allowance[kind])) found.set(kind, `${kind}: ${series.join(", ")}`);
  }
  for (const [name, { holders }] of weights.at(-1)!.classes) {
    const instances = weights.map(({ classes }) => classes.get(name)?.instances ?? 0);
    const references = weights.map(({ classes }) => classes.get(name)?.references ?? 0);
    // Equal values, such as styles, are shared through a cache. After an eviction the same holders have more copies
    // between them, whereas each leaked object needs a new reference.
    const hasNewHolders = references.some((count) => count > references[0]);
    if (grows(instances) && hasNewHolders) found.set(name, `${name}: ${instances.join(", ")}; held by ${holders}`);
  }
  return found;
}

/**
 * Plays the same round several times, and describes what leaks. The first round fills caches and is not judged.
 * Whatever has grown after `rounds` is watched for longer, since a pool that is filling stops and a leak does not.
 */
export async function findLeaks<Kind extends string>(
  playRound: () => Promise<Weight<Kind>>,
  rounds: number,
  allowance: Record<Kind, number>,
): Promise<string[]> {
  const weights: Weight<Kind>[] = [];
  while (weights.length < rounds) weights.push(await playRound());
  let suspects = growthIn(weights, allowance);
  for (let extra = 0; extra < CONFIRMING_ROUNDS && suspects.size > 0; extra++) {
    weights.push(await playRound());
    const earlier = suspects;
    suspects = new Map([...growthIn(weights, allowance)].filter(([name]) => earlier.has(name)));
  }
  return [...suspects.values()];
}
