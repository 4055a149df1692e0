/** What an entry costs beyond its characters. */
const ENTRY_COST = 48;

/** Remembers values by text. When its budget is spent, what was not used since the last time is dropped. */
export class TextCache<Value> {
  private young = new Map<string, Value>();
  private old = new Map<string, Value>();
  private spent = 0;

  /** `budget` is in characters. */
  constructor(private readonly budget: number) {}

  get(key: string): Value | undefined {
    let value = this.young.get(key);
    if (value === undefined) {
      value = this.old.get(key);
      if (value !== undefined) this.set(key, value);
    }
    return value;
  }

  set(key: string, value: Value): void {
    if (this.spent > this.budget) {
      this.old = this.young;
      this.young = new Map();
      this.spent = 0;
    }
    this.spent += key.length + ENTRY_COST;
    this.young.set(key, value);
  }

  clear(): void {
    this.young.clear();
    this.old.clear();
    this.spent = 0;
  }
}
