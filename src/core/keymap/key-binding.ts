import { type Action, checkAction } from "./action.js";
import { type Predicate, parsePredicate } from "./key-context.js";
import type { Keystroke } from "./keystroke.js";
import { parsePress } from "./parse-keystroke.js";

/** Ties keys to an action, everywhere or in some key contexts. Pass it to `cx.bindKeys`. */
export class KeyBinding {
  /** @internal */
  readonly predicate: Predicate | undefined;
  private readonly onMac: readonly Keystroke[];
  private readonly elsewhere: readonly Keystroke[];

  /**
   * @param keys A keystroke such as `"secondary-s"`, or a chord of several such as `"ctrl-k ctrl-s"`. The modifiers are
   * `ctrl`, `alt`, `shift`, `cmd` (also `super` or `win`) and `secondary`: Cmd on a Mac, Ctrl elsewhere. A symbol such
   * as `"?"` matches however the keyboard types it.
   * @param context Where the binding applies, such as `"Editor && mode == full"`. `A > B` is a B anywhere inside an A,
   * and `!A` holds when no A is around the focus. From loosest to tightest, the operators are `>`, `||`, `&&` and `!`.
   */
  constructor(
    readonly keys: string,
    readonly action: Action,
    readonly context?: string,
  ) {
    if (typeof keys !== "string") throw new TypeError(`new KeyBinding(): expected keys such as "ctrl-s", got ${keys}.`);
    checkAction(action, `new KeyBinding("${keys}")`);
    const presses = keys.trim().split(/\s+/);
    this.onMac = presses.map((press) => parsePress(press, true, keys));
    this.elsewhere = presses.map((press) => parsePress(press, false, keys));
    this.predicate = context == null ? undefined : parsePredicate(context);
  }

  /** The presses that make up the binding, with `secondary-` resolved for the platform. */
  keystrokes(isMac: boolean): readonly Keystroke[] {
    return isMac ? this.onMac : this.elsewhere;
  }
}
