import type { LayoutRoot } from "../layout/index.js";
import type { Node } from "./node.js";

/** Tells a box or an item which boxes its children stand for. Allocates nothing while those stay the same. */
export function syncLayoutChildren(node: Node): void {
  const { children, layout } = node;
  const old = layout.children;
  let same = 0;
  let ix = 0;
  for (; ix < children.length; ix++) {
    const box = children[ix].box();
    if (!box || box.description.coversParent) continue;
    if (box.layout !== old[same]) break;
    same++;
  }
  if (ix === children.length && same === old.length) return;

  const next = old.slice(0, same);
  for (; ix < children.length; ix++) {
    const box = children[ix].box();
    if (box && !box.description.coversParent) next.push(box.layout);
  }
  layout.setChildren(next);
}

/** Lays out an item at the size that its root was asked for. */
export function layOutItem(item: Node, root: LayoutRoot): void {
  syncLayoutChildren(item);
  root.layOut();
}
