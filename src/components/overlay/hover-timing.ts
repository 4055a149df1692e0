import type { AppContext, Subscription } from "../../core/index.js";

const MIN_RETRY_MS = 100;

/** Opens something after a delay while it is wanted, and closes it after another once it is not. */
export class HoverTiming {
  isOpen = false;
  private readonly reasons = new Set<string>();
  private timer: Subscription | undefined;

  constructor(
    private readonly cx: AppContext,
    private readonly onChange: (open: boolean) => void,
    /** Asked when it is time to close; if it says no, it is asked again after the same delay. */
    private readonly mayClose: () => boolean = () => true,
  ) {}

  /** Says whether one reason to be open holds: the pointer on the trigger or on the content, or the focus. */
  want(reason: string, holds: boolean, openDelay: number, closeDelay: number): void {
    const before = this.reasons.size > 0;
    if (holds) this.reasons.add(reason);
    else this.reasons.delete(reason);
    const wanted = this.reasons.size > 0;
    if (wanted === before) return;
    this.timer?.dispose();
    if (wanted === this.isOpen) return;
    const delay = wanted ? openDelay : closeDelay;
    const finish = (): void => {
      if (wanted || this.mayClose()) this.set(wanted);
      else this.timer = this.cx.setTimeout(finish, Math.max(delay, MIN_RETRY_MS));
    };
    if (delay > 0) this.timer = this.cx.setTimeout(finish, delay);
    else finish();
  }

  /** Opens at once for a finger, which cannot hover, and stays open until `release`. */
  hold(): void {
    this.reasons.add("finger");
    this.timer?.dispose();
    if (!this.isOpen) this.set(true);
  }

  /** Ends a `hold`. */
  release(): void {
    this.want("finger", false, 0, 0);
  }

  /** Closes at once, and stays closed until a reason arises anew. */
  dismiss(): void {
    this.reasons.clear();
    this.timer?.dispose();
    if (this.isOpen) this.set(false);
  }

  private set(open: boolean): void {
    this.isOpen = open;
    // Content that goes from under the pointer does not hear of it leaving.
    if (!open) this.reasons.clear();
    this.onChange(open);
  }
}
