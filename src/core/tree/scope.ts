import type { Node } from "./node.js";

let nextUid = 1;

export function newUid(): number {
  return nextUid++;
}

/**
 * An element's state. Scopes form a tree of ids beside the tree of nodes, so state survives when anonymous wrappers
 * and siblings come and go and the element gets another node.
 */
export class Scope {
  uid = newUid();
  owner: Node | undefined = undefined;
  /** The update in which the owner last asked for this scope. */
  claimedIn = 0;
  /** The scope of the next element that has the same id. */
  twin: Scope | undefined = undefined;
  children: Map<unknown, Scope> | undefined = undefined;
  private values: Map<unknown, unknown> | undefined = undefined;
  private cleanups: Array<() => void> | undefined = undefined;

  constructor(
    readonly parent: Scope | undefined,
    readonly key: unknown,
  ) {}

  /** Gives `node` the scope for `key`, taking it from a node that this update is about to drop if need be. */
  claim(key: unknown, node: Node, update: number, updateRoot: Node): Scope {
    this.children ??= new Map();
    let scope = this.children.get(key);
    if (!scope) {
      scope = new Scope(this, key);
      this.children.set(key, scope);
    }
    while (scope.owner && (scope.claimedIn === update || !updateRoot.contains(scope.owner))) {
      scope.twin ??= new Scope(this, key);
      scope = scope.twin;
    }
    scope.owner = node;
    scope.claimedIn = update;
    return scope;
  }

  value<S>(key: unknown, create: () => S, dispose?: (state: S) => void): S {
    this.values ??= new Map();
    if (this.values.has(key)) return this.values.get(key) as S;
    const state = create();
    this.values.set(key, state);
    if (dispose) {
      this.cleanups ??= [];
      this.cleanups.push(() => dispose(state));
    }
    return state;
  }

  /** Drops the state, and returns what has to run for that. */
  release(): ReadonlyArray<() => void> | undefined {
    const { cleanups } = this;
    this.values = this.cleanups = undefined;
    this.uid = newUid();
    const first = this.parent?.children?.get(this.key);
    let inUse = false;
    for (let scope = first; scope && !inUse; scope = scope.twin) inUse = scope.owner !== undefined;
    if (first && !inUse) this.parent?.children?.delete(this.key);
    return cleanups;
  }
}
