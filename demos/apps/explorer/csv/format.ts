import { decodeUnits, type Encoding, encode } from "./encoding.js";

export const MAX_FILE_BYTES = 200_000_000;
export const MAX_RECORDS = 10_000_000;
export const MAX_COLUMNS = 16_384;

/** In order of preference, where several fit: a comma is the likeliest to be part of a value. */
export const DELIMITERS: ReadonlyMap<string, string> = new Map([
  ["\t", "Tab"],
  [";", "Semicolon"],
  ["|", "Vertical bar"],
  [",", "Comma"],
  ["; ", "Semicolon and space"],
  [", ", "Comma and space"],
]);

export type DecimalMark = "." | ",";
export type DateOrder = "day-first" | "month-first";

/** How text divides into records and cells. */
export interface Dialect {
  readonly delimiter: string;
  /** "\n" also stands for "\r\n", so that a file may mix the two. */
  readonly newline: "\n" | "\r";
  readonly quotes: boolean;
}

/** How a file is read. */
export interface Format extends Dialect {
  readonly encoding: Encoding;
  readonly bomLength: number;
  /** The records above the table, empty ones included. */
  readonly titleRows: number;
  readonly hasHeader: boolean;
}

/** The dialect of the text that `decodeUnits` gives, in which a delimiter beyond ASCII may be several characters. */
export function dialectInUnits({ delimiter, newline, quotes, encoding }: Format): Dialect {
  return { delimiter: decodeUnits(encode(delimiter, encoding), encoding), newline, quotes };
}

/** What the user has settled. The rest is detected. */
export interface Choices extends Partial<Omit<Format, "newline" | "bomLength">> {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

/** A column's name, and how its text is understood for sorting, filtering and the summary. */
export interface Field {
  readonly name: string;
  readonly kind: "text" | "number" | "date";
  readonly decimal: DecimalMark;
  readonly dateOrder: DateOrder;
  /** How many average letters most of its cells fit in. */
  readonly length: number;
}

/** A file that cannot be read. `retry` is a choice with which it may be. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly retry?: { readonly label: string; readonly choices: Choices },
  ) {
    super(message);
  }
}
