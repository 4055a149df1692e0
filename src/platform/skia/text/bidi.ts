/**
 * The bidirectional classes of common characters, each as one letter: `M` a mark, `R` right to left, `A` Arabic, `E` and
 * `N` European and Arabic digits, `S`, `C` and `T` what stands between or beside digits, `O` neutral, `L` left to right.
 */
const CLASSES: ReadonlyArray<readonly [string, RegExp]> = [
  ["M", /\p{Mn}/u],
  ["R", /[\u05be\u05d0-\u05f4]/],
  ["A", /[\u061b\u061f-\u064a\u066e-\u06d5]/],
  ["E", /[\d\u06f0-\u06f9]/],
  ["N", /[\u0660-\u0669]/],
  ["S", /[+-]/],
  ["C", /[,./:\xa0\u060c]/],
  ["T", /[#$%£¥°₪€]/],
  ["O", /[ -@[-`{-~«»\u2010-\u2027]/],
  ["L", /(?![\u0590-\u08ff\ufb1d-\ufeff])[\p{Lu}\p{Ll}\p{Lo}\p{Mc}]/u],
];
const OPENING = "([{";
const CLOSING = ")]}";
/** The algorithm stops pairing brackets at this depth. */
const MAX_DEPTH = 63;

const knownClasses: string[] = [];

function classOf(code: number): string {
  knownClasses[code] ??= CLASSES.find(([, pattern]) => pattern.test(String.fromCharCode(code)))?.[0] ?? "?";
  return knownClasses[code];
}

/** Rules W1 to W7: marks, digits and their separators take a class from what is around them. */
function resolveWeak(types: string): string {
  return types
    .replace(/.M+/g, (run) => run[0].repeat(run.length))
    .replace(/A[^LR]*/g, (run) => run.replaceAll("E", "N").replaceAll("A", "R"))
    .replace(/(E)[SC](?=E)|(N)C(?=N)/g, "$1$1$2$2")
    .replace(/T*ET*/g, (run) => "E".repeat(run.length))
    .replace(/[SCT]/g, "O")
    .replace(/L[^R]*/g, (run) => run.replaceAll("E", "L"));
}

/** Rule N0: a pair of brackets takes the direction of what is in it. `sides` has one more entry at each end. */
function resolveBrackets(text: string, sides: string[]): void {
  const open: number[] = [];
  const pairs: Array<readonly [number, number]> = [];
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    const kind = OPENING[CLOSING.indexOf(bracket)];
    const depth = kind ? open.map((at) => text[at]).lastIndexOf(kind) : -1;
    if (depth >= 0) pairs.push([open.splice(depth)[0] + 1, index + 1]);
    else if (!kind && open.push(index) > MAX_DEPTH) break;
  }
  for (const [start, end] of pairs.sort((a, b) => a[0] - b[0])) {
    const inside = sides.slice(start + 1, end).filter((side) => side !== "O");
    if (inside.length === 0) continue;
    let before = start - 1;
    while (sides[before] === "O") before--;
    sides[start] = sides[end] = inside.includes(sides[0]) ? sides[0] : sides[before];
  }
}

/**
 * The embedding level of each code unit by the Unicode bidirectional algorithm, or `undefined` if the text has a
 * character that is not known here, such as an emoji or a direction control. Odd levels run right to left.
 */
export function bidiLevels(text: string, rtl: boolean): number[] | undefined {
  const base = rtl ? "R" : "L";
  let types = "";
  for (let index = 0; index < text.length; index++) types += classOf(text.charCodeAt(index));
  if (/\?|(^|[^LRAM])M/.test(types)) return undefined;
  types = resolveWeak(base + types + base);
  const sides = Array.from(types.replace(/[EN]/g, "R"));
  resolveBrackets(text, sides);
  const resolved = sides.join("").replace(/O+/g, (run, at: number) => {
    const before = sides[at - 1];
    return (before === sides[at + run.length] ? before : base).repeat(run.length);
  });
  const levels: number[] = [];
  for (let at = 1; at <= text.length; at++) {
    const isDigit = types[at] === "E" || types[at] === "N";
    levels.push(isDigit ? 2 : resolved[at] === "R" ? 1 : rtl ? 2 : 0);
  }
  return levels;
}

/** Rule L2: the indices of stretches with these levels, from left to right. */
export function visualOrder(levels: readonly number[]): number[] {
  const order = levels.map((_, index) => index);
  for (const least of [2, 1]) {
    for (let start = 0; start < levels.length; start++) {
      let end = start;
      while (levels[end] >= least) end++;
      if (end > start + 1) order.splice(start, end - start, ...order.slice(start, end).reverse());
      start = end;
    }
  }
  return order;
}
