import type { Face } from "./font-file.js";
import { EM, type HarfBuzz } from "./harfbuzz.js";

/** The longest text that is shaped in one go. */
export const MAX_SIMPLE_LENGTH = 1024;

const MAX_CONTEXT_LENGTH = 32;
const MAX_CONTEXT_NODES = 30_000;
/** Inter matches a closing bracket with a sign up to this many characters before it. */
const BRACKET_REACH = 7;
const SLOTS = 256;
const CODE_LIMIT = 0x2213;

const UNSUPPORTED = 0;
/** A letter or digit: always the same glyph, and it ends the context of the signs next to it. */
const LETTER = 1;
/** Always the same glyph, but context reaches across it. */
const INERT = 2;
/** A sign whose glyph may depend on its context. */
const SIGN = 3;

function classify(): { kinds: Uint8Array; classes: Uint8Array } {
  const kinds = new Uint8Array(CODE_LIMIT);
  const classes = new Uint8Array(CODE_LIMIT);
  const latin1 = String.fromCharCode(...Array(256).keys()).replace(/[\p{Cc}\u00ad]/gu, "");
  const alphabet = `${latin1}–—‘’“”•…€™−Œœ`;
  for (const char of alphabet) {
    const code = char.charCodeAt(0);
    const peer = /[A-Z]/.test(char) ? "A" : /[a-z]/.test(char) ? "a" : /\d/.test(char) ? "0" : char;
    kinds[code] = /[\dA-Za-zÀ-ÖØ-öø-ÿŒœ]/.test(char) ? LETTER : " .,".includes(char) ? INERT : SIGN;
    classes[code] = alphabet.indexOf(peer) + 1;
  }
  return { kinds, classes };
}

/** By character code: its kind, and the class of characters that are the same to a neighbouring sign. */
const TABLES = /* @__PURE__ */ classify();

function isDigitAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= 0x30 && code <= 0x39;
}

/** Whether the "x" at `index` stands between numbers, where Inter may draw it as "×". */
function mayBeTimes(text: string, index: number): boolean {
  return (
    isDigitAt(text, text[index - 1] === " " ? index - 2 : index - 1) &&
    isDigitAt(text, text[index + 1] === " " ? index + 2 : index + 1)
  );
}

/** Where the signs and spaces that end at `index` begin. */
function gapStart(text: string, index: number): number {
  let start = index;
  while (start > 0 && TABLES.kinds[text.charCodeAt(start - 1)] !== LETTER) start--;
  return start;
}

/** The first character that can affect the gap from `start` to `end`; -1 for the start of the text. */
function contextStart(text: string, start: number, end: number): number {
  let from = start - 1;
  for (let index = end - 1; index > from && end - from <= MAX_CONTEXT_LENGTH; index--) {
    const code = text.charCodeAt(index);
    if (code !== 0x29 && code !== 0x5d && code !== 0x7d) continue;
    for (let earlier = Math.max(index - BRACKET_REACH, 0); earlier <= from; earlier++) {
      if (TABLES.kinds[text.charCodeAt(earlier)] === SIGN) from = gapStart(text, earlier) - 1;
    }
  }
  return from;
}

/**
 * Shapes Latin text in a bundled face without calling HarfBuzz, by replaying what HarfBuzz did before. It relies on three facts
 * about those faces: kerning is by pairs of glyphs; letters and digits have one glyph each; and the glyphs of a gap
 * (the signs and spaces between two letters) depend only on the gap and on the classes of the characters near it.
 * It is kept beside the pair shaper because Inter has rules of context for most signs, which would send every date and
 * time to HarfBuzz at many times the cost.
 */
export class SimpleShaper {
  /** Glyphs are numbered densely as slots. Slot 0 is both "not known yet" and the end of the text. */
  private readonly glyphOfSlot = new Uint16Array(SLOTS);
  private readonly slotOfGlyph = new Map<number, number>();
  private readonly slotOfCode = new Uint8Array(CODE_LIMIT);
  /** In ems, for a slot and the one after it; 0 until learned. */
  private readonly advances = new Float32Array(SLOTS * SLOTS);
  /** A trie of contexts: `node * 256 + class` leads to the next node. */
  private readonly contextNodes = new Map<number, number>();
  /** By trie node: the slots of the context's last gap, or null where it holds a ligature. */
  private readonly gapSlots = new Map<number, Uint8Array | null>();
  private readonly slots = new Uint8Array(MAX_SIMPLE_LENGTH + 1);

  constructor(
    private readonly harfBuzz: HarfBuzz,
    readonly face: Face,
    private readonly features: number,
  ) {}

  /**
   * Fills in a glyph and an x for each character, and returns the width; or -1 where the text is not simple.
   * `text` is at most {@link MAX_SIMPLE_LENGTH} long.
   */
  shape(text: string, fontSize: number, letterSpacing: number, glyphs: number[], xs: number[]): number {
    if (!this.findSlots(text)) return -1;
    const { slots, advances, glyphOfSlot } = this;
    let x = 0;
    for (let index = 0; index < text.length; index++) {
      const slot = slots[index];
      const pair = slot * SLOTS + slots[index + 1];
      if (advances[pair] === 0) {
        this.observe(text);
        if (advances[pair] === 0) return -1;
      }
      glyphs[index] = glyphOfSlot[slot];
      xs[index] = x;
      const advance = advances[pair] * fontSize + letterSpacing;
      if (advance > 0) x += advance;
    }
    return x;
  }

  private findSlots(text: string): boolean {
    const { slots, slotOfCode } = this;
    const { kinds } = TABLES;
    const { length } = text;
    // Checked first, so that nothing is learned from text that turns out not to be simple.
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= CODE_LIMIT || kinds[code] === UNSUPPORTED || (code === 0x78 && mayBeTimes(text, index))) return false;
    }
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (kinds[code] === SIGN) {
        let end = index + 1;
        while (end < length && kinds[text.charCodeAt(end)] !== LETTER) end++;
        if (!this.findGapSlots(text, gapStart(text, index), end)) return false;
        index = end - 1;
        continue;
      }
      if (slotOfCode[code] === 0) {
        this.observe(text);
        if (slotOfCode[code] === 0) return false;
      }
      slots[index] = slotOfCode[code];
    }
    slots[length] = 0;
    return true;
  }

  private findGapSlots(text: string, start: number, end: number): boolean {
    const { contextNodes, gapSlots } = this;
    const from = contextStart(text, start, end);
    if (end - from > MAX_CONTEXT_LENGTH) return false;
    if (contextNodes.size > MAX_CONTEXT_NODES) {
      contextNodes.clear();
      gapSlots.clear();
    }
    let node = 0;
    for (let index = from; index <= end; index++) {
      const key = node * 256 + (index < 0 || index === text.length ? 0 : TABLES.classes[text.charCodeAt(index)]);
      node = contextNodes.get(key) ?? 0;
      if (node === 0) {
        node = contextNodes.size + 1;
        contextNodes.set(key, node);
      }
    }
    let found = gapSlots.get(node);
    if (found === undefined) {
      const first = Math.max(from, 0);
      found = this.observe(text.slice(first, end + 1))?.slice(start - first, end - first) ?? null;
      gapSlots.set(node, found);
    }
    if (found === null) return false;
    for (let index = start; index < end; index++) this.slots[index] = found[index - start];
    return true;
  }

  /** Has HarfBuzz shape `text` and learns from it. Returns its slots, if it gave one glyph for each character. */
  private observe(text: string): Uint8Array | undefined {
    const { harfBuzz } = this;
    if (harfBuzz.shape(this.face.font, text, 0, text.length, false, 0, this.features) !== text.length) return undefined;
    const slots = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) {
      slots[index] = this.slotFor(harfBuzz.glyph(index));
      if (harfBuzz.cluster(index) !== index || slots[index] === 0) return undefined;
    }
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code !== 0x78 || !mayBeTimes(text, index)) this.slotOfCode[code] = slots[index];
      const pair = slots[index] * SLOTS + (slots[index + 1] ?? 0);
      this.advances[pair] ||= harfBuzz.advance(index) / EM;
    }
    return slots;
  }

  /** 0 for a missing glyph, or when the slots have run out. */
  private slotFor(glyph: number): number {
    let slot = this.slotOfGlyph.get(glyph);
    if (slot === undefined) {
      slot = this.slotOfGlyph.size + 1;
      if (!glyph || slot >= SLOTS) return 0;
      this.slotOfGlyph.set(glyph, slot);
      this.glyphOfSlot[slot] = glyph;
    }
    return slot;
  }
}
