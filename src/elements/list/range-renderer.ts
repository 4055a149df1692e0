import { type App, type IntoElement, Range, type Window } from "../../core/index.js";
import type { ListFrame } from "./list-frame.js";

/** Builds one element for each index in `range`. */
export type RenderRange = (range: Range, window: Window, cx: App) => readonly IntoElement[];

/**
 * Calls a range callback when the visible range changes, and keeps its elements for the items that need them. The
 * calls run inside an item of their own that is never shown, so that the engine notes what they read.
 */
export class RangeRenderer {
  private serial = 0;
  private indices: readonly number[] = [];
  private readonly elements = new Map<number, IntoElement>();
  private outdated = false;
  /** Whether the last call threw, which left its items empty. */
  private failed = false;

  /** The list's renderer. Has all its items rendered again if something that the last call read has changed. */
  static of({ node }: ListFrame): RangeRenderer {
    const renderer = node.state(RangeRenderer, () => new RangeRenderer());
    const known = renderer.outdated;
    node.item(`range ${renderer.serial}`, () => {
      renderer.outdated = true;
      return undefined;
    });
    if (renderer.outdated && !known) node.refreshItems();
    return renderer;
  }

  /** Returns the source of the elements for `indices`, which ascend. */
  render(
    { node, window, cx }: ListFrame,
    indices: readonly number[],
    render: RenderRange,
  ): (ix: number) => IntoElement {
    const same = indices.length === this.indices.length && indices.every((ix, at) => ix === this.indices[at]);
    if (same && !this.outdated) return this.elementAt;
    if (this.failed) node.refreshItems();
    this.outdated = false;
    this.failed = true;
    this.indices = indices;
    this.elements.clear();
    // What is kept out of view goes first, so that the last call is the one for the visible range.
    const runs = runsOf(indices).sort((a, b) => a.length - b.length);
    node.item(`range ${++this.serial}`, () => {
      for (const run of runs) {
        const elements = renderRange(render, run, window, cx);
        for (let ix = run.start; ix < run.end; ix++) this.elements.set(ix, elements[ix - run.start]);
      }
      this.failed = false;
      return undefined;
    });
    return this.elementAt;
  }

  private readonly elementAt = (ix: number): IntoElement => this.elements.get(ix);
}

export function renderRange(render: RenderRange, range: Range, window: Window, cx: App): readonly IntoElement[] {
  const elements = render(range, window, cx);
  if (Array.isArray(elements)) return elements;
  throw new Error(`A list's callback must return an array for its range, as range.map() does, not ${typeof elements}`);
}

function runsOf(indices: readonly number[]): Range[] {
  const runs: Range[] = [];
  let start = 0;
  for (let at = 1; at <= indices.length; at++) {
    if (indices[at] === indices[at - 1] + 1) continue;
    runs.push(new Range(indices[start], indices[at - 1] + 1));
    start = at;
  }
  return runs;
}
