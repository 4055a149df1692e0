/** A number with a currency or a sign on either side. The number ends in a digit, so a currency's own dot stays out. */
const PARTS = /^(\P{Nd}*?)((?:(?<![\p{L}\p{M}/])[.,٫])?\p{Nd}(?:.*\p{Nd})?)(\P{Nd}*)$/u;
/** Such as "€", "US$" and "$US". */
const CURRENCY_SIGN = /^[A-Z]{0,3}\p{Sc}[A-Z]{0,3}$/u;
/** The signs around a number, which "#" stands for. */
const NEGATIVE = ["(#)", "-#", "#-"];
const POSITIVE = ["#", "+#"];

/** An amount of money without its currency. */
export interface Amount {
  readonly sign: 1 | -1;
  readonly digits: string;
}

/** Reads amounts as spreadsheets and statements write them: "$1,234.50", "(250.00)", "12,50 kr", "250.00-". */
export class Amounts {
  private names: Set<string> | undefined;

  constructor(private readonly locale: string) {}

  split(text: string): Amount | undefined {
    const [, before, digits, after] = PARTS.exec(text) ?? [];
    if (digits === undefined) return undefined;
    const signs = `${before}#${after}`.replace(/[^-+()#]/g, "");
    const currencies = [before, after].map(bare).filter((name) => name !== "");
    if (signs === "#" && currencies.length === 0) return undefined;
    if (!currencies.every((name) => this.isCurrency(name))) return undefined;
    if (NEGATIVE.includes(signs)) return { sign: -1, digits };
    return POSITIVE.includes(signs) ? { sign: 1, digits } : undefined;
  }

  private isCurrency(name: string): boolean {
    if (CURRENCY_SIGN.test(name)) return true;
    this.names ??= new Set(Intl.supportedValuesOf("currency").flatMap((currency) => this.namesOf(currency)));
    return this.names.has(name);
  }

  private namesOf(currency: string): string[] {
    const [usual, narrow] = (["symbol", "narrowSymbol"] as const).map((currencyDisplay) => {
      const parts = new Intl.NumberFormat(this.locale, { style: "currency", currency, currencyDisplay }).formatToParts(
        1,
      );
      return bare(parts.find(({ type }) => type === "currency")?.value ?? currency);
    });
    // A single letter counts only where it is the usual name, or "5K" would be five kyats.
    return /^[a-z]$/i.test(narrow) ? [currency, usual] : [currency, usual, narrow];
  }
}

function bare(affix: string): string {
  return affix
    .normalize("NFKC")
    .replace(/[-+()\s\p{Cf}]/gu, "")
    .replace(/(?<=[^.])\.$/, "");
}
