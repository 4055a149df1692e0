import { swapReader } from "../app/signal.js";
import type { Color } from "../color/color.js";
import { type Bounds, type Corners, Edges } from "../geometry.js";
import { isShown } from "../input/hit-test.js";
import type { Border } from "../paint/painter.js";
import type { Scene } from "../paint/scene.js";
import type { Style, TextAlign } from "../style/style.js";
import { paintGlided, sameInk } from "./glide.js";
import type { Slot } from "./items.js";
import type { Layer } from "./layers.js";
import type { Node } from "./node.js";
import { BOX, DEFERRED } from "./node-flags.js";
import { paintText, textStaysInside } from "./paint-text.js";
import { paddingBox } from "./prepaint.js";
import type { Tree } from "./tree.js";

/** What text inherits that does not change its shape, and so is worked out while painting. */
export interface Ink {
  readonly color: Color;
  readonly align: TextAlign;
  readonly background: Color | undefined;
  readonly underline: boolean;
  readonly strikethrough: boolean;
}

export function rootInk(color: Color): Ink {
  return { color, align: "start", background: undefined, underline: false, strikethrough: false };
}

function inherit(outer: Ink, style: Style, root: Ink): Ink {
  const base = style.resetText ? root : outer;
  if (
    (style.color ?? style.textAlign ?? style.textBackground ?? style.underline ?? style.strikethrough) === undefined
  ) {
    return base;
  }
  return {
    color: style.color ?? base.color,
    align: style.textAlign ?? base.align,
    background: style.textBackground ?? base.background,
    underline: style.underline ?? base.underline,
    strikethrough: style.strikethrough ?? base.strikethrough,
  };
}

/** What `node` paints its own text with. */
export function inkAt(node: Node): Ink {
  const outer = node.parent ? inkAt(node.parent) : node.tree.rootInk;
  return node.kind === BOX ? inherit(outer, node.style, node.tree.rootInk) : outer;
}

/** A layer lies outside its ancestors' extents, so a change in what it inherits has to damage it separately. */
export function refreshLayer(layer: Layer): void {
  const ink = inkAt(layer.node);
  const shown = isShown(layer.node);
  const same = layer.ink !== undefined && sameInk(layer.ink, ink) && layer.shown === shown;
  if (!same) layer.node.tree.layers.damageContent(layer.node);
  layer.ink = ink;
  layer.shown = shown;
}

/** Records all that touches `area`. */
export function paintTree(tree: Tree, area: Bounds): void {
  const { scene } = tree;
  tree.paintArea = {
    left: area.x - 1,
    top: area.y - 1,
    right: area.x + area.width + 1,
    bottom: area.y + area.height + 1,
  };
  scene.begin(area, tree.scale, tree.runtime.theme.background);
  tree.ink = tree.rootInk;
  paintNode(tree.root);
  for (const { node, ink, shown } of tree.layers.inOrder()) {
    if (!ink || !shown || !node.children[0]) continue;
    tree.ink = ink;
    paintNode(node.children[0]);
  }
  scene.end();
}

function isInPaintArea({ left, top, right, bottom, tree }: Node): boolean {
  const area = tree.paintArea;
  return right > left && right > area.left && left < area.right && bottom > area.top && top < area.bottom;
}

function paintNode(from: Node): void {
  const { tree } = from;
  if (!isInPaintArea(from)) return;
  let node = from;
  while (node.kind !== BOX) {
    if (node.kind === DEFERRED) return;
    node = node.children[0];
    if (!node) return;
  }
  const { style } = node;
  if (!style.visible || style.opacity === 0) return;
  const { scene, ink } = tree;
  const { opacity } = scene;
  if (style.opacity !== 1) scene.opacity = opacity * style.opacity;
  tree.ink = inherit(ink, style, tree.rootInk);

  paintBackground(node, style, scene);
  const custom = typeof node.element === "object" && node.custom.paint !== undefined;
  if (custom || node.text || node.items || node.children.length > 0) {
    const clips = style.overflowX !== "visible" && (custom || node.children.length > 0 || !textStaysInside(node));
    if (clips) {
      const { x, y, width, height } = paddingBox(node);
      scene.pushClip(
        x,
        y,
        width,
        height,
        style.radii && grown(style.radii, -Math.max(style.borderTop, style.borderLeft)),
      );
    }
    if (custom) paintCustom(node, scene);
    else paintContent(node);
    if (clips) scene.popClip();
  }
  if (style.outline) paintOutline(node, style, scene);

  tree.ink = ink;
  scene.opacity = opacity;
}

function paintBackground(node: Node, style: Style, scene: Scene): void {
  const { x, y, width, height } = node;
  const { shadows, radii, background } = style;
  for (let ix = shadows ? shadows.length - 1 : -1; shadows && ix >= 0; ix--) {
    scene.shadow(x, y, width, height, shadows[ix], radii);
  }
  const bordered = style.borderTop + style.borderRight + style.borderBottom + style.borderLeft > 0;
  if (background || bordered) scene.quad(x, y, width, height, background, radii, bordered ? borderOf(node) : undefined);
}

function borderOf(node: Node): Border {
  const { style } = node;
  const color = style.borderColor ?? node.tree.runtime.theme.border;
  if (node.border?.color !== color) {
    const widths = {
      top: style.borderTop,
      right: style.borderRight,
      bottom: style.borderBottom,
      left: style.borderLeft,
    };
    node.border = { widths, color, dashed: style.borderDashed };
  }
  return node.border;
}

function paintOutline(node: Node, { outline, radii }: Style, scene: Scene): void {
  if (!outline) return;
  const out = outline.offset + outline.width;
  const border = { widths: Edges.all(outline.width), color: outline.color };
  const corners = radii && grown(radii, out);
  scene.quad(node.x - out, node.y - out, node.width + out * 2, node.height + out * 2, undefined, corners, border);
}

/** The radii of a box that lies `by` pixels further out. Square corners stay square. */
function grown(radii: Corners, by: number): Corners {
  if (by === 0) return radii;
  const grow = (radius: number): number => (radius > 0 ? Math.max(0, radius + by) : 0);
  return {
    topLeft: grow(radii.topLeft),
    topRight: grow(radii.topRight),
    bottomRight: grow(radii.bottomRight),
    bottomLeft: grow(radii.bottomLeft),
  };
}

function paintCustom(node: Node, scene: Scene): void {
  const { tree } = node;
  const { clipDepth } = scene;
  node.inLatePhase = true;
  const reader = swapReader(node);
  try {
    node.custom.paint?.(node, scene, tree.window, tree.app);
  } catch (error) {
    tree.report(error, node, "paint");
  }
  swapReader(reader);
  node.inLatePhase = false;
  scene.restoreClip(clipDepth);
}

export function paintContent(node: Node): void {
  const { scene } = node.tree;
  if (node.text) paintText(node, node.text);
  const placed = node.items?.placed;
  let clip: Bounds | undefined;
  for (let ix = 0; placed && ix < placed.length; ix++) {
    const item = placed[ix];
    const slot = item.slot as Slot;
    const next = slot.clip;
    if (next !== clip) {
      if (clip) scene.popClip();
      if (next) scene.pushClip(next.x, next.y, next.width, next.height);
      clip = next;
    }
    if (!slot.glided) paintNode(item);
    else if (isInPaintArea(item)) paintGlided(item, slot, paintNode);
  }
  if (clip) scene.popClip();
  const { children } = node;
  for (let ix = 0; ix < children.length; ix++) paintNode(children[ix]);
}
