import type { Point } from "../geometry.js";
import type { ResolvedLength } from "../style/length.js";
import type { Node } from "./node.js";
import { originX, originY, paddingBox } from "./placement.js";
import { pathTo } from "./traverse.js";

export function setScrollSize(node: Node, width: number, height: number): void {
  if (!Number.isFinite(width + height)) {
    throw new Error(`setScrollSize(): expected a finite size, got ${width} by ${height}`);
  }
  const { style, insets } = node;
  const viewport = paddingBox(node, originX(node), originY(node));
  const paddingX = insets.left + insets.right - style.borderLeft - style.borderRight;
  const paddingY = insets.top + insets.bottom - style.borderTop - style.borderBottom;
  node.scrollHandle.setExtent(
    viewport,
    style.overflowX === "scroll" ? Math.max(viewport.width, width + paddingX) : viewport.width,
    style.overflowY === "scroll" ? Math.max(viewport.height, height + paddingY) : viewport.height,
    node,
  );
}

/** How far a sticky box at `x, y` must move to stay in the nearest scroll area, without leaving its parent. */
export function stickyShift(node: Node, x: number, y: number): Point {
  const { style, width, height } = node;
  const parent = node.parentBox();
  const area = pathTo(parent, true).findLast((box) => box.scrolls);
  if (!area || !style.stickyInsets) return { x: 0, y: 0 };
  const view = area.contentBounds;
  const room = parent.contentBounds;
  // The scroll area's own children may go as far as its content does, which is further than they could need.
  const [slackX, slackY] = parent === area ? [Infinity, Infinity] : [0, 0];
  const { top, right, bottom, left } = style.stickyInsets;
  const along = (start: number, length: number, before: number, after: number, least: number, most: number): number => {
    // An inset that is not set is NaN, and fails its comparison.
    const back = start + length > after ? Math.max(after - start - length, Math.min(0, least - start)) : 0;
    return start + back < before ? Math.min(before - start, Math.max(back, most - start - length)) : back;
  };
  const pixels = (length: ResolvedLength, whole: number): number =>
    typeof length === "number" ? length : (Number.parseFloat(length ?? "") / 100) * whole;
  const margin = (length: ResolvedLength): number => pixels(length, room.width) || 0;
  return {
    x: along(
      x,
      width,
      view.x + pixels(left, view.width),
      view.x + view.width - pixels(right, view.width),
      room.x + margin(style.marginLeft) - slackX,
      room.x + room.width - margin(style.marginRight) + slackX,
    ),
    y: along(
      y,
      height,
      view.y + pixels(top, view.height),
      view.y + view.height - pixels(bottom, view.height),
      room.y + margin(style.marginTop) - slackY,
      room.y + room.height - margin(style.marginBottom) + slackY,
    ),
  };
}
