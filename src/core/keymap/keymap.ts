import { type Action, actionsEqual, NoAction } from "./action.js";
import { KeyBinding } from "./key-binding.js";
import { type KeyContext, matchDepth } from "./key-context.js";
import type { Keystroke } from "./keystroke.js";
import { NO_FIT, prefixFit, sameKeystrokes } from "./match-keystroke.js";

/** What the keys typed so far mean. */
export interface KeymapMatch {
  /** The bindings that they complete, best first. */
  readonly bindings: KeyBinding[];
  /** Whether they also begin a longer chord that ranks above all of those. */
  readonly pending: boolean;
}

/** The depth of a binding without a predicate: above the root, so that any binding with one beats it. */
const EVERYWHERE = -1;

/**
 * An app's key bindings. Of those that fit a press, the one in the deepest context wins, then an app's over a
 * component's default, then the latest. A fit by `alternateKey` ranks below every direct one.
 */
export class Keymap {
  private readonly own = new Set<KeyBinding>();
  /** How often each of `own` was added, since two views of one class bind the same objects. */
  private readonly uses = new Map<KeyBinding, number>();
  private readonly defaults = new Set<KeyBinding>();
  private readonly defaultLists = new WeakSet<readonly KeyBinding[]>();
  /** Every binding, in the order that settles ties: best first. */
  private ordered: readonly KeyBinding[] = [];

  constructor(private readonly isMac: boolean) {}

  /** Adds an app's bindings. One that is already there becomes the latest. */
  add(bindings: readonly KeyBinding[]): void {
    this.insert(bindings, this.own);
    for (const binding of bindings) this.uses.set(binding, (this.uses.get(binding) ?? 0) + 1);
  }

  /** Adds a component's bindings, below the app's at equal depth. Adding the same array again does nothing. */
  addDefaults(bindings: readonly KeyBinding[]): void {
    if (this.defaultLists.has(bindings)) return;
    this.insert(bindings, this.defaults);
    this.defaultLists.add(bindings);
  }

  /** Looks up the presses of a chord so far, in the contexts from the root to the focused element. */
  match(typed: readonly Keystroke[], contexts: readonly KeyContext[]): KeymapMatch {
    const bindings: KeyBinding[] = [];
    const unboundChords: (readonly Keystroke[])[] = [];
    let pending = false;
    for (const binding of this.rank(contexts, (candidate) => prefixFit(typed, this.keysOf(candidate)))) {
      const keys = this.keysOf(binding);
      const unbinds = binding.action instanceof NoAction;
      if (keys.length === typed.length) {
        if (unbinds) break;
        bindings.push(binding);
      } else if (unbinds) {
        unboundChords.push(keys);
      } else if (bindings.length === 0) {
        pending ||= !unboundChords.some((chord) => sameKeystrokes(chord, keys.slice(0, chord.length)));
      }
    }
    return { bindings, pending };
  }

  /**
   * The bindings whose keys lead to the action in these contexts, best first. Without contexts, those of any context,
   * except where a better one with the same predicate took their keys.
   */
  bindingsForAction(action: Action, contexts?: readonly KeyContext[]): KeyBinding[] {
    const isWanted = (binding: KeyBinding): boolean => actionsEqual(binding.action, action);
    if (!contexts) return this.ordered.filter((binding) => isWanted(binding) && !this.isReplaced(binding));
    return this.rank(contexts, (binding) => Number(isWanted(binding))).filter((binding) => {
      const keys = this.keysOf(binding);
      return keys.every((_, ix) => {
        const { bindings, pending } = this.match(keys.slice(0, ix + 1), contexts);
        return ix < keys.length - 1 ? pending : bindings[0] === binding;
      });
    });
  }

  remove(bindings: readonly KeyBinding[]): void {
    for (const binding of bindings) {
      const uses = this.uses.get(binding) ?? 0;
      if (uses > 1) this.uses.set(binding, uses - 1);
      else if (this.uses.delete(binding)) this.own.delete(binding);
    }
    this.insert([], this.own);
  }

  all(): readonly KeyBinding[] {
    return this.ordered;
  }

  private insert(bindings: readonly KeyBinding[], layer: Set<KeyBinding>): void {
    if (!Array.isArray(bindings) || !bindings.every((binding) => binding instanceof KeyBinding)) {
      throw new TypeError('bindKeys(): expected an array such as [new KeyBinding("ctrl-s", new Save())].');
    }
    for (const binding of bindings) {
      layer.delete(binding);
      layer.add(binding);
    }
    this.ordered = [...new Set([...this.defaults, ...this.own].reverse())];
  }

  /** The bindings that fit and apply in the contexts, best first. */
  private rank(contexts: readonly KeyContext[], fitOf: (binding: KeyBinding) => number): KeyBinding[] {
    const found: { binding: KeyBinding; fit: number; depth: number }[] = [];
    for (const binding of this.ordered) {
      const fit = fitOf(binding);
      if (fit === NO_FIT) continue;
      const depth = binding.predicate ? matchDepth(binding.predicate, contexts) : EVERYWHERE;
      if (depth !== undefined) found.push({ binding, fit, depth });
    }
    return found.sort((a, b) => b.fit - a.fit || b.depth - a.depth).map(({ binding }) => binding);
  }

  private isReplaced(binding: KeyBinding): boolean {
    const keys = this.keysOf(binding);
    const predicate = JSON.stringify(binding.predicate);
    const best = this.ordered.find(
      (other) => sameKeystrokes(this.keysOf(other), keys) && JSON.stringify(other.predicate) === predicate,
    );
    return best !== binding;
  }

  private keysOf(binding: KeyBinding): readonly Keystroke[] {
    return binding.keystrokes(this.isMac);
  }
}
