import { NO_ALTERNATES, NO_LIGATURES, TABULAR_NUMS } from "./features.js";
import type { HarfBuzz } from "./harfbuzz.js";
import { LayoutTable, type Subtable } from "./layout-table.js";

/** What HarfBuzz applies to left-to-right text in a script that neither joins nor reorders. */
const DEFAULT_FEATURES =
  "rvrn ltra ltrm ccmp locl rlig rclt rand abvm blwm mark mkmk curs dist kern Harf HARF Buzz BUZZ";
const IGNORE_BASE_GLYPHS = 2;

type GlyphTest = (glyph: number) => boolean;

/** Two neighbours that a ligature or a rule of context needs among its glyphs. */
interface Trigger {
  readonly first: GlyphTest;
  readonly second: GlyphTest;
}

/** How a glyph can interact with the one after it. */
export interface GlyphRules {
  /** The glyph and all that substitutions without context can turn it into. */
  readonly forms: readonly number[];
  /** Whether it may be kerned against the next glyph. */
  readonly kerns: boolean;
  /** If one of these holds for a form of the next glyph, a ligature or a rule of context may apply. */
  readonly triggers: readonly GlyphTest[];
}

/**
 * Finds in a font's tables where shaping depends on more than kerning. Every ligature and rule of context needs a
 * certain pair of neighbours, so text without such a pair is only its characters' own glyphs, kerned in pairs. The
 * analysis errs towards finding a rule, and never applies one: that is left to HarfBuzz.
 */
export class FontRules {
  private readonly substitutions: Array<(glyph: number) => readonly number[]> = [];
  private readonly kerned: GlyphTest[] = [];
  /** Glyphs that have rules which are not analysed. */
  private readonly opaque: GlyphTest[] = [];
  /** By subtable, so that one test rules out most of them. */
  private readonly groups: Array<{ readonly first: GlyphTest; readonly triggers: Trigger[] }> = [];
  private readonly tables: readonly LayoutTable[];

  constructor(harfBuzz: HarfBuzz, face: number, features: number) {
    const tags = DEFAULT_FEATURES.split(" ");
    if (features & TABULAR_NUMS) tags.push("tnum");
    if (!(features & NO_LIGATURES)) tags.push("liga", "clig");
    if (!(features & (NO_LIGATURES | NO_ALTERNATES))) tags.push("calt");
    const gsub = new LayoutTable(harfBuzz.table(face, "GSUB"), 7);
    const gpos = new LayoutTable(harfBuzz.table(face, "GPOS"), 9);
    this.tables = [gsub, gpos];
    for (const subtable of gsub.subtables(tags)) this.addSubstitution(gsub, subtable);
    for (const subtable of gpos.subtables(tags)) this.addPositioning(gpos, subtable);
    if (harfBuzz.table(face, "kern").length > 0) this.kerned.push(always);
    const hasAppleTables = ["morx", "mort", "kerx"].some((name) => harfBuzz.table(face, name).length > 0);
    if (hasAppleTables) this.opaque.push(always);
    this.opaque.push((glyph) => harfBuzz.isSkippable(face, glyph));
  }

  /** `undefined` if text with this glyph must always go to HarfBuzz. */
  of(glyph: number): GlyphRules | undefined {
    const found = new Set([glyph]);
    for (const form of found) {
      if (this.opaque.some((test) => test(form))) return undefined;
      for (const substitute of this.substitutions) for (const other of substitute(form)) found.add(other);
    }
    if (this.tables.some((table) => table.isTooLarge)) return undefined;
    const forms = [...found];
    const triggers: GlyphTest[] = [];
    for (const group of this.groups) {
      if (!forms.some(group.first)) continue;
      for (const { first, second } of group.triggers) if (forms.some(first)) triggers.push(second);
    }
    return { forms, triggers, kerns: this.kerned.some((test) => forms.some(test)) };
  }

  private addSubstitution(table: LayoutTable, { type, flags, at }: Subtable): void {
    const indexOf = (glyph: number): number => table.coverage(table.follow(at, 2), glyph);
    if (type === 1 || type === 2) {
      this.substitutions.push((glyph) => {
        const index = indexOf(glyph);
        if (index < 0) return [];
        if (type === 2) return table.list(table.follow(at, 6 + index * 2));
        return [table.u16(at) === 1 ? (glyph + table.u16(at + 4)) & 0xffff : table.u16(at + 6 + index * 2)];
      });
    } else if (type === 5 || type === 6) this.addContext(table, at, flags, type === 6);
    else if (type === 4 && !(flags & IGNORE_BASE_GLYPHS)) {
      const triggers: Trigger[] = [];
      this.forEachRule(table, at, 4, (set, ligature) => {
        const first: GlyphTest = (glyph) => indexOf(glyph) === set;
        if (table.u16(ligature + 2) < 2) this.opaque.push(first);
        else triggers.push({ first, second: (glyph) => glyph === table.u16(ligature + 4) });
      });
      this.groups.push({ first: covered(table, at, 2), triggers });
    } else this.opaque.push(covered(table, at, 2));
  }

  private addPositioning(table: LayoutTable, { type, flags, at }: Subtable): void {
    if (type === 1) return;
    const first = covered(table, at, 2);
    if (type === 7 || type === 8) this.addContext(table, at, flags, type === 8);
    // A pair that also moves its second glyph keeps that one from starting the next pair.
    else if (type === 2 && table.u16(at + 6) === 0 && !(flags & IGNORE_BASE_GLYPHS)) this.kerned.push(first);
    else this.opaque.push(first);
  }

  private addContext(table: LayoutTable, at: number, flags: number, isChained: boolean): void {
    const format = table.u16(at);
    const forwards: Trigger[] = [];
    const backwards: Trigger[] = [];
    const add = (input: GlyphTest, before: GlyphTest | undefined, after: GlyphTest | undefined): void => {
      if (flags & IGNORE_BASE_GLYPHS || !(before || after)) this.opaque.push(input);
      else if (after) forwards.push({ first: input, second: after });
      else if (before) backwards.push({ first: before, second: input });
    };
    if (format === 3) {
      const test = (field: number): GlyphTest => covered(table, at, field - at);
      const { before, input, inputCount, ahead } = readRule(table, at + 2, isChained, 0);
      const after = inputCount > 1 ? input + 2 : ahead;
      add(test(input), before ? test(before) : undefined, after ? test(after) : undefined);
      this.groups.push({ first: always, triggers: [...forwards, ...backwards] });
      return;
    }
    // The fields of the class definitions for the glyphs before, in and after the input.
    const [beforeField, inputField, aheadField] = isChained ? [4, 6, 8] : [4, 4, 4];
    const test = (field: number, classes: number): GlyphTest => {
      const value = table.u16(field);
      return (glyph) => (format === 1 ? glyph : table.classOf(at, classes, glyph)) === value;
    };
    const coverage = table.follow(at, 2);
    this.forEachRule(table, at, format === 1 ? 4 : isChained ? 10 : 6, (set, rule) => {
      const { before, input, inputCount, ahead } = readRule(table, rule, isChained, 1);
      const first: GlyphTest = (glyph) => {
        const index = table.coverage(coverage, glyph);
        return index >= 0 && (format === 1 ? index : table.classOf(at, inputField, glyph)) === set;
      };
      const after = inputCount > 1 ? test(input, inputField) : ahead ? test(ahead, aheadField) : undefined;
      add(first, before ? test(before, beforeField) : undefined, after);
    });
    this.groups.push({ first: covered(table, at, 2), triggers: forwards }, { first: always, triggers: backwards });
  }

  /** Visits the rules of each rule set. The sets' count is at `at + field`. */
  private forEachRule(table: LayoutTable, at: number, field: number, visit: (set: number, rule: number) => void): void {
    for (const [index, set] of table.list(at + field).entries()) {
      if (set !== 0) for (const rule of table.list(at + set)) visit(index, at + set + rule);
    }
  }
}

function always(): boolean {
  return true;
}

/** Tests for the coverage table that the offset at `base + field` points to. */
function covered(table: LayoutTable, base: number, field: number): GlyphTest {
  const coverage = table.follow(base, field);
  return (glyph) => table.coverage(coverage, glyph) >= 0;
}

/**
 * Where a rule's three sequences begin, with 0 for an empty one. `implied` is 1 where the rule leaves out its first
 * input glyph.
 */
function readRule(
  table: LayoutTable,
  at: number,
  isChained: boolean,
  implied: number,
): { before: number; input: number; inputCount: number; ahead: number } {
  if (!isChained) return { before: 0, input: at + 4, inputCount: table.u16(at), ahead: 0 };
  const input = at + 4 + table.u16(at) * 2;
  const inputCount = table.u16(input - 2);
  const ahead = input + Math.max(inputCount - implied, 0) * 2 + 2;
  return { before: table.u16(at) > 0 ? at + 2 : 0, input, inputCount, ahead: table.u16(ahead - 2) > 0 ? ahead : 0 };
}
