// Unicode's bidirectional classes. The order matters: strong, weak, neutral, isolates, and those that rule X9 removes.
export const L = 0;
export const R = 1;
export const AL = 2;
export const EN = 3;
export const AN = 4;
export const ES = 5;
export const ET = 6;
export const CS = 7;
export const NSM = 8;
export const ON = 9;
/** Paragraph and segment separators. */
export const S = 10;
export const WS = 11;
export const LRI = 12;
export const RLI = 13;
export const FSI = 14;
export const PDI = 15;
export const LRE = 16;
export const RLE = 17;
export const PDF = 18;
export const LRO = 19;
export const RLO = 20;
export const BN = 21;

/** JavaScript has no Bidi_Class property, so the first of these to match stands in for it. The rest is L. */
const PATTERNS: ReadonlyArray<readonly [number, RegExp]> = [
  [S, /(?=[\p{Cc}\u2029])[\s\u0085]/u],
  [WS, /(?![\xa0\u202f])[\p{Zs}\u2028]/u],
  [NSM, /[\p{Mn}\p{Me}]/u],
  [BN, /[\p{Cc}\xad\u180e\u200b-\u200c\u2060-\u206f\ufeff\u{e0001}-\u{e007f}]|\u200d/u],
  [EN, /[\d²³¹\u06f0-\u06f9\u2070\u2074-\u2079\u2080-\u2089\u2488-\u249b\uff10-\uff19\u{1d7ce}-\u{1d7ff}]/u],
  [AN, /[\u0600-\u0605\u0660-\u0669\u066b\u066c\u06dd\u08e2]/],
  [ES, /[-+⁺⁻₊₋−\ufb29\ufe62\ufe63\uff0b\uff0d]/],
  [CS, /[,./:\xa0\u060c\u202f\u2044\ufe50\ufe52\ufe55\uff0c\uff0e\uff0f\uff1a]/],
  [ET, /(?![\u060b\u07fe\u07ff\ufdfc])[\p{Sc}#%°±\u0609\u060a\u066a\u2030-\u2034\u212e\u2213\uff03\uff05]/u],
  [ON, /[\u0606\u0607\u060e\u060f\u06de\u06e9\u07f6-\u07f9\ufd3e\ufd3f\ufdfd]/],
  [AL, /[\u0608-\u07bf\u0860-\u08ff\ufb50-\ufdff\ufe70-\ufefe]/],
  [R, /[\u0590-\u085f\u200f\ufb1d-\ufb4f\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u],
  [L, /[\u0964\u0965\u2139\u2336-\u237a\u249c-\u24e9\u3190-\u319f\u3200-\u33ff\u{1f110}-\u{1f251}]/u],
  [ON, /(?=[\p{sc=Common}\p{sc=Greek}\p{sc=Han}])[\p{P}\p{S}\p{No}]|\p{ExtPict}|[\u02b9\u02ba\u02c6-\u02cf]/u],
];

/** By code point: the class plus one, or 0 until it is asked for. */
let knownClasses: Uint8Array | undefined;

export function bidiClassOf(code: number): number {
  knownClasses ??= new Uint8Array(0x20000);
  if (knownClasses[code] > 0) return knownClasses[code] - 1;
  if (code >= 0x202a && code <= 0x202e) return LRE + code - 0x202a;
  if (code >= 0x2066 && code <= 0x2069) return LRI + code - 0x2066;
  const char = String.fromCodePoint(code);
  const found = PATTERNS.find(([, pattern]) => pattern.test(char))?.[0] ?? L;
  knownClasses[code] = found + 1;
  return found;
}
