import type { Node } from "../tree/node.js";
import { BOX } from "../tree/node-flags.js";
import { isDisplayed } from "../tree/traverse.js";

/** A place between elements: before the child of `parent` at `index`. */
export interface Place {
  readonly parent: Node;
  readonly index: number;
}

function tabIndexOf(node: Node): number {
  return node.interactivity?.tabIndex ?? node.focusHandle?.order ?? 0;
}

export function isTabStop(node: Node): boolean {
  const handle = node.focusHandle;
  if (!handle || !(node.interactivity?.tabStop ?? handle.stops) || tabIndexOf(node) < 0) return false;
  if (!isPlainScrollArea(node)) return true;
  // As in browsers, an area is a stop only where the keyboard would have no other way to scroll it.
  const { x, y } = node.scrollHandle.maxOffset();
  return x + y > 0 && !holdsTabStop(node);
}

function isPlainScrollArea({ scrolls, interactivity }: Node): boolean {
  if (!scrolls || !interactivity) return false;
  const { focusHandle, tabIndex, tabStop, role = "group" } = interactivity;
  return (focusHandle ?? tabIndex ?? tabStop) === undefined && ["group", "list", "region"].includes(role);
}

function holdsTabStop(node: Node): boolean {
  return node
    .contents()
    .some((child) => (child.kind !== BOX || isDisplayed(child)) && (isTabStop(child) || holdsTabStop(child)));
}

/** The tab stop in `scope` after or before `from`. Past the last one there is none, unless it `wraps`. */
export function nextTabStop(
  scope: Node,
  from: Node | Place | undefined,
  direction: 1 | -1,
  wraps: boolean,
): Node | undefined {
  const here = { node: undefined, order: 0 };
  const entries: Array<{ node: Node | undefined; order: number }> = [];
  const place = from && "index" in from ? from : undefined;
  const start = place?.parent ?? (from as Node | undefined);
  const visit = (node: Node): void => {
    if (node.kind === BOX && !isDisplayed(node)) return;
    if (node === from) {
      here.order = Math.max(0, tabIndexOf(node));
      entries.push(here);
    } else if (isTabStop(node)) {
      entries.push({ node, order: tabIndexOf(node) });
    }
    if (node.interactivity?.skipsTabStops && !(start && node.contains(start))) return;
    const contents = node.contents();
    const gap = place?.parent === node ? Math.min(place.index, contents.length) : -1;
    for (let ix = 0; ix <= contents.length; ix++) {
      if (ix === gap) entries.push(here);
      if (ix < contents.length) visit(contents[ix]);
    }
  };
  visit(scope);
  entries.sort((a, b) => a.order - b.order);
  if (direction < 0) entries.reverse();
  const next = entries[entries.indexOf(here) + 1]?.node;
  return next ?? (wraps ? entries.find((entry) => entry.node)?.node : undefined);
}
