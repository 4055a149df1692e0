import type { Breadth, TrackSize } from "../style/grid-template.js";
import type { Span } from "./grid-placement.js";
import { isAuto, resolve } from "./lengths.js";

// CSS Grid's track sizing algorithm (section 12 of the specification), for one axis.

type Sizing = number | "auto" | "min-content" | "max-content" | "fr";

export class Track {
  readonly min: Sizing;
  readonly max: Sizing;
  readonly flex: number;
  /** The base size, and in the end the size. */
  size: number;
  limit: number;
  start = 0;
  /** Whether the limit was infinite before the present group of items, and so may grow further. */
  growable = false;
  /** What the item being distributed adds, and the most that any item of its group adds; -1 for no item. */
  increase = 0;
  planned = -1;

  /** A percentage of an unknown `whole` counts as `auto`. */
  constructor({ min, max, flex }: TrackSize, whole: number) {
    this.min = sizingOf(min, whole);
    this.max = sizingOf(max, whole);
    this.flex = flex;
    this.size = typeof this.min === "number" ? this.min : 0;
    this.limit = typeof this.max === "number" ? Math.max(this.max, this.size) : Infinity;
  }
}

export function sizingOf(breadth: Breadth, whole: number): Sizing {
  if (breadth === "fr" || breadth === "min-content" || breadth === "max-content") return breadth;
  const pixels = resolve(breadth, whole);
  return isAuto(pixels) ? "auto" : pixels;
}

/** An item along one axis. Its sizes include its margins, and are measured only if a track depends on them. */
export interface Contributor {
  readonly span: Span;
  minContent(): number;
  maxContent(): number;
  /** The least size, given the most that the content may claim: 0 where the tracks allow no automatic minimum. */
  minimum(contentLimit: number): number;
}

interface Member {
  readonly item: Contributor;
  readonly tracks: Track[];
  readonly gaps: number;
}

interface Step {
  readonly raisesLimit: boolean;
  affects(track: Track): boolean;
  /** The tracks that take what is left when all have reached their limits. */
  overflows(track: Track): boolean;
  need(member: Member): number;
}

const hasContentMax = ({ max }: Track): boolean => typeof max !== "number" && max !== "fr";
const hasMaxContentMax = ({ max }: Track): boolean => max === "auto" || max === "max-content";
const isFlexible = ({ max }: Track): boolean => max === "fr";
const minContent = ({ item }: Member): number => item.minContent();
const maxContent = ({ item }: Member): number => item.maxContent();

const STEPS: readonly Step[] = [
  { raisesLimit: false, affects: ({ min }) => typeof min !== "number", overflows: hasContentMax, need: minimum },
  {
    raisesLimit: false,
    affects: ({ min }) => typeof min !== "number" && min !== "auto",
    overflows: hasContentMax,
    need: minContent,
  },
  { raisesLimit: false, affects: ({ min }) => min === "max-content", overflows: hasMaxContentMax, need: maxContent },
  { raisesLimit: true, affects: hasContentMax, overflows: hasContentMax, need: minContent },
  { raisesLimit: true, affects: hasMaxContentMax, overflows: hasContentMax, need: maxContent },
];

function minimum({ item, tracks, gaps }: Member): number {
  const automatic = tracks.some(({ min }) => min === "auto") && (tracks.length === 1 || !tracks.some(isFlexible));
  return item.minimum(automatic ? gaps + sum(tracks, ({ max }) => (typeof max === "number" ? max : Infinity)) : 0);
}

/** Sets each track's `size`. `room` is 0 for the grid's min-content size, and infinite for its max-content size. */
export function sizeTracks(tracks: Track[], items: Contributor[], room: number, gap: number): void {
  const bySpan: Member[][] = [];
  const flexible: Member[] = [];
  for (const item of items) {
    const own = tracks.slice(item.span.start, item.span.end);
    const member = { item, tracks: own, gaps: gap * (own.length - 1) };
    bySpan[own.length] ??= [];
    (own.some(isFlexible) ? flexible : bySpan[own.length]).push(member);
  }
  for (const group of bySpan) if (group) fitGroup(group, false);
  fitGroup(flexible, true);
  for (const track of tracks) if (track.limit === Infinity) track.limit = track.size;

  const space = room - gap * Math.max(0, tracks.length - 1);
  spread(tracks, Math.max(0, space - sum(tracks, ({ size }) => size)), ({ limit, size }) => limit - size);
  for (const track of tracks) track.size += track.increase;

  const fraction = room === Infinity ? contentFraction(tracks, flexible) : fractionIn(tracks, space);
  for (const track of tracks) track.size = Math.max(track.size, fraction * track.flex);
}

/** Grows tracks until each item of the group fits. The order of the items makes no difference. */
function fitGroup(group: Member[], flexible: boolean): void {
  const all = new Set(group.flatMap(({ tracks }) => tracks));
  for (const step of STEPS) {
    const sizeOf = ({ limit, size }: Track): number => (step.raisesLimit && limit < Infinity ? limit : size);
    for (const member of group) {
      const affected = member.tracks.filter((track) => step.affects(track) && (!flexible || isFlexible(track)));
      if (affected.length === 0) continue;
      distribute(affected, Math.max(0, step.need(member) - member.gaps - sum(member.tracks, sizeOf)), step);
      for (const track of affected) track.planned = Math.max(track.planned, track.increase);
    }
    for (const track of all) {
      const raised = step.raisesLimit && track.planned >= 0;
      track.growable = raised && track.limit === Infinity && step.need === minContent;
      if (raised) track.limit = sizeOf(track) + track.planned;
      else track.size += Math.max(0, track.planned);
      track.limit = Math.max(track.limit, track.size);
      track.planned = -1;
    }
  }
}

/** Sets each track's `increase`, so that they add up to `extra`. */
function distribute(tracks: Track[], extra: number, step: Step): void {
  const flex = sum(tracks, (track) => track.flex);
  if (flex > 0) {
    for (const track of tracks) track.increase = (extra * track.flex) / flex;
    return;
  }
  const left = spread(tracks, extra, ({ limit, size, growable }) => {
    if (!step.raisesLimit) return limit - size;
    return growable || limit === Infinity ? Infinity : 0;
  });
  if (left <= 0) return;
  const takers = tracks.some(step.overflows) ? tracks.filter(step.overflows) : tracks;
  for (const track of takers) track.increase += left / takers.length;
}

/** Shares `extra` equally as each track's `increase`, up to its `headroom`. Returns what is left. */
function spread(tracks: Track[], extra: number, headroom: (track: Track) => number): number {
  const sorted = tracks.length > 1 ? [...tracks].sort((a, b) => headroom(a) - headroom(b) || 0) : tracks;
  let left = extra;
  for (const [ix, track] of sorted.entries()) {
    track.increase = Math.min(headroom(track), left / (sorted.length - ix));
    left -= track.increase;
  }
  return left;
}

/** The size of `1fr` at which the tracks fill `space`. A track whose base size exceeds its share is inflexible. */
function fractionIn(tracks: Track[], space: number): number {
  const flexible = tracks.filter(({ flex }) => flex > 0).sort((a, b) => b.size / b.flex - a.size / a.flex);
  let left = space - sum(tracks, ({ flex, size }) => (flex > 0 ? 0 : size));
  let factors = sum(flexible, ({ flex }) => flex);
  for (const { flex, size } of flexible) {
    const fraction = left / Math.max(1, factors);
    if (fraction * flex >= size) return fraction;
    left -= size;
    factors -= flex;
  }
  return 0;
}

/** The size of `1fr` at which all content has its max-content size. */
function contentFraction(tracks: Track[], members: Member[]): number {
  let fraction = 0;
  for (const { flex, size } of tracks) if (flex > 0) fraction = Math.max(fraction, size / Math.max(1, flex));
  for (const member of members)
    fraction = Math.max(fraction, fractionIn(member.tracks, maxContent(member) - member.gaps));
  return fraction;
}

/** The room that the tracks take together. */
export function extent(tracks: Track[], gap: number): number {
  return sum(tracks, ({ size }) => size) + gap * Math.max(0, tracks.length - 1);
}

function sum(tracks: readonly Track[], value: (track: Track) => number): number {
  let total = 0;
  for (const track of tracks) total += value(track);
  return total;
}
