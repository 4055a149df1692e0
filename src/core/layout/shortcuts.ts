import { NO_LEAF } from "../style/fields.js";
import type { LayoutBox } from "./box.js";
import { contentChanged, keepFromYoga, setLayout, syncWordWidth, textReach } from "./general.js";
import { markReflow } from "./reflow.js";
import type { LayoutRoot } from "./root.js";
import type { TextContent } from "./text-content.js";

/** The text of a box that Yoga knows was replaced. */
export function textChanged(box: LayoutBox, text: TextContent): void {
  const { root } = box;
  const { fastPaths } = root.context.engine;
  if (text.wordWidth === 0 && skipsLayout(box, text)) return;
  const line = fastPaths ? markReflow(box) : undefined;
  if (line) {
    keepFromYoga(box);
    root.schedule();
    if (root.lines.at(-1) !== line) root.lines.push(line);
    return;
  }
  syncWordWidth(box);
  if (!skipsLayout(box, text)) contentChanged(box);
}

function skipsLayout(box: LayoutBox, text: TextContent): boolean {
  const { engine, shortcuts } = box.root.context;
  if (!engine.fastPaths || text.keptFromYoga || !text.measuresAsBefore() || spills(box, text)) return false;
  shortcuts.skippedLayouts++;
  return true;
}

/** Text that runs out of its box, or did, decides how far an area around it can be scrolled. */
function spills(node: LayoutBox, { style, shaped }: TextContent): boolean {
  if (style.wrap || style.ellipsis || node.style.overflowX !== "visible") return false;
  return Math.max(node.reachX, node.insets.left + shaped.maxContentWidth) > node.width;
}

export function catchYogaUp(root: LayoutRoot): void {
  for (const box of root.keptFromYoga.splice(0)) {
    for (let marked: LayoutBox | undefined = box; marked?.reflows; marked = marked.parent) marked.reflows = false;
    if (box.text) box.text.keptFromYoga = false;
    syncWordWidth(box);
    contentChanged(box);
  }
}

/** Whether the box is all of a root of a given size, as a table's cell is, so that its text can move nothing. */
export function fillsRoot({ parent, root, yoga, style }: LayoutBox): boolean {
  const { engine, shortcuts } = root.context;
  if (yoga || parent !== root.frame || root.width === undefined || root.height === undefined) return false;
  if (style.overflowX === "visible" || !engine.fastPaths) return false;
  shortcuts.skippedLayouts++;
  return true;
}

/** Whether the top box of a root has no children, and can be sized without Yoga. */
export function isLeaf({ yoga, measure, style, boxStyle, root }: LayoutBox): boolean {
  return (
    !yoga &&
    !measure &&
    !(boxStyle.forbids & NO_LEAF) &&
    boxStyle.insets !== undefined &&
    (typeof style.width !== "string" || style.width === "100%") &&
    (typeof style.height !== "string" || style.height === "100%") &&
    root.context.engine.fastPaths
  );
}

export function layOutLeaf(box: LayoutBox, slotWidth: number | undefined, slotHeight: number | undefined): void {
  const { style, insets, text } = box;
  const across = insets.left + insets.right;
  const down = insets.top + insets.bottom;
  const givenWidth = typeof style.width === "number" ? style.width : slotWidth;
  const givenHeight = typeof style.height === "number" ? style.height : slotHeight;
  const width = Math.max(across, givenWidth ?? across + (text?.naturalWidth() ?? 0));
  const height = Math.max(down, givenHeight ?? down + (text?.heightFor(width - across) ?? 0));
  setLayout(box, 0, 0, width, height);
  box.root.context.shortcuts.leafLayouts++;
  box.reachX = textReach(box);
}
