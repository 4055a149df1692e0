/** Work that has to run again when something it read changes. */
export class Dependent {
  private readonly sources: Signal[] = [];

  constructor(readonly invalidate: () => void) {}

  addSource(source: Signal): void {
    this.sources.push(source);
  }

  clear(): void {
    const { sources } = this;
    for (let source = sources.pop(); source; source = sources.pop()) source.forget(this);
  }
}

/** Whoever is reading now. Most work reads nothing, so its `Dependent` is made on the first read. */
export interface Reader {
  dependent(): Dependent;
}

let reader: Reader | undefined;

/** Credits the reads that follow to `next`, and returns the reader to put back. */
export function swapReader(next: Reader | undefined): Reader | undefined {
  const previous = reader;
  reader = next;
  return previous;
}

export function currentReader(): Reader | undefined {
  return reader;
}

/** A value's list of those who read it. */
export class Signal {
  private dependents: Set<Dependent> | undefined = undefined;

  track(): void {
    if (!reader) return;
    const dependent = reader.dependent();
    this.dependents ??= new Set();
    if (this.dependents.has(dependent)) return;
    this.dependents.add(dependent);
    dependent.addSource(this);
  }

  forget(dependent: Dependent): void {
    this.dependents?.delete(dependent);
  }

  fire(except?: Dependent): void {
    if (!this.dependents) return;
    for (const dependent of this.dependents) if (dependent !== except) dependent.invalidate();
  }
}
