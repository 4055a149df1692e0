import { fold } from "../common/type-ahead.js";
import { Listing, type SelectOption } from "./options.js";

/** The budget of one slice, in options matched. Folding an option's text for the first time costs `FOLD_COST` more. */
const SLICE = 20_000;
const FOLD_COST = 6;

/** Finds the options that contain every word of a query, a slice at a time, so that typing never waits for it. */
export class OptionSearch<O extends SelectOption> {
  /** Grows with each slice. */
  readonly found = new Listing<O>();
  /** The row of the option whose label is the query, or else starts with it, or else of the first. */
  best = -1;
  private bestRank = 0;
  private next = 0;
  private readonly words: readonly string[];
  private readonly phrase: string;

  constructor(
    private readonly source: Listing<O>,
    query: string,
  ) {
    this.words = fold(query).trim().split(/\s+/);
    this.phrase = this.words.join(" ");
  }

  get isDone(): boolean {
    return this.next >= this.source.rows.length;
  }

  runSlice(): void {
    for (let work = 0; work < SLICE && !this.isDone; work++) {
      const entry = this.source.entryAt(this.next++);
      if (!entry) continue;
      if (entry.text === undefined) {
        const { label, description = "", keywords = [] } = entry.option;
        entry.text = fold(`${label}\n${description}\n${keywords.join("\n")}`);
        work += FOLD_COST;
      }
      const { text } = entry;
      if (!this.words.every((word) => text.includes(word))) continue;
      const row = this.found.add(entry);
      const rank = !text.startsWith(this.phrase) ? 1 : text[this.phrase.length] === "\n" ? 3 : 2;
      if (rank <= this.bestRank || entry.option.disabled) continue;
      this.bestRank = rank;
      this.best = row;
    }
  }
}
