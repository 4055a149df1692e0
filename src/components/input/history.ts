import type { TextSelection } from "../../core/index.js";

const MAX_STEPS = 500;
/** A pause this long starts a new step. */
const PAUSE_MS = 1000;

/** Runs of typing, of deleting and of composing each undo as one step. */
export type EditKind = "type" | "delete" | "compose" | "other";

export interface Step {
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
  readonly selectionBefore: TextSelection;
}

/** The edits that can be undone and redone. It holds what changed, never whole texts. */
export class History {
  private done: Step[] = [];
  private undone: Step[] = [];
  private open: { readonly kind: EditKind; readonly time: number } | undefined;

  record(step: Step, kind: EditKind, time: number): void {
    const { open } = this;
    const continues = open?.kind === kind && kind !== "other" && (kind === "compose" || time - open.time < PAUSE_MS);
    const joined = continues ? join(this.done[this.done.length - 1], step) : undefined;
    if (joined) this.done.pop();
    const next = joined ?? { ...step, removed: detach(step.removed), inserted: detach(step.inserted) };
    this.open = undefined;
    if (next.removed !== next.inserted) {
      this.done.push(next);
      this.open = { kind, time };
    }
    if (step.removed !== step.inserted) this.undone = [];
    if (this.done.length > MAX_STEPS) this.done.shift();
  }

  /** The next edit starts a step of its own. */
  endStep(): void {
    this.open = undefined;
  }

  undo(): Step | undefined {
    return this.transfer(this.done, this.undone);
  }

  redo(): Step | undefined {
    return this.transfer(this.undone, this.done);
  }

  private transfer(from: Step[], to: Step[]): Step | undefined {
    const step = from.pop();
    if (step) to.push(step);
    this.endStep();
    return step;
  }
}

/** One step that does what both do, if they touch. */
function join(first: Step, second: Step): Step | undefined {
  const from = second.start - first.start;
  const to = from + second.removed.length;
  if (from > first.inserted.length || to < 0) return undefined;
  const before = second.removed.slice(0, Math.max(0, -from));
  const after = second.removed.slice(first.inserted.length - from);
  return {
    start: Math.min(first.start, second.start),
    removed: before + first.removed + after,
    inserted: first.inserted.slice(0, Math.max(0, from)) + second.inserted + first.inserted.slice(to),
    selectionBefore: first.selectionBefore,
  };
}

/** A slice keeps the whole text that it was cut from alive; this copy does not. */
function detach(text: string): string {
  return ` ${text}`.slice(1);
}
