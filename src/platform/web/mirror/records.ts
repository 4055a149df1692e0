import type { Role, SemanticsNode } from "../../../core/semantics/semantics.js";

/** Subtrees of up to this many nodes are written in one piece. */
const MAX_RECORD = 32;
/** The same for roles that stand for one record, and may be as large as a card. */
const MAX_ITEM = 200;
const ITEM_ROLES: readonly (Role | undefined)[] = ["listitem", "option", "treeitem", "article"];

/** Whether a subtree must be written in one piece, since parts of two versions of it would mislead. */
export function isRecord(node: SemanticsNode): boolean {
  return node.role === "row" || isAtMost(node, ITEM_ROLES.includes(node.role) ? MAX_ITEM : MAX_RECORD);
}

/** Whether the subtree has at most `limit` nodes. */
export function isAtMost(node: SemanticsNode, limit: number): boolean {
  return roomLeft(node, limit) >= 0;
}

function roomLeft({ children }: SemanticsNode, room: number): number {
  let left = room - 1;
  for (let ix = 0; ix < children.length && left >= 0; ix++) left = roomLeft(children[ix], left);
  return left;
}

/** Whether `next` continues the line of `last`. The parts of a row that has no role are siblings like that. */
export function continuesLine({ bounds: last }: SemanticsNode, { bounds: next }: SemanticsNode): boolean {
  return next.x > last.x && next.y < last.y + last.height && last.y < next.y + next.height;
}

/** Whether `a` has a higher index than `b` in their table or list. */
export function comesAfter({ states: a }: SemanticsNode, { states: b }: SemanticsNode): boolean {
  return (a.rowIndex ?? a.posInSet ?? Number.NaN) > (b.rowIndex ?? b.posInSet ?? Number.NaN);
}
