import type { IconSource } from "../icon/icon.js";

/** One choice of a `Select`. Extend it to carry data of your own. */
export interface SelectOption {
  /** Unique among the options. */
  readonly value: string;
  /** The text that shows. */
  readonly label: string;
  /** Shows before the label. */
  readonly icon?: IconSource;
  /** Quieter text after the label. It is searched too. */
  readonly description?: string;
  /** More words that the search finds it by. */
  readonly keywords?: readonly string[];
  /** It shows, but cannot be chosen. */
  readonly disabled?: boolean;
}

/** Options under a heading. */
export interface SelectGroup<O extends SelectOption = SelectOption> {
  /** The heading. */
  readonly label: string;
  /** What lies under it. */
  readonly options: readonly (O | string)[];
}

/** Options and groups, in the order shown. A string is an option whose value is its label. */
export type SelectOptions<O extends SelectOption = SelectOption> = readonly (O | string | SelectGroup<O>)[];

export interface Heading {
  readonly label: string;
}

/** An option, with its place in the list. */
export interface Entry<O extends SelectOption> {
  readonly option: O;
  readonly heading: Heading | undefined;
  /** Its row while nothing is searched for. */
  readonly row: number;
  /** The folded text that a search matches, cached on first use. */
  text: string | undefined;
}

/** The rows of the list: options, each run of them below its heading. */
export class Listing<O extends SelectOption> {
  readonly rows: (Entry<O> | Heading)[] = [];
  /** For each row, how many options there are up to and including it. */
  readonly positions: number[] = [];
  optionCount = 0;
  private heading: Heading | undefined;

  /** Returns its row. */
  add(entry: Entry<O>): number {
    const { heading } = entry;
    if (heading && heading !== this.heading) {
      this.rows.push(heading);
      this.positions.push(this.optionCount);
    }
    this.heading = heading;
    this.positions.push(++this.optionCount);
    return this.rows.push(entry) - 1;
  }

  entryAt(row: number): Entry<O> | undefined {
    const found: Entry<O> | Heading | undefined = this.rows[row];
    return found && "option" in found ? found : undefined;
  }

  /** The option in `row`, if it can be chosen. */
  choiceAt(row: number): O | undefined {
    const option = this.entryAt(row)?.option;
    return option?.disabled ? undefined : option;
  }
}

/** All the options. Building it is the only pass over all of them that is not split into slices. */
export class Catalog<O extends SelectOption> {
  readonly all = new Listing<O>();
  readonly byValue = new Map<string, Entry<O>>();

  constructor(
    options: SelectOptions<O>,
    private readonly call: string,
  ) {
    if (!Array.isArray(options)) throw new Error(`${call}(): expected an array of options, got ${String(options)}`);
    for (const given of options as SelectOptions<O>) {
      if (!isGroup(given)) this.add(given, undefined);
      else if (typeof given.label !== "string") throw new Error(`${call}(): a group needs a string label`);
      else {
        const heading = { label: given.label };
        for (const option of given.options) this.add(option, heading);
      }
    }
  }

  private add(given: O | string, heading: Heading | undefined): void {
    const { all, byValue, call } = this;
    const option = typeof given === "string" ? ({ value: given, label: given } as O) : given;
    if (typeof option?.value !== "string" || typeof option.label !== "string") {
      throw new Error(`${call}(): the option at index ${all.optionCount} needs a string value and a string label`);
    }
    if (byValue.has(option.value)) {
      throw new Error(`${call}(): two options have the value ${JSON.stringify(option.value)}`);
    }
    const entry = { option, heading, row: 0, text: undefined };
    entry.row = all.add(entry);
    byValue.set(option.value, entry);
  }
}

function isGroup<O extends SelectOption>(given: O | string | SelectGroup<O>): given is SelectGroup<O> {
  return Array.isArray((given as Partial<SelectGroup<O>> | undefined)?.options) && !("value" in (given as object));
}
