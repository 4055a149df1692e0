import type { SemanticsNode } from "../../../core/semantics/semantics.js";

/** What a screen reader says when the focus moves, which must be in the DOM by then. */
export interface FocusContext {
  readonly focused: SemanticsNode | undefined;
  /** The focused node, the nodes that it and its ancestors refer to, its table's header, and the ancestors of all. */
  readonly nodes: ReadonlySet<SemanticsNode>;
}

export function focusContext(root: SemanticsNode): FocusContext {
  const path = pathTo(root, (node) => node.focused);
  const nodes = new Set(path);
  const add = (scope: SemanticsNode, matches: (node: SemanticsNode) => boolean): void => {
    for (const node of pathTo(scope, matches)) nodes.add(node);
  };
  for (const node of path) {
    for (const id of Object.values(node.relations)) add(root, (other) => other.id === id);
    if (node.role === "grid" || node.role === "treegrid") add(node, (other) => other.role === "columnheader");
  }
  return { focused: path[0], nodes };
}

/** The first node that matches and its ancestors, innermost first. Empty if there is none. */
function pathTo(root: SemanticsNode, matches: (node: SemanticsNode) => boolean): SemanticsNode[] {
  const path: SemanticsNode[] = [];
  const search = (node: SemanticsNode): boolean => {
    const found = matches(node) || node.children.some(search);
    if (found) path.push(node);
    return found;
  };
  search(root);
  return path;
}
