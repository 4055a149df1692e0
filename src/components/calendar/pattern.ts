/** The date-fns tokens for chrono's specifiers. A leading "-" is chrono's flag for no padding. */
const TOKENS: Readonly<Record<string, string>> = {
  Y: "yyyy",
  y: "yy",
  G: "RRRR",
  q: "Q",
  m: "MM",
  "-m": "M",
  b: "MMM",
  h: "MMM",
  B: "MMMM",
  d: "dd",
  "-d": "d",
  e: "d",
  a: "EEE",
  A: "EEEE",
  u: "i",
  V: "II",
  "-V": "I",
  F: "yyyy-MM-dd",
  D: "MM/dd/yy",
  v: "d-MMM-yyyy",
  x: "P",
  H: "HH",
  "-H": "H",
  k: "H",
  I: "hh",
  "-I": "h",
  l: "h",
  M: "mm",
  "-M": "m",
  S: "ss",
  "-S": "s",
  p: "a",
  P: "aaa",
  R: "HH:mm",
  T: "HH:mm:ss",
  X: "pp",
  r: "hh:mm:ss a",
  c: "EEE MMM d HH:mm:ss yyyy",
  z: "xx",
  ":z": "xxx",
  s: "t",
  ".3f": ".SSS",
  "%": "%",
};

const SPECIFIER = /%([-_0:.#\d]*[a-zA-Z]|[%+])/;

/** Refuses a chrono pattern such as "%Y-%m-%d", which date-fns would turn into nonsense, and names its equivalent. */
export function checkPattern(pattern: string, call: string): void {
  if (!SPECIFIER.test(String(pattern).replace(/'[^']*'/g, "''"))) return;
  // Splitting on a capturing group puts the specifiers at the odd indices.
  const pieces = pattern.split(SPECIFIER);
  const parts = pieces.map((part, ix) => (ix % 2 === 0 ? quoted(part) : tokenFor(part)));
  const missing = pieces[parts.indexOf(undefined)];
  const advice = missing ? `see the tokens of date-fns for %${missing}` : `write "${parts.join("")}"`;
  throw new Error(`${call}(): expected a date-fns pattern, got the chrono pattern "${pattern}"; ${advice}`);
}

/** date-fns cannot pad with spaces, so chrono's flag for that is read as no padding. */
function tokenFor(specifier: string): string | undefined {
  return TOKENS[specifier.replace("_", "-")] ?? TOKENS[specifier.replace(/^[-_0]/, "")];
}

/** Letters are tokens to date-fns unless they are quoted, and a quote is written twice. */
function quoted(text: string): string {
  return text.replace(/'/g, "''").replace(/[a-z](.*[a-z])?/is, "'$&'");
}
