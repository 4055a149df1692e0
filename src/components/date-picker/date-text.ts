import { type Day, monthOf, today, yearOf } from "../calendar/day.js";
import type { Wording } from "../calendar/wording.js";
import { BrowserDates } from "./browser-dates.js";
import { LocalCalendar } from "./local-calendar.js";
import { tokensOf, Vocabulary } from "./vocabulary.js";

type Part = "y" | "M" | "d";

const MAX_LENGTH = 200;
/** What may stand between the ends of a range, the least ambiguous first. */
const RANGE_SEPARATORS = [/[–—~～〜]|\.{2,}|\s(?:-|to)\s/gi, /[-/]/g, /\s+/g];

/** Writes days as a field shows them, and reads them as people type them. */
export class DateText {
  /** The date-fns pattern that days are written in. */
  readonly pattern: string;
  /** Whether the app chose neither a locale nor a pattern. */
  private readonly followsSystem: boolean;
  private vocabulary: Vocabulary | undefined;
  private browserDates: BrowserDates | undefined;
  private knownCalendars: readonly LocalCalendar[] | undefined;

  /** @param systemLocale Gives the order of the numbers where the app chose no locale. */
  constructor(
    private readonly wording: Wording,
    private readonly systemLocale: string,
    pattern: string | undefined,
  ) {
    this.pattern = pattern ?? this.numericPattern();
    this.followsSystem = pattern === undefined && !wording.appLocale;
  }

  write(days: readonly Day[]): string {
    return days.map((day) => this.wording.day(day, this.pattern)).join(" – ");
  }

  /** Such as "mm/dd/yyyy". */
  hint(): string {
    const pattern =
      /^[yMd\W]+$/.test(this.pattern) && !/MMM|'/.test(this.pattern) ? this.pattern : this.numericPattern();
    return pattern.replace(/'/g, "").replace(/y+/, "yyyy").replace(/M+/, "mm").replace(/d+/, "dd");
  }

  readDay(text: string): Day | undefined {
    if (text.length > MAX_LENGTH) return undefined;
    this.browserDates ??= new BrowserDates(this.systemLocale, this.calendars[0]);
    if (this.followsSystem) return this.browserDates.read(text) ?? this.readLoosely(text);
    // Bare numbers stand in the order that the field shows, which may not be the browser's.
    return this.readLoosely(text) ?? (/\p{L}/u.test(text) ? this.browserDates.read(text) : undefined);
  }

  private readLoosely(text: string): Day | undefined {
    const { wording } = this;
    this.vocabulary ??= new Vocabulary(wording, wording.appLocale ? undefined : this.systemLocale);
    const { vocabulary } = this;
    const tokens = tokensOf(text);
    const numbers = tokens.filter((token) => /\d/.test(token));
    const words = tokens.filter((token) => !numbers.includes(token) && !this.isLiteral(token));
    const needed = words.filter((word) => !vocabulary.isFiller(word)).map((word) => vocabulary.month(word));
    if (needed.includes(undefined) || new Set(needed).size > 1) return undefined;
    const possible = words.map((word) => vocabulary.month(word)).findLast((month) => month !== undefined);
    const named = needed[0] ?? (numbers.length < 3 ? possible : undefined);
    const order = this.order();
    if (named !== undefined) return this.assemble(numbers, this.orderAroundName(), named);
    if (numbers.length === 1) return this.readCompact(numbers[0], order);
    const isIso = numbers[0]?.length === 4 && (order[0] !== "y" || /^\s*\d{4}-/.test(text));
    return this.assemble(numbers, isIso ? ["y", "M", "d"] : order);
  }

  /** Two days, which may be in the wrong order. */
  readRange(text: string): [Day, Day] | undefined {
    if (text.length > MAX_LENGTH) return undefined;
    for (const separator of RANGE_SEPARATORS) {
      for (const { index, 0: found } of text.matchAll(separator)) {
        const after = text.slice(index + found.length);
        const before = text.slice(0, index);
        const [start, end] = [this.readDay(before), this.readDay(after)];
        if (start === undefined || end === undefined) continue;
        // In "July 4 – July 9, 2030" the one year is that of both.
        const year = String(yearOf(monthOf(end)));
        const borrowed = tokensOf(after).includes(year) ? this.readDay(this.withYear(before, year)) : undefined;
        return [borrowed ?? start, end];
      }
    }
    return undefined;
  }

  /** "20240704", or the digits of a date in their usual order, as from a phone's number pad. */
  private readCompact(digits: string, order: readonly Part[]): Day | undefined {
    if (digits.length !== 6 && digits.length !== 8) return undefined;
    const cut = (parts: readonly Part[]): Day | undefined => {
      const widths = parts.map((part) => `(.{${part === "y" ? digits.length - 4 : 2}})`);
      return this.assemble(digits.match(widths.join(""))?.slice(1) ?? [], parts);
    };
    return (/^(19|20)\d{6}$/.test(digits) ? cut(["y", "M", "d"]) : undefined) ?? cut(order);
  }

  /** Makes a day of the numbers in a text. The year may be missing, and one of four digits may stand anywhere. */
  private assemble(numbers: readonly string[], order: readonly Part[], namedMonth?: number): Day | undefined {
    const rest = [...numbers];
    const others = order.filter((part) => part !== "y");
    const longAt = rest.findIndex((number) => number.length === 4);
    const [digits = String(yearOf(monthOf(today())))] =
      rest.length === order.length ? rest.splice(longAt < 0 ? order.indexOf("y") : longAt, 1) : [];
    if (rest.length !== others.length || rest.some((number) => number.length > 2)) return undefined;
    if (digits.length !== 2 && digits.length !== 4) return undefined;
    const calendar = this.calendarOf(digits);
    const month = namedMonth ?? Number(rest[others.indexOf("M")]);
    const day = calendar.dayOf(calendar.readYear(digits) as number, month, Number(rest[others.indexOf("d")]));
    // The names are those of Gregorian months, which not every calendar shares.
    return day !== undefined && namedMonth !== undefined && (monthOf(day) % 12) + 1 !== namedMonth ? undefined : day;
  }

  /** The system's calendar, that of the app's locale, and the Gregorian one. */
  private get calendars(): readonly LocalCalendar[] {
    const language = /^[a-z]{2,3}\b/.exec(this.wording.appLocale?.code ?? "")?.[0] ?? "en";
    this.knownCalendars ??= [this.systemLocale, language, "en"].map((locale) => new LocalCalendar(locale));
    return this.knownCalendars;
  }

  /** A whole year shows which calendar it is of. Two digits do not, so they go by the locale that the field follows. */
  private calendarOf(year: string): LocalCalendar {
    const [system, , gregorian] = this.calendars;
    if (year.length === 2) return this.followsSystem ? system : gregorian;
    return this.calendars.find((each) => !each.isGregorian && each.readYear(year) !== undefined) ?? gregorian;
  }

  private withYear(text: string, year: string): string {
    return this.order()[0] === "y" ? `${year} ${text}` : `${text} ${year}`;
  }

  /** Whether the app's own pattern quotes this word. */
  private isLiteral(word: string): boolean {
    return (this.pattern.match(/'[^']*'/g) ?? []).some((literal) => tokensOf(literal).includes(word));
  }

  /** The order of a date in numbers: as it is shown, unless that spells the month. */
  private order(): Part[] {
    return (/MMM|LLL/.test(this.pattern) ? undefined : orderOf(this.pattern)) ?? orderOf(this.numericPattern()) ?? [];
  }

  private orderAroundName(): Part[] {
    const spelt = /MMM|LLL/.test(this.pattern) ? this.pattern : this.wording.locale.formatLong.date({ width: "long" });
    return (orderOf(spelt) ?? this.order()).filter((part) => part !== "M");
  }

  /** The locale's short form, always with the whole year. */
  private numericPattern(): string {
    const { appLocale } = this.wording;
    if (appLocale) return appLocale.formatLong.date({ width: "short" }).replace(/y+/, "yyyy");
    const fields: Partial<Record<string, string>> = { year: "yyyy", month: "MM", day: "dd" };
    return new Intl.DateTimeFormat(this.systemLocale, {
      year: "numeric",
      month: "2-digit",
      day: "2-digit",
      calendar: "gregory",
    })
      .formatToParts(0)
      .map(({ type, value }) => fields[type] ?? value.replace(/[^-./ ]/g, ""))
      .join("")
      .trim();
  }
}

function orderOf(pattern: string): Part[] | undefined {
  const letters = pattern.replace(/'[^']*'/g, "").replace(/L/g, "M");
  const order = [...new Set(letters.match(/[yMd]/g))] as Part[];
  return order.length === 3 ? order : undefined;
}
