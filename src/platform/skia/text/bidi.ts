import {
  AL,
  AN,
  BN,
  bidiClassOf,
  CS,
  EN,
  ES,
  ET,
  FSI,
  L,
  LRE,
  LRI,
  LRO,
  NSM,
  ON,
  PDF,
  PDI,
  R,
  RLE,
  RLI,
  RLO,
  S,
  WS,
} from "./bidi-classes.js";

// The Unicode bidirectional algorithm, whose rules the comments name. It works on code units: the second half of a
// surrogate pair is passed over like a BN, and so takes the level of the first.

const MAX_LEVEL = 125;
const MAX_OPEN_BRACKETS = 63;
const BRACKET = /(?=\p{Bidi_Mirrored})(?:(\p{Ps})|\p{Pe})/u;

/** The embedding level of each code unit. Odd levels run right to left. */
export function bidiLevels(text: string, rtl: boolean): Uint8Array {
  const base = rtl ? 1 : 0;
  const classes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    classes.push(bidiClassOf(code));
    if (code > 0xffff) classes[++index] = BN;
  }
  const types = classes.slice();
  const explicit = explicitLevels(types, base);
  const levels = new Uint8Array(text.length);
  for (const { indices, before, after } of runSequences(classes, explicit, base)) {
    const level = explicit[indices[0]];
    const run = indices.map((index) => types[index]);
    const start = Math.max(level, before) & 1;
    resolveWeak(run, start);
    resolveBrackets(
      run,
      indices.map((index) => (types[index] === ON ? text[index] : "")),
      start,
      level & 1,
    );
    resolveNeutral(run, start, Math.max(level, after) & 1, level & 1);
    // I1 and I2.
    for (const [at, type] of run.entries()) {
      levels[indices[at]] = level + (level & 1 ? Number(type !== R) : type === L ? 0 : type === R ? 1 : 2);
    }
  }
  for (const [index, type] of classes.entries()) if (type >= LRE) levels[index] = levels[index - 1] ?? base;
  // L1: separators, and the spaces before them and at the end, take the paragraph's level.
  for (let index = text.length - 1, resets = true; index >= 0; index--) {
    const isLowSurrogate = (text.charCodeAt(index) & 0xfc00) === 0xdc00;
    resets = classes[index] === S || (resets && classes[index] >= WS && !isLowSurrogate);
    if (resets) levels[index] = base;
  }
  return levels;
}

/** X1 to X8. Applies overrides to `types`. */
function explicitLevels(types: number[], base: number): number[] {
  const stack = [{ level: base, override: -1, isolates: false }];
  let lostIsolates = 0;
  let lostEmbeddings = 0;
  return types.map((type, index) => {
    if (type === PDI && lostIsolates > 0) lostIsolates--;
    else if (type === PDI && stack.some(({ isolates }) => isolates)) {
      lostEmbeddings = 0;
      stack.length = stack.findLastIndex(({ isolates }) => isolates);
    }
    const top = stack[stack.length - 1];
    const isolates = type >= LRI && type < PDI;
    if (type === PDF) {
      if (lostIsolates === 0 && lostEmbeddings > 0) lostEmbeddings--;
      else if (lostIsolates === 0 && !top.isolates && stack.length > 1) stack.pop();
    } else if (isolates || (type >= LRE && type < BN)) {
      const isRtl = type === FSI ? startsRightToLeft(types, index) : type === RLI || type === RLE || type === RLO;
      const level = isRtl ? (top.level + 1) | 1 : (top.level + 2) & ~1;
      const override = type === LRO ? L : type === RLO ? R : -1;
      if (level <= MAX_LEVEL && lostIsolates + lostEmbeddings === 0) stack.push({ level, override, isolates });
      else if (isolates) lostIsolates++;
      else if (lostIsolates === 0) lostEmbeddings++;
    }
    if (top.override >= 0) types[index] = top.override;
    return top.level;
  });
}

/** P2 and P3, for the isolate that opens at `start`. */
function startsRightToLeft(types: readonly number[], start: number): boolean {
  for (let index = start + 1, depth = 0; index < types.length && depth >= 0; index++) {
    const type = types[index];
    if (type <= AL && depth === 0) return type !== L;
    if (type >= LRI && type <= PDI) depth += type === PDI ? -1 : 1;
  }
  return false;
}

/** Characters that are resolved together, and the levels on either side of them. */
interface RunSequence {
  readonly indices: number[];
  readonly before: number;
  after: number;
}

/** X9 and X10: runs of one level, which go on across the isolates in them. */
function runSequences(classes: readonly number[], levels: readonly number[], base: number): RunSequence[] {
  const sequences: RunSequence[] = [];
  const interrupted: RunSequence[] = [];
  let current: RunSequence | undefined;
  let lastLevel = base;
  let opens = false;
  for (const [index, type] of classes.entries()) {
    if (type >= LRE) continue;
    const level = levels[index];
    const resumed = type === PDI ? interrupted.pop() : undefined;
    if (!current || level !== lastLevel) {
      if (current && !opens) current.after = level;
      current = resumed ?? { indices: [], before: lastLevel, after: base };
      if (!resumed) sequences.push(current);
    }
    current.indices.push(index);
    lastLevel = level;
    opens = type >= LRI && type < PDI;
    if (opens) interrupted.push(current);
  }
  return sequences;
}

/** W1 to W7: marks, digits and their separators take a type from what is around them. Leaves L, R, EN, AN and ON. */
function resolveWeak(run: number[], start: number): void {
  let strong = start;
  for (let at = 0, previous = start; at < run.length; at++) {
    const type = run[at] !== NSM ? run[at] : previous >= LRI ? ON : previous;
    previous = type;
    if (type <= AL) strong = type;
    run[at] = type === AL ? R : type === EN && strong === AL ? AN : type;
  }
  for (let at = 1; at < run.length - 1; at++) {
    const side = run[at - 1];
    const joins = run[at] === CS ? side === EN || side === AN : run[at] === ES && side === EN;
    if (joins && run[at + 1] === side) run[at] = side;
  }
  replaceStretches(run, ET, (before, after) => (run[before] === EN || run[after] === EN ? EN : ON));
  strong = start;
  for (const [at, type] of run.entries()) {
    if (type <= R) strong = type;
    else if (type === EN && strong === L) run[at] = L;
    else if (type > AN) run[at] = ON;
  }
}

/** N0: a pair of brackets takes the direction of what is in it. `chars` has the neutral characters. */
function resolveBrackets(run: number[], chars: readonly string[], start: number, direction: number): void {
  const open: Array<{ readonly at: number; readonly code: number }> = [];
  const pairs: Array<readonly [number, number]> = [];
  for (const [at, char] of chars.entries()) {
    const match = char && BRACKET.exec(char);
    if (!match) continue;
    // A closing bracket follows its opening one in Unicode, at most two places on.
    const code = char.normalize().charCodeAt(0);
    const depth = match[1]
      ? -1
      : open.findLastIndex(
          (opener) => code - opener.code === 1 || code - opener.code === ("[{［｛".includes(chars[opener.at]) ? 2 : 1),
        );
    if (depth >= 0) pairs.push([open.splice(depth)[0].at, at]);
    else if (match[1] && open.push({ at, code }) > MAX_OPEN_BRACKETS) break;
  }
  for (const [first, last] of pairs.sort((a, b) => a[0] - b[0])) {
    const inside = run.slice(first + 1, last).map(sideOf);
    if (inside.every((side) => side === ON)) continue;
    let before = first - 1;
    while (run[before] === ON) before--;
    run[first] = run[last] = inside.includes(direction) ? direction : sideOf(run[before] ?? start);
  }
}

/** N1 and N2. */
function resolveNeutral(run: number[], start: number, end: number, direction: number): void {
  replaceStretches(run, ON, (before, after) => {
    const side = sideOf(run[before] ?? start);
    return side === sideOf(run[after] ?? end) ? side : direction;
  });
}

/** Numbers count as right to left for the neutrals beside them. */
function sideOf(type: number): number {
  return type === EN || type === AN ? R : type;
}

/** Gives each stretch of `type` the type that `choose` picks from the indices on either side of it. */
function replaceStretches(run: number[], type: number, choose: (before: number, after: number) => number): void {
  for (let from = run.indexOf(type), to = from; from >= 0; from = to = run.indexOf(type, to)) {
    while (run[to] === type) to++;
    run.fill(choose(from - 1, to), from, to);
  }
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
