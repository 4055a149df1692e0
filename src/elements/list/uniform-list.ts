import { type ElementId, type IntoElement, type Item, Range } from "../../core/index.js";
import { ListElement } from "./list-element.js";
import type { ListFrame } from "./list-frame.js";
import { RangeRenderer, type RenderRange, renderRange } from "./range-renderer.js";
import { checkCount, checkSize, VirtualAxis } from "./virtual-axis.js";

/** A column of items of one height, of which only the visible ones exist: see {@link uniformList}. */
export class UniformList extends ListElement {
  private givenHeight: number | undefined;

  /** @internal */
  constructor(
    id: ElementId,
    private readonly count: number,
    private readonly renderVisible: RenderRange,
  ) {
    super(true);
    this.elementId = id;
    checkCount(count);
  }

  /** Sets the height of every item, which spares the list from measuring the first. */
  itemHeight(pixels: number): this {
    this.givenHeight = checkSize(pixels, 0);
    return this;
  }

  /** @internal */
  protected arrange(frame: ListFrame): VirtualAxis {
    // Asked for first, so that the item measured below is not outdated a moment later.
    RangeRenderer.of(frame);
    const height = this.givenHeight ?? (this.count > 0 ? this.firstItem(frame).height : 0);
    const axis = VirtualAxis.uniform(this.count, frame.withGap(height));
    frame.setExtent(axis);
    const target = frame.takeScrollRequest(this.count);
    if (target) frame.show(target, axis);
    return axis;
  }

  /** @internal */
  protected layOutItems(frame: ListFrame, axis: VirtualAxis, indices: readonly number[]): Item[] {
    const content = RangeRenderer.of(frame).render(frame, indices, this.renderVisible);
    const height = axis.sizeOf(0) - frame.gap;
    return indices.map((ix) =>
      ix === 0 && this.givenHeight === undefined
        ? this.firstItem(frame)
        : frame.item(ix, ix, this.count, content, height),
    );
  }

  private firstItem(frame: ListFrame): Item {
    const content = (): IntoElement => renderRange(this.renderVisible, new Range(0, 1), frame.window, frame.cx)[0];
    return frame.item(0, 0, this.count, content);
  }
}

/** A list of `count` items that are all as high as the first. `render` builds those in a range. */
export function uniformList(id: ElementId, count: number, render: RenderRange): UniformList {
  return new UniformList(id, count, render);
}
