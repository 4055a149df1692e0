import type { ResolvedLength } from "../style/length.js";
import type { Node } from "../tree/node.js";
import { type InspectedElement, isAppBox } from "./element.js";
import { givenStyle, idleFields } from "./given-style.js";

/** A likely mistake that raises no error. The message says what to do. */
export interface Warning {
  readonly element: InspectedElement;
  readonly message: string;
}

const NOTHING = 0.5;

/** The warnings of all that is displayed under `roots`, in the order of the tree. */
export function warningsIn(roots: readonly InspectedElement[]): Warning[] {
  const found: Warning[] = [];
  const visit = (element: InspectedElement, isInCollapsed: boolean): void => {
    const { node } = element;
    if (!node.geometry.isPlaced) return;
    // Inside a box that has no room, only the outermost cause is worth a warning.
    const isCollapsed = isInCollapsed || isMeantToBeEmpty(node);
    const squeezed = isCollapsed ? undefined : squeezeWarning(node);
    for (const message of [
      ...idleFields(node).map((idle) => idle.message),
      squeezed,
      ...fontWarnings(node),
      ...stated(node),
    ]) {
      if (message) found.push({ element, message });
    }
    for (const child of element.children) visit(child, isCollapsed || squeezed !== undefined);
  };
  for (const root of roots) visit(root, false);
  return found;
}

function isMeantToBeEmpty(node: Node): boolean {
  const { width, height, maxWidth, maxHeight, visible } = givenStyle(node);
  // A small fraction, as of a progress bar that has just started, may well round to nothing.
  const isTiny = (length: ResolvedLength): boolean =>
    typeof length === "number" ? length < 1 : Number.parseFloat(length ?? "") < 5;
  return (
    !visible || ((node.width < NOTHING || node.height < NOTHING) && [width, height, maxWidth, maxHeight].some(isTiny))
  );
}

function squeezeWarning(node: Node): string | undefined {
  const axis = node.height < NOTHING ? "height" : node.width < NOTHING ? "width" : undefined;
  if (!axis || node.description.coversParent) return undefined;
  const style = givenStyle(node);
  const asked = style[axis];
  if (typeof asked === "number") {
    return `Its ${axis} of ${asked} px was squeezed to 0 by its siblings. Add flexShrink0(), or make room in the parent.`;
  }
  const { paints, prepaints } = node.description;
  const clips = node.style.overflowX !== "visible";
  const hasContent = paints || prepaints || node.children.some((child) => hasExtent(child.box()));
  const wantsRoom = (style.width ?? style.height) !== undefined || style.grow > 0;
  const isLost = Boolean(node.text?.text) || (clips && hasContent) || (style.background !== undefined && wantsRoom);
  if (!isLost) return undefined;
  const setter = axis === "height" ? "h()" : "w()";
  if (asked !== undefined) {
    return `Its ${axis} is 0: it asks for ${asked} of a parent that has no ${axis} to share. Give the parent a ${axis}, or this box one with ${setter}.`;
  }
  return `Its ${axis} is 0, so it cannot be seen. Give it one with ${setter}, or flex1() in a flex parent that has room to spare.`;
}

function hasExtent(box: Node | undefined): boolean {
  if (!box?.geometry.isPlaced || box.description.coversParent) return false;
  return box.width > 0 && box.height > 0 ? true : Boolean(box.text?.text);
}

/** A family is checked where it is set, and the theme's on the root view. */
function fontWarnings(node: Node): string[] {
  const { fontFamily } = node.textStyle;
  const parent = node.parentBox();
  const isRoot = !isAppBox(parent) && parent.contents()[0]?.box() === node;
  const lists = isRoot || fontFamily !== parent.textStyle.fontFamily ? [fontFamily] : [];
  for (const run of node.text?.runs ?? [])
    if (run.fontFamily && !lists.includes(run.fontFamily)) lists.push(run.fontFamily);
  const { textSystem } = node.tree.runtime.platform;
  return lists.flatMap((list) => {
    const families = list.split(",").map((family) => family.replace(/^[\s"']+|[\s"']+$/g, ""));
    const used = families.find((family) => textSystem.hasFamily(family));
    if (used === families[0]) return [];
    return `The font family "${families[0]}" is unknown, so the text is set in ${used ?? "Inter"}. Check its spelling, or add it with cx.registerFont(): the system's fonts are not available.`;
  });
}

function stated(node: Node): Array<string | false | undefined> {
  return (node.interactivity?.warnings ?? []).map((check) => {
    try {
      return check();
    } catch (error) {
      return `The check given to inspectorWarning() threw ${String(error)}`;
    }
  });
}
