/** A list of things to undo when their owner goes. */
export class Lifetime {
  ended = false;
  private readonly cleanups = new Set<() => void>();

  /** Runs `cleanup` at once if the lifetime is over. */
  add(cleanup: () => void): void {
    if (this.ended) cleanup();
    else this.cleanups.add(cleanup);
  }

  delete(cleanup: () => void): void {
    this.cleanups.delete(cleanup);
  }

  end(): void {
    this.ended = true;
    for (const cleanup of [...this.cleanups]) cleanup();
    this.cleanups.clear();
  }

  get size(): number {
    return this.cleanups.size;
  }
}

/** A registered listener. It ends with the entity that made it or the one it listens to, or by `dispose()`. */
export class Subscription {
  /** @internal */
  constructor(private readonly end: () => void) {}

  /** Stops listening. */
  dispose(): void {
    this.end();
  }

  /** Says that the subscription is not kept. It still ends with its owner. */
  detach(): void {}
}

/** A subscription that calls `undo` once, when it is disposed of or the first of `lifetimes` ends. */
export function subscriptionFor(undo: () => void, ...lifetimes: Lifetime[]): Subscription {
  let ended = false;
  const end = (): void => {
    if (ended) return;
    ended = true;
    for (const lifetime of lifetimes) lifetime.delete(end);
    undo();
  };
  for (const lifetime of lifetimes) if (!ended) lifetime.add(end);
  return new Subscription(end);
}

/** Listeners that may come and go while they are being called. */
export class Listeners<Event> {
  private readonly entries = new Set<{ readonly call: (event: Event) => void }>();

  get size(): number {
    return this.entries.size;
  }

  add(call: (event: Event) => void, ...lifetimes: Lifetime[]): Subscription {
    const entry = { call };
    this.entries.add(entry);
    return subscriptionFor(() => this.entries.delete(entry), ...lifetimes);
  }

  call(event: Event): void {
    if (this.entries.size === 0) return;
    for (const entry of [...this.entries]) if (this.entries.has(entry)) entry.call(event);
  }
}
