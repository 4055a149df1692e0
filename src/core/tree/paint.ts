import { type Bounds, type Corners, Edges } from "../geometry.js";
import { about } from "../paint/matrix.js";
import { Recording } from "../paint/recording.js";
import type { Scene } from "../paint/scene.js";
import type { Style } from "../style/style.js";
import { isSmallGroup } from "./extent.js";
import type { Node } from "./node.js";
import { BOX, DEFERRED } from "./node-flags.js";
import { paintText, textStaysInside } from "./paint-text.js";
import { matrixOf, originX, originY, paddingBox } from "./placement.js";
import { inheritTextPaint, sameTextPaint, type TextPaint } from "./text-paint.js";
import { inPaintOrder } from "./traverse.js";
import type { Tree } from "./tree.js";

const MANY_CHILDREN = 8;

/** A node's recording, with the `geometry.version` and the inherited text paint that it was made for. */
export class CachedRecording extends Recording {
  version = -1;
  textPaint: TextPaint | undefined = undefined;
}

/** Walks the tree into the scene, in local coordinates. A method's `x, y` is its node's origin unless it says otherwise. */
export class TreePainter {
  /** What the node that is being painted inherits or sets. */
  textPaint: TextPaint;

  constructor(
    private readonly tree: Tree,
    private readonly scene: Scene,
  ) {
    this.textPaint = tree.rootTextPaint;
  }

  /** Fills the scene with all that touches `area`. */
  paint(area: Bounds): void {
    const { tree, scene } = this;
    scene.begin(area, tree.scale, tree.runtime.theme.background);
    this.textPaint = tree.rootTextPaint;
    this.paintNode(tree.root, 0, 0);
    for (const { node, textPaint, shown } of tree.layers.inOrder()) {
      if (!textPaint || !shown || !node.children[0]) continue;
      this.textPaint = textPaint;
      const matrix = matrixOf(node);
      const paint = (): void => this.paintNode(node.children[0], originX(node), originY(node));
      if (matrix) scene.transformed(matrix, paint);
      else paint();
    }
    scene.end();
  }

  /** For an element's own `paint`. */
  paintContentOf(node: Node): void {
    this.paintContent(node, originX(node), originY(node));
  }

  private shows({ geometry }: Node, parentX: number, parentY: number): boolean {
    const { x, y, left, top, right, bottom } = geometry;
    // Snapping to device pixels can move an edge by up to one of them.
    return (
      right > left &&
      this.scene.isVisible(parentX + x + left - 1, parentY + y + top - 1, right - left + 2, bottom - top + 2)
    );
  }

  private paintNode(node: Node, parentX: number, parentY: number): void {
    if (this.shows(node, parentX, parentY)) this.paintShown(node, parentX + node.geometry.x, parentY + node.geometry.y);
  }

  /** Paints a node that tends to move as a whole: from its recording where that holds, so at the cost of a copy. */
  private paintLayer(node: Node, parentX: number, parentY: number): void {
    if (!this.shows(node, parentX, parentY)) return;
    const { scene, textPaint } = this;
    const { geometry } = node;
    const x = parentX + geometry.x;
    const y = parentY + geometry.y;
    if (geometry.followsWindow || !scene.replays) {
      this.paintShown(node, x, y);
      return;
    }
    node.cache ??= new CachedRecording();
    const { cache } = node;
    if (cache.version !== geometry.version || !sameTextPaint(cache.textPaint, textPaint)) {
      cache.version = geometry.version;
      cache.textPaint = textPaint;
      cache.invalidate();
    } else if (scene.replay(cache, x, y, geometry)) return;
    const records = scene.startRecording(cache, x, y, geometry);
    this.paintShown(node, x, y);
    if (records) scene.endRecording();
  }

  private paintShown(from: Node, x: number, y: number): void {
    let node = from;
    while (node.kind !== BOX) {
      if (node.kind === DEFERRED) return;
      node = node.children[0];
      if (!node) return;
      x += node.geometry.x;
      y += node.geometry.y;
    }
    const { style } = node.description;
    if (!style.visible) return;
    if (style.opacity !== 1 || node.geometry.matrix) this.paintGroup(node, x, y);
    else this.paintBox(node, x, y);
  }

  private paintGroup(node: Node, x: number, y: number): void {
    const { scene } = this;
    const { matrix } = node.geometry;
    const paint = (): void => this.paintBox(node, x, y);
    scene.group(
      node.style.opacity,
      matrix ? () => scene.transformed(about(matrix, x, y), paint) : paint,
      isSmallGroup(node),
    );
  }

  private paintBox(node: Node, x: number, y: number): void {
    const { scene, textPaint, tree } = this;
    const { style, paints } = node.description;
    this.textPaint = inheritTextPaint(textPaint, style, tree.rootTextPaint);
    this.paintBackground(node, style, x, y);
    if (paints || node.layout.text || node.items || node.children.length > 0) {
      const clips = style.overflowX !== "visible" && (paints || node.children.length > 0 || !textStaysInside(node));
      if (clips) {
        const area = paddingBox(node, x, y);
        const radii = style.radii && grown(style.radii, -Math.max(style.borderTop, style.borderLeft));
        scene.pushClip(area.x, area.y, area.width, area.height, radii);
      }
      if (paints) this.paintCustom(node);
      else this.paintContent(node, x, y);
      if (clips) scene.popClip();
    }
    if (style.outline) {
      const { width, offset, color } = style.outline;
      const out = offset + width;
      const radii = style.radii && grown(style.radii, out);
      const border = { widths: Edges.all(width), color };
      scene.quad(x - out, y - out, node.width + out * 2, node.height + out * 2, undefined, radii, border);
    }
    this.textPaint = textPaint;
  }

  private paintBackground({ layout: { width, height } }: Node, style: Style, x: number, y: number): void {
    const { scene } = this;
    const { shadows, radii, background } = style;
    for (let ix = shadows ? shadows.length - 1 : -1; shadows && ix >= 0; ix--) {
      scene.shadow(x, y, width, height, shadows[ix], radii);
    }
    const { borderTop: top, borderRight: right, borderBottom: bottom, borderLeft: left } = style;
    if (top + right + bottom + left > 0) {
      const color = style.borderColor ?? this.tree.runtime.theme.border;
      const border = { widths: { top, right, bottom, left }, color, dashed: style.borderDashed };
      scene.quad(x, y, width, height, background, radii, border);
    } else if (background) scene.quad(x, y, width, height, background, radii);
  }

  private paintCustom(node: Node): void {
    const { tree, scene } = this;
    const { clipDepth, opacity } = scene;
    const outer = tree.beginLatePhase(node);
    try {
      node.custom.paint?.(node, scene, tree.window, tree.app);
    } catch (error) {
      tree.report(error, node, "paint");
    }
    tree.endLatePhase(outer);
    scene.restoreClip(clipDepth);
    scene.opacity = opacity;
  }

  private paintContent(node: Node, x: number, y: number): void {
    const { scene } = this;
    const { text } = node;
    if (text) paintText(scene, text, x, y, this.textPaint, this.tree.runtime.theme.selection);
    const placed = node.items?.placed;
    let clip: Bounds | undefined;
    for (let ix = 0; placed && ix < placed.length; ix++) {
      const next = placed[ix].geometry.clip;
      if (next !== clip) {
        if (clip) scene.popClip();
        if (next) scene.pushClip(x + next.x, y + next.y, next.width, next.height);
        clip = next;
      }
      // A lone item, such as a popup, seldom moves.
      if (placed.length > 1) this.paintLayer(placed[ix], x, y);
      else this.paintNode(placed[ix], x, y);
    }
    if (clip) scene.popClip();
    if (node.children.length === 0) return;
    const { style } = node;
    // The many children of a box that is panned or zoomed move as wholes, as a list's items do.
    const moves = node.geometry.matrix !== undefined || style.translateX !== 0 || style.translateY !== 0;
    const areLayers = moves && node.children.length >= MANY_CHILDREN;
    const children = inPaintOrder(node);
    for (let ix = 0; ix < children.length; ix++) {
      if (areLayers) this.paintLayer(children[ix], x, y);
      else this.paintNode(children[ix], x, y);
    }
  }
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
