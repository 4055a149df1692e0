import type { Context } from "gpui-canvas";
import { firstUnencodable } from "./csv/encoding.js";
import type { Choices } from "./csv/format.js";
import { type Edit, Sheet, type SheetData } from "./csv/sheet.js";
import type { Client } from "./work/client.js";
import type { Filter } from "./work/filter.js";
import type { CallName, InputOf, ResultOf } from "./work/protocol.js";
import type { Sort } from "./work/sort.js";
import type { Summary } from "./work/summary.js";

/** A file, with the worker that has read it. */
export interface OpenedFile {
  readonly file: File;
  readonly choices: Choices;
  readonly data: SheetData;
  readonly client: Client;
}

/** One step of the history. */
interface Change {
  readonly before: readonly Edit[];
  readonly after: readonly Edit[];
}

type DocumentEvent = { readonly type: "RowsChanged" } | { readonly type: "Failed"; readonly message: string };

/** An open file: its edits and their history, the rows shown, and one column's summary. */
export class CsvDocument {
  declare readonly emits: DocumentEvent;
  readonly file: File;
  readonly choices: Choices;
  readonly sheet: Sheet;
  /** The records in the table, in order. An edit neither moves nor hides its row until the next filter or sort. */
  shown: Uint32Array;
  filter: Filter = { search: "", conditions: [] };
  sort: Sort | undefined;
  /** The column to summarize, while the summary is open. */
  summaryColumn: number | undefined;
  summary: Summary | undefined;
  /** The worker's calls that are under way, each with its progress once it has reported any. */
  readonly running = new Map<CallName, { share?: number }>();

  private readonly client: Client;
  private readonly done: Change[] = [];
  private undone: Change[] = [];
  private saved: Change | undefined;

  constructor(
    { file, choices, data, client }: OpenedFile,
    private readonly cx: Context<CsvDocument>,
  ) {
    this.file = file;
    this.choices = choices;
    this.client = client;
    this.sheet = new Sheet(data);
    this.shown = data.rows;
    cx.onRelease(() => client.close());
  }

  hasUnsavedEdits(): boolean {
    return this.done.at(-1) !== this.saved;
  }

  canUndo(): boolean {
    return this.done.length > 0;
  }

  canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** Makes the edits as one step of the history. */
  edit(edits: readonly Edit[]): void {
    const current = ({ record, column }: Edit): string => this.sheet.cell(record, column);
    const after = edits.filter((edit) => edit.text !== current(edit));
    if (after.length === 0) return;
    this.done.push({ before: after.map((edit) => ({ ...edit, text: current(edit) })), after });
    this.undone = [];
    this.apply(after);
  }

  /** Returns the first cell that it changed. */
  undo(): Edit | undefined {
    const change = this.done.pop();
    if (!change) return undefined;
    this.undone.push(change);
    return this.apply(change.before);
  }

  /** Returns the first cell that it changed. */
  redo(): Edit | undefined {
    const change = this.undone.pop();
    if (!change) return undefined;
    this.done.push(change);
    return this.apply(change.after);
  }

  setFilter(change: Partial<Filter>): void {
    this.filter = { ...this.filter, ...change };
    this.query();
  }

  setSort(sort: Sort | undefined): void {
    this.sort = sort;
    this.query();
  }

  setSummaryColumn(column: number | undefined): void {
    if (column === this.summaryColumn) return;
    this.summaryColumn = column;
    this.summarize();
    this.cx.notify();
  }

  /** The edits that have a character which the file's encoding cannot hold. */
  unencodableEdits(): Edit[] {
    return this.sheet.edits().filter(({ text }) => firstUnencodable(text, this.sheet.data.format.encoding));
  }

  /** Offers the file as a download, and returns its name. Only a whole file counts as saving the edits. */
  async save(options: InputOf<"save">): Promise<string | undefined> {
    const latest = this.done.at(-1);
    const content = await this.call("save", options);
    if (!content) return undefined;
    const name = options.shownOnly ? this.file.name.replace(/(\.[^.]*)?$/, "-rows$1") : this.file.name;
    this.cx.saveFile(name, content);
    if (!options.shownOnly) this.saved = latest;
    this.cx.notify();
    return name;
  }

  private apply(edits: readonly Edit[]): Edit {
    this.sheet.apply(edits);
    this.call("edit", edits);
    if (edits.some(({ column }) => column === this.summaryColumn)) this.summarize();
    return edits[0];
  }

  private async query(): Promise<void> {
    const shown = await this.call("query", { filter: this.filter, sort: this.sort });
    if (!shown) return;
    this.shown = shown;
    this.cx.emit({ type: "RowsChanged" });
    this.cx.notify();
    this.summarize();
  }

  private async summarize(): Promise<void> {
    if (this.summaryColumn === undefined && !this.running.has("summarize")) return;
    this.summary = (await this.call("summarize", { column: this.summaryColumn })) ?? this.summary;
    this.cx.notify();
  }

  private async call<Name extends CallName>(name: Name, input: InputOf<Name>): Promise<ResultOf<Name> | undefined> {
    const progress: { share?: number } = {};
    this.running.set(name, progress);
    this.cx.notify();
    try {
      return await this.client.call(name, input, (share) => {
        progress.share = share;
        this.cx.notify();
      });
    } catch (error) {
      this.cx.emit({ type: "Failed", message: (error as Error).message });
      return undefined;
    } finally {
      if (this.running.get(name) === progress) this.running.delete(name);
      this.cx.notify();
    }
  }
}
