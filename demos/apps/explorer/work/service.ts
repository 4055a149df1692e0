import { Refusal } from "../csv/format.js";
import { readSheet } from "../csv/read.js";
import { type Edit, Sheet, type SheetData } from "../csv/sheet.js";
import { writeSheet } from "../csv/write.js";
import { type ColumnValues, readColumn } from "./column-values.js";
import { filterRows, isFiltering } from "./filter.js";
import { Cancelled, Job, part, type Work } from "./job.js";
import type { CallName, InputOf, Reply, Request } from "./protocol.js";
import { Recent } from "./recent.js";
import { type Ranks, rankRows, sortRows } from "./sort.js";
import { type Summary, summarize } from "./summary.js";

/** The worker's side: it holds one file, and does all that takes a pass over it. */
export class Service {
  private opened: Sheet | undefined;
  private shown: Uint32Array = new Uint32Array();
  private revision = 0;
  /** The revision in which each column last changed. */
  private readonly editedAt = new Map<number, number>();
  private readonly jobs = new Map<CallName, Job>();
  /** The column that is sorted and the one that is summarized. */
  private readonly values = new Recent<ColumnValues>(2);
  private readonly ranks = new Recent<Ranks>(2);
  private readonly passes = new Recent<Uint8Array>(4);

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
        return job.run(this.query(input));
      case "summarize":
        return job.run(this.summarize(input));
      case "save":
        return job.run(this.save(input));
    }
  }

  private async open({ file, choices }: InputOf<"open">, job: Job, transfer: ArrayBuffer[]): Promise<SheetData> {
    const content = await file.arrayBuffer().catch(() => {
      throw new Refusal(
        "The browser cannot read it. It may be a folder, or have been moved or changed since it was chosen.",
      );
    });
    const data = readSheet(new Uint8Array(content), choices, job.report);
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

  private *query({ filter, sort }: InputOf<"query">): Work<Uint32Array> {
    const { sheet } = this;
    const filters = isFiltering(filter);
    const sortFrom = filters ? (sort ? 0.2 : 1) : 0;
    let { rows } = sheet.data;
    if (filters) {
      const filtering = this.passes.get([filter, this.revision], () => filterRows(sheet, filter));
      const passes = yield* part(filtering, 0, sortFrom);
      rows = rows.filter((record) => passes[record] === 1);
    }
    if (sort) {
      const ranking = this.ranks.get(this.version(sort.column), () => this.rank(sort.column));
      rows = sortRows(rows, yield* part(ranking, sortFrom, 1), sort.descending);
    }
    this.shown = rows;
    return rows;
  }

  private *rank(column: number): Work<Ranks> {
    const values = yield* part(this.column(column), 0, 0.5);
    return yield* part(rankRows(this.sheet.data.rows, values), 0.5, 1);
  }

  private *summarize({ column }: InputOf<"summarize">): Work<Summary | undefined> {
    if (column === undefined) return undefined;
    const values = yield* this.column(column);
    return summarize(column, values, this.shown, this.sheet.data.fields[column].kind === "date");
  }

  private column(column: number): Work<ColumnValues> {
    return this.values.get(this.version(column), () => readColumn(this.sheet, column));
  }

  private version(column: number): unknown {
    return [column, this.editedAt.get(column)];
  }

  /** Writes a copy, so that an edit which is made meanwhile belongs to the next save. */
  private save({ shownOnly, asUtf8 }: InputOf<"save">): Work<Blob> {
    return writeSheet(this.sheet.copy(), { rows: shownOnly ? this.shown : undefined, asUtf8 });
  }
}
