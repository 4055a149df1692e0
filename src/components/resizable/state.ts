import type { AppContext, Context, Entity, Window } from "../../core/index.js";
import { PanelLayout, type PanelSpec, sameSizes } from "./panel-layout.js";
import { readSizes, type SavedPanelSizes, writeSizes } from "./saved-sizes.js";

/** A resize is complete: a drag ended, or a key, a double click, `resizePanel` or `resetSizes` changed the sizes. */
export interface ResizablePanelEvent {
  /** The only kind of event. */
  readonly type: "Resized";
}

/** The sizes of one group's panels. Give each group a state of its own. */
export class ResizableState {
  /** The type of its events. */
  declare readonly emits: ResizablePanelEvent;
  /** @internal */
  layout = new PanelLayout([], undefined, new Map());
  /** What `resizePanel` asked of panels that are not laid out yet. */
  private readonly waiting = new Map<number, number>();

  private constructor(private readonly cx: Context<ResizableState>) {}

  /** Makes the entity. */
  static create(cx: AppContext): Entity<ResizableState> {
    return cx.new<ResizableState>((own) => new ResizableState(own));
  }

  /** The pixels of each panel along the axis; 0 for a hidden one. Empty until the group is first shown. */
  sizes(): number[] {
    return [...this.layout.sizes];
  }

  /**
   * Gives a panel `size`, or the nearest that the ranges allow, at the cost of the panels after it and then of those
   * before. For a panel that is hidden or not laid out yet, it takes effect when the panel shows.
   */
  resizePanel(ix: number, size: number, _window?: Window, _cx?: AppContext): void {
    const { specs, length } = this.layout;
    if (!Number.isInteger(ix) || ix < 0 || (length !== undefined && ix >= specs.length)) {
      throw new Error(`resizePanel(): there is no panel ${ix}; the group has ${specs.length}`);
    }
    if (typeof size !== "number" || !(size >= 0)) {
      throw new Error(`resizePanel(): expected 0 or more pixels, got ${size}`);
    }
    if (length && specs[ix].visible) this.finish(this.layout.resizePanel(ix, size));
    else this.waiting.set(ix, size);
  }

  /** Gives all panels the sizes that their builders say. */
  resetSizes(_window?: Window, _cx?: AppContext): void {
    this.waiting.clear();
    this.finish(this.layout.adjusted(new Map()));
  }

  /** The sizes as a JSON value for `restoreSizes`, those of hidden panels included. */
  saveSizes(): SavedPanelSizes {
    return writeSizes(this.layout.adjustments);
  }

  /**
   * Takes the sizes from what `saveSizes` returned, or from its JSON text, at any time. Emits nothing. Anything else is
   * an error that leaves the sizes as they are.
   */
  restoreSizes(saved: unknown, _window?: Window, _cx?: AppContext): void {
    this.layout = this.layout.adjusted(readSizes(saved));
    this.waiting.clear();
    this.cx.notify();
  }

  /** @internal Returns whether the sizes changed. */
  arrange(specs: readonly PanelSpec[], length: number | undefined): boolean {
    const before = this.layout;
    this.layout = new PanelLayout(specs, length, before.adjustments);
    for (const [ix, size] of this.waiting) {
      if (!length || !specs[ix]?.visible) continue;
      this.layout = this.layout.resizePanel(ix, size);
      this.waiting.delete(ix);
    }
    return !sameSizes(before.sizes, this.layout.sizes);
  }

  /** @internal */
  finish(layout: PanelLayout): void {
    if (!sameSizes(layout.sizes, this.layout.sizes)) this.cx.emit({ type: "Resized" });
    this.layout = layout;
    this.cx.notify();
  }
}
