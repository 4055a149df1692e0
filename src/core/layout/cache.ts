import { HEIGHT, LEAST_HEIGHT, ROOM_USE } from "./algorithm.js";

const ENTRY_LENGTH = 5;
const MAX_ENTRIES = 12;

/** A box's measurements, by the constraints that they were taken under. It is what keeps layout linear. */
export class MeasureCache {
  /** Query, width, height, room and result of each entry. */
  private readonly entries: number[] = [];
  private length = 0;
  /** False once entries were evicted: the parent's layout may then rest on measurements that are not here. */
  private complete = true;
  private emptiedIn = -1;

  get(query: number, width: number, height: number, room: number): number | undefined {
    const { entries } = this;
    for (let at = 0; at < this.length; at += ENTRY_LENGTH) {
      if (entries[at] !== query || entries[at + 1] !== width || entries[at + 3] !== room) continue;
      if (Object.is(entries[at + 2], height)) return entries[at + 4];
    }
    return undefined;
  }

  /** A full cache is emptied once in a `run` at most, since evicting what that run needs would multiply its work. */
  set(query: number, width: number, height: number, room: number, result: number, run: number): void {
    if (this.length >= MAX_ENTRIES * ENTRY_LENGTH && run !== this.emptiedIn) {
      this.emptiedIn = run;
      this.forget();
    }
    const { entries, length } = this;
    entries[length] = query;
    entries[length + 1] = width;
    entries[length + 2] = height;
    entries[length + 3] = room;
    entries[length + 4] = result;
    this.length += ENTRY_LENGTH;
  }

  /** Whether `box`, whose content changed, still gives every result that it gave before. */
  holdsFor(box: { compute(query: number, width: number, height: number, room: number): number }): boolean {
    const { entries } = this;
    for (let at = 0; this.complete && at < this.length; at += ENTRY_LENGTH) {
      const result = box.compute(entries[at], entries[at + 1], entries[at + 2], entries[at + 3]);
      if (!Object.is(result, entries[at + 4])) return false;
    }
    return this.complete;
  }

  /** Whether nothing was measured but heights at `width`. */
  hasOnlyHeightsAt(width: number): boolean {
    for (let at = 0; at < this.length; at += ENTRY_LENGTH) {
      const query = this.entries[at];
      if (query === ROOM_USE) continue;
      if ((query !== HEIGHT && query !== LEAST_HEIGHT) || this.entries[at + 1] !== width) return false;
    }
    return this.complete;
  }

  /** Evicts all entries, although the parent's layout still rests on them. */
  forget(): void {
    this.length = 0;
    this.complete = false;
  }

  clear(): void {
    this.length = 0;
    this.complete = true;
  }
}
