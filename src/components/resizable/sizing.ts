import { clamp } from "../../core/index.js";

/** The least and the greatest size of a panel, in pixels. */
export interface Limits {
  readonly min: number;
  readonly max: number;
}

/** What a panel asks for: `amount` pixels if it is `sized`, otherwise that weight in sharing what the others leave. */
export interface Claim extends Limits {
  readonly sized: boolean;
  readonly amount: number;
}

/** A panel that was dragged shut must still be able to take space that no other can. */
const LEAST_WEIGHT = 1e-9;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The size of each panel in a container of `length`. It depends on nothing else, so a squeezed layout comes back. */
export function fitSizes(claims: readonly Claim[], length: number): number[] {
  const least = sum(claims.map(({ min }) => min));
  if (length < least) return claims.map(({ min }) => (min * length) / least);

  const sized = claims.filter((claim) => claim.sized).map((claim) => ({ ...claim, amount: ownSize(claim) }));
  const unsized = claims.filter((claim) => !claim.sized);
  const wanted = sized.map(({ amount }) => amount);
  const flexible = share(unsized, length - sum(wanted));
  const left = length - sum(flexible);
  const fixed = Math.abs(left - sum(wanted)) < 1e-6 ? wanted : share(sized, left);
  let [nextFixed, nextFlexible] = [0, 0];
  return claims.map((claim) => (claim.sized ? fixed[nextFixed++] : flexible[nextFlexible++]));
}

/** The size of a panel before there is a container to fit. */
export function ownSize({ sized, amount, min, max }: Claim): number {
  return sized ? clamp(amount, min, max) : min;
}

/** Divides `length` in proportion to the amounts, as nearly as the limits allow. */
function share(claims: readonly Claim[], length: number): number[] {
  const sizes = claims.map(() => 0);
  const weightOf = (ix: number): number => Math.max(claims[ix].amount, LEAST_WEIGHT);
  let open = claims.map((_, ix) => ix);
  let left = length;
  while (open.length > 0) {
    const weight = sum(open.map(weightOf));
    const ideals = open.map((ix) => left * (weightOf(ix) / weight));
    const excesses = open.map((ix, at) => {
      sizes[ix] = clamp(ideals[at], claims[ix].min, claims[ix].max);
      return sizes[ix] - ideals[at];
    });
    // Only those held at a limit on the side that prevails are sure to stay there.
    const side = Math.sign(sum(excesses));
    if (side === 0) break;
    left -= sum(open.filter((_, at) => Math.sign(excesses[at]) === side).map((ix) => sizes[ix]));
    open = open.filter((_, at) => Math.sign(excesses[at]) !== side);
  }
  return sizes;
}

/**
 * Moves up to `amount` pixels from the panels `from` to the panels `to`, or the other way if it is negative. Each list
 * is used in its order, a panel only once the one before it is at its limit.
 */
export function transfer(
  sizes: readonly number[],
  limits: readonly Limits[],
  to: readonly number[],
  from: readonly number[],
  amount: number,
): number[] {
  if (amount < 0) return transfer(sizes, limits, from, to, -amount);
  const room = (ix: number): number => Math.max(0, limits[ix].max - sizes[ix]);
  const spare = (ix: number): number => Math.max(0, sizes[ix] - limits[ix].min);
  const moved = Math.min(amount, sum(to.map(room)), sum(from.map(spare)));
  const result = [...sizes];
  const spread = (panels: readonly number[], capacity: (ix: number) => number, sign: number): void => {
    let left = moved;
    for (const ix of panels) {
      const part = Math.min(left, capacity(ix));
      result[ix] += sign * part;
      left -= part;
    }
  };
  spread(to, room, 1);
  spread(from, spare, -1);
  return result;
}
