import { LayoutBox, type LayoutOwner } from "./box.js";
import type { LayoutContext } from "./engine.js";
import { rootFlow } from "./flow.js";
import { layOutWithYoga, margin } from "./general.js";
import { reflow } from "./reflow.js";
import { catchYogaUp, isLeaf, layOutLeaf } from "./shortcuts.js";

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
  /** Whether it takes the general layout, and not only `reflow` of some `lines`. */
  dirty = true;
  readonly lines: LayoutBox[] = [];
  readonly keptFromYoga: LayoutBox[] = [];

  constructor(
    owner: LayoutOwner,
    readonly context: LayoutContext,
  ) {
    this.frame = new LayoutBox(owner, undefined, this);
    this.frame.flow = rootFlow(undefined, undefined);
  }

  /** Asks for a size, which may change `frame.flow`. The caller runs `layOut` afterwards if `pending`. */
  setSize(width: number | undefined, height: number | undefined): void {
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    this.frame.flow = rootFlow(width, height);
    this.pending = this.dirty = true;
  }

  /** Promises a call of `layOut`, so that the owner is not told of the changes made until then. */
  expectLayout(): void {
    this.pending = true;
  }

  layOut(): void {
    const { frame, lines, width, height } = this;
    const box: LayoutBox | undefined = frame.children[0];
    const changed = this.dirty || (lines.length > 0 && !lines.every(reflow));
    if (!changed) this.context.shortcuts.reflows += lines.length;
    else if (this.keptFromYoga.length > 0) catchYogaUp(this);
    this.pending = this.dirty = false;
    if (lines.length > 0) lines.length = 0;
    if (!box || box.style.display === "none") {
      frame.setSize(width ?? 0, height ?? 0);
      return;
    }
    if (changed && isLeaf(box)) layOutLeaf(box, width, height);
    else if (changed) layOutWithYoga(box, width, height);
    frame.width = width ?? box.x + box.width + margin(box.style.marginRight);
    frame.height = height ?? box.y + box.height + margin(box.style.marginBottom);
  }

  /** Private to this folder, like `schedule`: has the general layout run. */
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
