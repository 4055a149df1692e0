import { type App, clamp, type IntoElement, type Item, type Window } from "../../core/index.js";
import { ListElement } from "./list-element.js";
import type { ListFrame } from "./list-frame.js";
import type { ListState } from "./list-state.js";
import { alignedAt, VirtualAxis } from "./virtual-axis.js";

/** Builds the item at an index. */
export type RenderListItem = (ix: number, window: Window, cx: App) => IntoElement;

/** An item, and where its top is to be in the list's content box. */
interface Pin {
  readonly ix: number;
  readonly y: number;
}

/** Bounds a frame's work where item after item has no height. */
const MOST_EMPTY_ITEMS = 2000;
/** A scroll by more than so many viewports goes by guessed heights instead of measuring all that it passes. */
const LONGEST_WALK = 2;

let nextKey = 0;

/** A column of items that are measured as they come into view: see {@link list}. */
export class MeasuredList extends ListElement {
  /** @internal */
  constructor(
    private readonly state: ListState,
    private readonly renderItem: RenderListItem,
  ) {
    super(true);
    super.trackScroll(state);
  }

  /** Not for this list, whose `ListState` is its handle: a call does not compile, and throws. */
  override trackScroll(): never {
    throw new Error("trackScroll(): a list() is scrolled through its ListState, which is a ScrollHandle itself");
  }

  /** @internal */
  protected arrange(frame: ListFrame): VirtualAxis {
    const { state } = this;
    const { memory } = frame;
    if (memory.axisSource !== state.revision) frame.node.refreshItems();
    memory.axisSource = state.revision;
    if (state.axis.count === 0 || frame.length === 0) {
      const travel = frame.offset - state.anchoredAt;
      frame.setExtent(state.axis);
      state.anchoredAt = frame.offset - travel;
      return state.axis;
    }

    let pin = this.choosePin(frame);
    // An item that is kept above the view at a guessed height could reach into it.
    const kept = this.keptItems(frame, state.axis.count);
    for (const ix of kept) this.measureItem(frame, ix);
    const measured = this.fill(frame, pin);
    if (!state.calibrated) this.calibrate([...measured, ...kept]);
    // At either end the pin cannot be where it was asked to, and other items come into view.
    for (let tries = 0; tries < 4; tries++) {
      const start = state.axis.offsetOf(pin.ix);
      const y = start - clamp(start - pin.y, 0, frame.lengthOf(state.axis) - frame.length);
      if (Math.abs(y - pin.y) < 1e-6) break;
      pin = { ix: pin.ix, y };
      this.fill(frame, pin);
    }

    const { axis } = state;
    frame.setExtent(axis);
    frame.scrollTo(axis.offsetOf(pin.ix) - pin.y);
    const { offset } = frame;
    const itemIx = axis.indexAt(offset + 1e-6);
    state.anchor = { itemIx, offsetInItem: offset - axis.offsetOf(itemIx) };
    state.anchoredAt = offset;
    state.atEnd = offset >= state.maxOffset().y - 0.5;
    state.visible = axis.range(offset + frame.from, offset + frame.to);
    return axis;
  }

  /** @internal */
  protected layOutItems(frame: ListFrame, _axis: VirtualAxis, indices: readonly number[]): Item[] {
    const items = indices.map((ix) => this.itemAt(frame, ix));
    const { keys } = this.state;
    for (const ix of keys.keys()) if (!frame.asked.has(ix)) keys.delete(ix);
    return items;
  }

  /** @internal */
  protected override indexOfKey(key: number): number | undefined {
    for (const [ix, known] of this.state.keys) if (known === key) return ix;
    return undefined;
  }

  /** @internal */
  protected override lead(frame: ListFrame, axis: VirtualAxis): number {
    return this.state.alignment === "bottom" ? Math.max(0, frame.length - frame.lengthOf(axis)) : 0;
  }

  private choosePin(frame: ListFrame): Pin {
    const { state } = this;
    const { axis, anchor } = state;
    const last = axis.count - 1;
    const travel = frame.offset - state.anchoredAt;
    frame.setExtent(axis);
    const anchorIx = clamp(anchor?.itemIx ?? 0, 0, last);
    const offset = anchor ? axis.offsetOf(anchorIx) + anchor.offsetInItem + travel : frame.offset;

    const follows = state.follows && state.atEnd && travel >= 0;
    const target =
      frame.takeScrollRequest(axis.count) ?? (follows ? { ix: last, strategy: "bottom" as const } : undefined);
    if (target) {
      const position = axis.offsetOf(target.ix) - offset;
      const size = Math.max(0, this.measureItem(frame, target.ix) - frame.gap);
      return { ix: target.ix, y: alignedAt(target.strategy, position, size, frame.length) };
    }
    if (anchor && Math.abs(travel) <= frame.length * LONGEST_WALK) {
      return { ix: anchorIx, y: -anchor.offsetInItem - travel };
    }
    const ix = axis.indexAt(offset);
    return { ix, y: axis.offsetOf(ix) - offset };
  }

  /** Measures outwards from the pin until the view is covered, and returns the indices that took. */
  private fill(frame: ListFrame, pin: Pin): number[] {
    const { axis, overdraw } = this.state;
    const measured: number[] = [];
    let empty = 0;
    const measure = (ix: number): number => {
      const size = this.measureItem(frame, ix);
      measured.push(ix);
      if (size === 0) empty++;
      return size;
    };
    for (let { ix, y } = pin; ix < axis.count && y < frame.to + overdraw && empty < MOST_EMPTY_ITEMS; ix++) {
      y += measure(ix);
    }
    empty = 0;
    for (let { ix, y } = pin; ix > 0 && y > frame.from - overdraw && empty < MOST_EMPTY_ITEMS; ix--) {
      y -= measure(ix - 1);
    }
    return measured;
  }

  /** Has the mean of the first heights stand for all others. */
  private calibrate(measured: readonly number[]): void {
    const { state } = this;
    const old = state.axis;
    const mean = measured.reduce((sum, ix) => sum + old.sizeOf(ix), 0) / measured.length;
    if (!(mean >= 1)) return;
    state.axis = VirtualAxis.uniform(old.count, Math.round(mean));
    for (const ix of measured) state.axis.setSize(ix, old.sizeOf(ix));
    state.calibrated = true;
  }

  private measureItem(frame: ListFrame, ix: number): number {
    const size = frame.withGap(this.itemAt(frame, ix).height);
    this.state.axis.setSize(ix, size);
    return size;
  }

  private itemAt(frame: ListFrame, ix: number): Item {
    const { keys, axis } = this.state;
    const key = keys.get(ix) ?? nextKey++;
    keys.set(ix, key);
    frame.asked.add(ix);
    return frame.item(key, ix, axis.count, () => this.renderItem(ix, frame.window, frame.cx));
  }
}

/** A list of items whose heights are not known until they are laid out. Tell `state` when items come and go. */
export function list(state: ListState, renderItem: RenderListItem): MeasuredList {
  return new MeasuredList(state, renderItem);
}
