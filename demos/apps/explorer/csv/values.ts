import type { DateOrder, DecimalMark, Field } from "./format.js";

const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^(?:\d+|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.\d))(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  ",": /^(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+|(?=,\d))(?:,\d*)?(?:e[+-]?\d+)?$/i,
};
const AMOUNT = /^([+\-−(]?)(?:\p{Sc}\s?)?([-−]?)([\d.,][\d.,'’\s]*?(?:e[+-]?\d+)?)\s?[%\p{Sc}]?([-)]?)$/iu;
/** The usual forms, which need none of the slower checks. */
const PLAIN: Readonly<Record<DecimalMark, RegExp>> = { ".": /^-?\d{1,15}(?:\.\d+)?$/, ",": /^-?\d{1,15}(?:,\d+)?$/ };

/** Trims, and turns full-width digits and signs into the usual ones. */
function narrow(cell: string): string {
  return (/[！-～]/.test(cell) ? cell.normalize("NFKC") : cell).trim();
}

/** The number in a cell, or NaN. A currency or percent sign is ignored. */
export function parseNumber(cell: string, decimal: DecimalMark): number {
  if (PLAIN[decimal].test(cell)) return Number(decimal === "." ? cell : cell.replace(",", "."));
  const [, before, inner, digits, after] = (cell.length < 64 && AMOUNT.exec(narrow(cell))) || [];
  if (!digits || !DIGITS[decimal].test(digits) || (before === "(") !== (after === ")")) return Number.NaN;
  // So long a run of digits is an identifier, which a double would round.
  if (/^\d{16,}$/.test(digits)) return Number.NaN;
  const plain = decimal === "." ? digits.replace(/[,'’\s]/g, "") : digits.replace(/[.'’\s]/g, "").replace(",", ".");
  const value = Number(plain);
  if (!Number.isFinite(value)) return Number.NaN;
  return (before && before !== "+") || inner || after ? -value : value;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
const DATE = /^(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d\d?|[a-z]{3,9}),?\2 ?(\d{1,4})(?:(?:T|,? )(.+))?$/i;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s?([ap]m)?\s?(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?$/i;

/** The date in a cell as milliseconds, or NaN. Without a zone it counts as UTC. */
export function parseDate(cell: string, order: DateOrder): number {
  const [, first, separator, second, third, time] = DATE.exec(narrow(cell)) ?? [];
  if (!first) return Number.NaN;
  const isName = (part: string): boolean => Number.isNaN(Number(part));
  const monthFirst = isName(first) || (order === "month-first" && separator !== "." && !isName(second));
  const [year, month, day] = /^\d{4}$/.test(first)
    ? [first, second, third]
    : monthFirst
      ? [third, first, second]
      : [third, second, first];
  if (year.length !== 2 && year.length !== 4) return Number.NaN;
  const monthIx = isName(month) ? MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) : Number(month) - 1;
  // As in spreadsheets, 00 to 29 are in this century.
  const century = year.length === 4 ? 0 : Number(year) < 30 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), monthIx, Number(day)));
  if (date.getUTCMonth() !== monthIx || date.getUTCDate() !== Number(day)) return Number.NaN;
  return date.getTime() + (time ? parseTime(time) : 0);
}

function parseTime(text: string): number {
  const [, hour, minute, second = 0, half, sign, zoneHours = 0, zoneMinutes = 0] = TIME.exec(text) ?? [];
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hour);
  const zone = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === "-" ? -1 : 1);
  return ((hours * 60 + Number(minute) - zone) * 60 + Number(second)) * 1000;
}

/** A cell of a column of numbers or dates as a number, or NaN. */
export function parseValue(cell: string, { kind, decimal, dateOrder }: Field): number {
  return kind === "date" ? parseDate(cell, dateOrder) : parseNumber(cell, decimal);
}

const REMEMBERED_DATES = 20_000;

/** `parseValue` for a pass over a column. Dates are slow to parse and mostly repeat, so it remembers them. */
export function valueParser(field: Field): (cell: string) => number {
  if (field.kind === "text") return () => Number.NaN;
  if (field.kind === "number") return (cell) => parseValue(cell, field);
  const known = new Map<string, number>();
  return (cell) => {
    let value = known.get(cell);
    if (value === undefined) {
      value = parseValue(cell, field);
      if (known.size < REMEMBERED_DATES) known.set(cell, value);
    }
    return value;
  };
}
