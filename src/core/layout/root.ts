import { alignWithMargins, leadingSpace } from "./align.js";
import { arrangeShifted, invalidate, itemOf } from "./arrange.js";
import { LayoutBox, type LayoutOwner } from "./box.js";
import { rootFlow } from "./box-style.js";
import type { LayoutContext } from "./engine.js";
import { AUTO, isAuto, resolve } from "./lengths.js";

/** A tree of boxes that is laid out by itself. */
export class LayoutRoot {
  /** Holds the top box as its only child, and after `layOut` has the size that the root takes. */
  readonly frame: LayoutBox;
  /** The size that was asked for; where absent, the content decides. */
  width: number | undefined = undefined;
  height: number | undefined = undefined;
  /** Whether `layOut` is due. */
  pending = true;

  // The other fields are private to this folder.
  /** Whether more has changed than text, and whether the size has. */
  private dirty = true;
  private resized = true;
  /** Whether the running layout has changed any box's `y` or height. */
  movedVertically = false;
  /** Counts the layouts of the tree. */
  runs = 0;

  constructor(
    owner: LayoutOwner,
    readonly context: LayoutContext,
  ) {
    this.frame = new LayoutBox(owner, undefined, this);
    this.frame.flow = rootFlow(undefined);
  }

  /** Asks for a size, which may change `frame.flow`. The caller runs `layOut` afterwards if `pending`. */
  setSize(width: number | undefined, height: number | undefined): void {
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    this.frame.flow = rootFlow(width);
    this.pending = this.dirty = this.resized = true;
  }

  /** Promises a call of `layOut`, so that the owner is not told of the changes made until then. */
  expectLayout(): void {
    this.pending = true;
  }

  layOut(): void {
    const { frame, width, height, dirty, resized } = this;
    const box: LayoutBox | undefined = frame.children[0];
    this.pending = this.dirty = this.resized = false;
    if (!box || box.style.display === "none") {
      frame.setSize(width ?? 0, height ?? 0);
      return;
    }
    if (!this.isLeaf(box)) this.layOutTree(box, dirty, resized);
    else if (dirty) this.layOutLeaf(box);
    frame.width = width ?? box.x + box.width + (resolve(box.style.marginRight, AUTO) || 0);
    frame.height = height ?? box.y + box.height + (resolve(box.style.marginBottom, AUTO) || 0);
  }

  /** The top box fills the root both ways, unless it has a size. */
  private layOutTree(box: LayoutBox, dirty: boolean, resized: boolean): void {
    const item = itemOf(box);
    if (!dirty && !item.touched) return;
    const { width = AUTO, height = AUTO, context } = this;
    const { style } = box;
    this.runs++;
    if (item.touched) invalidate(item, context.engine.fastPaths && !resized);
    item.prepare(width, height, this.height ?? Infinity);
    if (isAuto(item.givenHeight) && !style.aspectRatio) item.givenHeight = height - item.marginY;
    item.sizeTo(item.widthIn((this.width ?? Infinity) - item.marginX, !isAuto(width)));
    const spare = width - item.width - item.marginX || 0;
    const shift = leadingSpace(alignWithMargins("start", style.marginLeft, style.marginRight, spare), spare, 1);
    this.movedVertically = false;
    arrangeShifted(item, item.marginLeft + shift, item.marginTop, width, height);
    // Text that only moves boxes along their line does not count as a layout.
    if (dirty || this.movedVertically || !context.engine.fastPaths) context.stats.layouts++;
  }

  /** Whether the top box has no children and a plain style, as a table's cell has, and can be sized directly. */
  private isLeaf({ item, children, measure, boxStyle }: LayoutBox): boolean {
    return !item && children.length === 0 && !measure && boxStyle.allowsLeaf && this.context.engine.fastPaths;
  }

  private layOutLeaf(box: LayoutBox): void {
    const { style, insets, text } = box;
    const across = insets.left + insets.right;
    const down = insets.top + insets.bottom;
    const givenWidth = typeof style.width === "number" ? style.width : this.width;
    const givenHeight = typeof style.height === "number" ? style.height : this.height;
    const width = Math.max(across, givenWidth ?? across + (text?.naturalWidth() ?? 0));
    const height = Math.max(down, givenHeight ?? down + (text?.layOut(width - across).height ?? 0));
    box.setBounds(0, 0, width, height);
    box.reachX = box.textReach();
    this.context.shortcuts.leafLayouts++;
  }

  /** Private to this folder, like the two below. A leaf that clips, in a root of a given size, can move nothing. */
  leafTextChanged(box: LayoutBox): void {
    const fixed = this.width !== undefined && this.height !== undefined && box.style.overflowX !== "visible";
    if (fixed && this.context.engine.fastPaths) this.context.shortcuts.skippedLayouts++;
    else this.invalidate();
  }

  invalidate(): void {
    this.dirty = true;
    this.schedule();
  }

  schedule(): void {
    if (this.pending) return;
    this.pending = true;
    this.frame.owner.layoutInvalidated();
  }
}
