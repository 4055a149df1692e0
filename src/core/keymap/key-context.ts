/** What one element tells the keymap about itself: names, each of which may have a value. */
export type KeyContext = ReadonlyMap<string, string | undefined>;

const CACHE_LIMIT = 512;
const cache = /* @__PURE__ */ new Map<string, KeyContext>();
const WORD = /^[^\s=!&|>()]+$/;

/** Reads a context such as `"Editor mode=full"`. */
export function parseKeyContext(source: string): KeyContext {
  const known = cache.get(source);
  if (known) return known;
  const context = new Map<string, string | undefined>();
  for (const entry of source.replace(/ ?= ?/g, "=").match(/\S+/g) ?? []) {
    const words = entry.split("=");
    if (words.length > 2 || !words.every((word) => WORD.test(word))) {
      throw new SyntaxError(`keyContext(): cannot read "${source}". Write names and pairs, as in "Editor mode=full".`);
    }
    context.set(words[0], words[1]);
  }
  if (cache.size >= CACHE_LIMIT) cache.clear();
  cache.set(source, context);
  return context;
}

/** The names of both. Where both give one a value, it is that of `added`. */
export function joinContexts(own: KeyContext | undefined, added: KeyContext | undefined): KeyContext | undefined {
  return own && added ? new Map([...own, ...added]) : (added ?? own);
}

/** A condition on the contexts from the root to the focused element. */
export type Predicate =
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "==" | "!="; readonly name: string; readonly value: string }
  | { readonly type: "!"; readonly operand: Predicate }
  | { readonly type: ">" | "||" | "&&"; readonly left: Predicate; readonly right: Predicate };

const LOOSEST_FIRST = [">", "||", "&&"] as const;
/** Bounds the recursion of parsing and matching. */
const TOKEN_LIMIT = 512;

/** Reads a predicate such as `"Editor && mode == full"`. */
export function parsePredicate(source: string): Predicate {
  const tokens = source.match(/&&|\|\||[=!]=|[^\s=!&|>()]+|\S/g) ?? [];
  let at = 0;

  function fail(expected: string): never {
    const found = at < tokens.length ? `"${tokens[at]}"` : "the end";
    throw new SyntaxError(`Cannot read the key context predicate "${source}": expected ${expected}, found ${found}.`);
  }
  function take(token: string): boolean {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  }
  function word(expected: string): string {
    return WORD.test(tokens[at] ?? "") ? tokens[at++] : fail(expected);
  }
  function operand(): Predicate {
    if (take("!")) return { type: "!", operand: operand() };
    if (take("(")) {
      const inner = expression(0);
      return take(")") ? inner : fail('")"');
    }
    const name = word("a name");
    if (take("==")) return { type: "==", name, value: word("a value") };
    if (take("!=")) return { type: "!=", name, value: word("a value") };
    return { type: "name", name };
  }
  function expression(level: number): Predicate {
    if (level === LOOSEST_FIRST.length) return operand();
    const type = LOOSEST_FIRST[level];
    let left = expression(level + 1);
    while (take(type)) left = { type, left, right: expression(level + 1) };
    return left;
  }

  if (tokens.length > TOKEN_LIMIT) fail(`at most ${TOKEN_LIMIT} names and operators`);
  const predicate = expression(0);
  return at < tokens.length ? fail("&&, ||, >, == or !=") : predicate;
}

const FAILS = 0;
/** True only because something is missing, which says nothing about any one context. */
const HOLDS_BY_ABSENCE = 1;
const HOLDS = 2;

/**
 * The index of the deepest of `contexts` (root first) that satisfies the predicate, if any. One that only rules things
 * out, such as `!Editor`, counts as matching at the root, so that it does not take keys from the focused control.
 */
export function matchDepth(predicate: Predicate, contexts: readonly KeyContext[]): number | undefined {
  let depth: number | undefined;
  for (let ix = Math.max(0, contexts.length - 1); ix >= 0; ix--) {
    const verdict = evaluate(predicate, contexts, ix);
    if (verdict === HOLDS) return ix;
    if (verdict === HOLDS_BY_ABSENCE) depth = 0;
  }
  return depth;
}

function evaluate(predicate: Predicate, contexts: readonly KeyContext[], ix: number): number {
  const context: KeyContext | undefined = contexts[ix];
  switch (predicate.type) {
    case "name":
      return context?.has(predicate.name) ? HOLDS : FAILS;
    case "==":
      return context?.get(predicate.name) === predicate.value ? HOLDS : FAILS;
    case "!=":
      if (context?.has(predicate.name)) return context.get(predicate.name) === predicate.value ? FAILS : HOLDS;
      // A context that is silent about the name must not excuse another that has the unwanted value.
      return contexts.some((other) => other.get(predicate.name) === predicate.value) ? FAILS : HOLDS_BY_ABSENCE;
    case "!":
      return matchDepth(predicate.operand, contexts) === undefined ? HOLDS_BY_ABSENCE : FAILS;
    case "||":
      return Math.max(evaluate(predicate.left, contexts, ix), evaluate(predicate.right, contexts, ix));
    case "&&": {
      const left = evaluate(predicate.left, contexts, ix);
      const right = left && evaluate(predicate.right, contexts, ix);
      return right && Math.max(left, right);
    }
    case ">":
      if (!evaluate(predicate.right, contexts, ix)) return FAILS;
      for (let above = ix - 1; above >= 0; above--) if (evaluate(predicate.left, contexts, above)) return HOLDS;
      return FAILS;
  }
}
