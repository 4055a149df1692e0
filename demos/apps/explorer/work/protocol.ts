import type { Choices, Refusal } from "../csv/format.js";
import type { Edit, SheetData } from "../csv/sheet.js";
import type { Filter } from "./filter.js";
import type { Sort } from "./sort.js";
import type { Summary } from "./summary.js";

/** What the worker does. A call cancels the one before it of the same name, if that is still running. */
export interface Calls {
  open(input: { file: Blob; choices: Choices }): SheetData;
  edit(input: readonly Edit[]): undefined;
  /** The records to show, in order. `summarize` and `save` then mean these by the rows shown. */
  query(input: { filter: Filter; sort: Sort | undefined }): Uint32Array<ArrayBuffer>;
  /** Without a column, it only cancels. */
  summarize(input: { column: number | undefined }): Summary | undefined;
  save(input: { shownOnly: boolean; asUtf8: boolean }): Blob;
}

export type CallName = keyof Calls;
export type InputOf<Name extends CallName> = Parameters<Calls[Name]>[0];
export type ResultOf<Name extends CallName> = ReturnType<Calls[Name]>;

export type Request = { [Name in CallName]: { id: number; name: Name; input: InputOf<Name> } }[CallName];

export type Reply = { readonly id: number } & (
  | { readonly type: "progress"; readonly share: number }
  | { readonly type: "done"; readonly result: unknown }
  | { readonly type: "cancelled" }
  | { readonly type: "failed"; readonly message: string; readonly retry?: Refusal["retry"] }
);

/** The line to one worker, which serves one file. */
export interface Connection {
  send(request: Request): void;
  close(): void;
}

/** Starts a worker. `onCrash` is called if it cannot start or dies. */
export type Connect = (onReply: (reply: Reply) => void, onCrash: (message: string) => void) => Connection;
