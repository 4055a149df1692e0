import type { Work } from "./job.js";

interface Entry<T> {
  /** The rest of the work, until there is a result. */
  work: Work<T> | undefined;
  result?: T;
}

/**
 * The last few results of one kind of work, by input. Unfinished work is kept too, so that a job goes on where a
 * cancelled one stopped, and two jobs that need the same result share the work.
 */
export class Recent<T> {
  private readonly entries = new Map<string, Entry<T>>();

  constructor(private readonly capacity: number) {}

  *get(input: unknown, start: () => Work<T>): Work<T> {
    const { entries } = this;
    const key = JSON.stringify(input);
    const entry = entries.get(key) ?? { work: start() };
    entries.delete(key);
    entries.set(key, entry);
    for (const old of [...entries.keys()].slice(0, -this.capacity)) entries.delete(old);
    while (entry.work) {
      let step: IteratorResult<number, T>;
      try {
        step = entry.work.next();
      } catch (error) {
        entry.work = start();
        throw error;
      }
      if (step.done) Object.assign(entry, { work: undefined, result: step.value });
      else yield step.value;
    }
    return entry.result as T;
  }
}
