import type { Field } from "../csv/format.js";
import type { Condition } from "../work/filter.js";

export function count(value: number): string {
  return value.toLocaleString("en");
}

/** "1 row", "2,400 rows". */
export function counted(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
}

/** Rounds up, so that a file just over the limit does not seem to be within it. */
export function fileSize(bytes: number): string {
  if (bytes < 1000) return counted(bytes, "byte");
  const [unit, name] = bytes < 1e6 ? [1e3, "KB"] : bytes < 1e9 ? [1e6, "MB"] : [1e9, "GB"];
  return `${Math.ceil((bytes * 10) / unit) / 10} ${name}`;
}

/** A figure of a column's summary, with the column's own decimal mark. */
export function figure(value: number, { kind, decimal }: Field): string {
  if (kind === "date") return new Date(value).toISOString().slice(0, 10);
  const size = Math.abs(value);
  const options: Intl.NumberFormatOptions =
    size >= 1e15 || (size > 0 && size < 1e-6)
      ? { notation: "scientific" }
      : size < 100
        ? { maximumSignificantDigits: 5 }
        : { maximumFractionDigits: 2 };
  return (value + 0).toLocaleString(decimal === "," ? "de" : "en", options);
}

/** Cuts text to about `length` characters, on one line. */
export function brief(text: string, length = 24): string {
  const characters = [...text.slice(0, length * 2 + 2).replace(/\s+/g, " ")];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : characters.join("");
}

export function describeCondition({ column, test, value }: Condition, fields: readonly Field[]): string {
  return `${brief(fields[column].name)} ${test} ${brief(value)}`.trim();
}
