import { Amounts } from "./amount.js";

/** Marks that group digits somewhere, and are never a decimal mark. */
const SPACERS = /[\s'’٬]/g;
/** The zeros of digits that a keyboard may type whatever the locale: Arabic, Persian, Devanagari, Bengali, Thai. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];
/** Threes, or twos as in India, and then a three. */
const GROUPED = /^[1-9]\d{0,2}(_\d{2,3})*_\d{3}(?=\.|e|$)/;

/** Writes and reads numbers as one locale does. */
export class LocaleNumber {
  private readonly writer: Intl.NumberFormat;
  private readonly digits: readonly string[];
  private readonly decimal: string | undefined;
  private readonly group: string | undefined;
  private readonly amounts: Amounts;

  constructor(locale: string, precision: number | undefined) {
    this.writer = new Intl.NumberFormat(locale, {
      minimumFractionDigits: precision,
      maximumFractionDigits: precision ?? 20,
    });
    this.amounts = new Amounts(locale);
    const plain = new Intl.NumberFormat(locale);
    const parts = plain.formatToParts(1234567.8);
    this.decimal = parts.find(({ type }) => type === "decimal")?.value;
    this.group = parts.find(({ type }) => type === "group")?.value;
    this.digits = Array.from({ length: 10 }, (_, digit) => plain.format(digit));
  }

  format(value: number): string {
    return this.writer.format(value === 0 ? 0 : value);
  }

  /** `undefined` unless the whole text is a number or an amount of money. */
  parse(text: string): number | undefined {
    const cleaned = text
      .normalize("NFKC")
      .replace(/\p{Cf}/gu, "")
      .replace(/[−–]/g, "-")
      .trim();
    return this.parseNumber(cleaned.toLowerCase(), this.group, this.decimal) ?? this.parseAmount(cleaned);
  }

  /** An amount may come from a document in another locale. With both a point and a comma, the last is the decimal mark. */
  private parseAmount(text: string): number | undefined {
    const amount = this.amounts.split(text);
    if (!amount) return undefined;
    const value =
      this.parseNumber(amount.digits, this.group, this.decimal) ??
      this.parseNumber(amount.digits, ",", ".") ??
      this.parseNumber(amount.digits, ".", ",");
    return value === undefined ? undefined : amount.sign * value + 0;
  }

  /** A point or comma that cannot be grouping is a decimal mark. */
  private parseNumber(cleaned: string, group: string | undefined, decimal: string | undefined): number | undefined {
    const sign = /^[+-]?/.exec(cleaned)?.[0] ?? "";
    const body = Array.from(cleaned.slice(sign.length).trim(), (character) => this.toLatin(character)).join("");
    const marked = Array.from(body, (mark) => (mark === group ? "_" : mark === decimal ? "." : mark))
      .join("")
      .replace(SPACERS, "_");
    const whole = body.includes("_") ? undefined : GROUPED.exec(marked)?.[0];
    const plain = whole ? whole.replaceAll("_", "") + marked.slice(whole.length) : body.replace(/[,٫]/, ".");
    const value = /^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/.test(plain) ? Number(sign + plain) : Number.NaN;
    return Number.isFinite(value) ? value + 0 : undefined;
  }

  private toLatin(character: string): string {
    const code = character.codePointAt(0) ?? 0;
    const zero = ZEROS.find((first) => code >= first && code <= first + 9);
    const digit = zero === undefined ? this.digits.indexOf(character) : code - zero;
    return digit < 0 ? character : String(digit);
  }
}
