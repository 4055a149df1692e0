import type { Node } from "../tree/node.js";

/** Changes whenever a screen reader has something new to say of the focused element or of its active descendant. */
export function focusSignature(focused: Node): string {
  const { aria, relations } = focused.interactivity ?? {};
  const name = relations?.activeDescendant;
  // A combobox's active option lies outside it.
  const active =
    name === undefined ? undefined : (findByAriaId(focused, name) ?? findByAriaId(focused.tree.root, name));
  return JSON.stringify([focused.uid, aria, relations, active?.uid, active?.interactivity?.aria]);
}

function findByAriaId(node: Node, name: string): Node | undefined {
  if (node.interactivity?.ariaId === name) return node;
  for (const child of node.contents()) {
    const found = findByAriaId(child, name);
    if (found) return found;
  }
  return undefined;
}
