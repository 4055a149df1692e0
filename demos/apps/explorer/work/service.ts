import { Refusal } from "../csv/format.js";
import { readSheet } from "../csv/read.js";
import { type Edit, Sheet, type SheetData } from "../csv/sheet.js";
import { writeSheet } from "../csv/write.js";
import { type ColumnValues, readColumn } from "./column-values.js";
import { filterRows } from "./filter.js";
import { Cancelled, Job } from "./job.js";
import type { CallName, InputOf, Reply, Request } from "./protocol.js";
import { sortRows } from "./sort.js";
import { summarize } from "./summary.js";

/** The latest result of one kind of work, for as long as its input stays the same. */
class Latest<T> {
  private kept: { readonly key: string; readonly value: T } | undefined;

  async get(input: unknown, compute: () => Promise<T>): Promise<T> {
    const key = JSON.stringify(input);
    if (this.kept?.key === key) return this.kept.value;
    const value = await compute();
    this.kept = { key, value };
    return value;
  }
}

/** The worker's side: it holds one file, and does all that takes a pass over it. */
export class Service {
  private opened: Sheet | undefined;
  private shown: Uint32Array = new Uint32Array();
  private revision = 0;
  /** The revision in which each column last changed. */
  private readonly editedAt = new Map<number, number>();
  private readonly jobs = new Map<CallName, Job>();
  private readonly values = new Latest<ColumnValues>();
  private readonly order = new Latest<Uint32Array<ArrayBuffer>>();
  private readonly passes = new Latest<Uint8Array>();

  constructor(private readonly reply: (reply: Reply, transfer?: ArrayBuffer[]) => void) {}

  async handle(request: Request): Promise<void> {
    const { id, name } = request;
    const job = new Job((share) => this.reply({ id, type: "progress", share }));
    const before = this.jobs.get(name);
    if (before) before.cancelled = true;
    this.jobs.set(name, job);
    try {
      const transfer: ArrayBuffer[] = [];
      this.reply({ id, type: "done", result: await this.run(request, job, transfer) }, transfer);
    } catch (error) {
      if (error instanceof Cancelled) return this.reply({ id, type: "cancelled" });
      const message = error instanceof Error ? error.message : String(error);
      this.reply({ id, type: "failed", message, retry: error instanceof Refusal ? error.retry : undefined });
    }
  }

  private get sheet(): Sheet {
    if (!this.opened) throw new Error("No file is open.");
    return this.opened;
  }

  private async run({ name, input }: Request, job: Job, transfer: ArrayBuffer[]): Promise<unknown> {
    switch (name) {
      case "open":
        return this.open(input, job, transfer);
      case "edit":
        return this.edit(input);
      case "query":
        return this.query(input, job);
      case "summarize": {
        const values = await this.column(input.column, job);
        return summarize(input.column, values, this.shown, this.sheet.data.fields[input.column].kind === "date");
      }
      case "save":
        return writeSheet(this.sheet, { rows: input.shownOnly ? this.shown : undefined, asUtf8: input.asUtf8 });
    }
  }

  private async open({ file, choices }: InputOf<"open">, job: Job, transfer: ArrayBuffer[]): Promise<SheetData> {
    const data = readSheet(new Uint8Array(await file.arrayBuffer()), choices, job.report);
    this.opened = new Sheet(data);
    this.shown = data.rows;
    // The page gets bytes of its own, so that scrolling and copying never wait. They are copied here, not there.
    const copy = { ...data, bytes: data.bytes.slice(), starts: data.starts.slice(), rows: data.rows.slice() };
    transfer.push(copy.bytes.buffer, copy.starts.buffer, copy.rows.buffer);
    return copy;
  }

  private edit(edits: readonly Edit[]): void {
    this.sheet.apply(edits);
    this.revision++;
    for (const { column } of edits) this.editedAt.set(column, this.revision);
  }

  private async query({ filter, sort }: InputOf<"query">, job: Job): Promise<Uint32Array> {
    const { sheet } = this;
    let { rows } = sheet.data;
    if (sort) {
      rows = await this.order.get([sort, this.editedAt.get(sort.column)], async () =>
        sortRows(sheet.data.rows, await this.column(sort.column, job), sort.descending, job),
      );
    }
    if (filter.search !== "" || filter.conditions.length > 0) {
      const passes = await this.passes.get([filter, this.revision], () => filterRows(sheet, filter, job));
      rows = rows.filter((record) => passes[record] === 1);
    }
    await job.breathe(1);
    this.shown = rows;
    return rows;
  }

  private column(column: number, job: Job): Promise<ColumnValues> {
    return this.values.get([column, this.editedAt.get(column)], () => readColumn(this.sheet, column, job));
  }
}
