import {
  type Color,
  type ColorLike,
  color,
  type Element,
  type ElementNode,
  InteractiveElement,
  type TextRun,
} from "../core/index.js";

/** A stretch of a {@link StyledText}, in UTF-16 offsets, and how it differs. */
export interface Highlight extends Omit<TextRun, "color" | "backgroundColor"> {
  readonly color?: ColorLike;
  readonly backgroundColor?: ColorLike;
}

/** Text whose stretches differ in weight, slant, family, colour or decoration. It wraps as one paragraph. */
export class StyledText extends InteractiveElement implements Element {
  private highlights: readonly Highlight[] = [];

  constructor(private text = "") {
    super();
  }

  /** Styles stretches of the text. Where they overlap, the later one wins in what it sets. */
  withHighlights(highlights: Iterable<Highlight>): this {
    const added = [...highlights];
    for (const { start, end } of added) {
      if (
        !(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= this.text.length)
      ) {
        throw new Error(`withHighlights(): ${start}..${end} is not a range in a text of length ${this.text.length}`);
      }
    }
    this.highlights = [...this.highlights, ...added];
    return this;
  }

  /** Appends `text`, in `style` if that is given. */
  span(text: string, style?: Omit<Highlight, "start" | "end">): this {
    const start = this.text.length;
    this.text += text;
    return style ? this.withHighlights([{ ...style, start, end: this.text.length }]) : this;
  }

  /** Hands the text to the engine. */
  requestLayout(node: ElementNode): void {
    node.setStyle(this);
    node.setText(this.text, this.highlights.length > 0 ? flatten(this.highlights) : undefined);
    if (this.childElements.length > 0) node.setChildren(this.childElements);
  }
}

/** Makes a {@link StyledText}. */
export function styledText(text = ""): StyledText {
  return new StyledText(text);
}

function flatten(highlights: readonly Highlight[]): TextRun[] {
  const cuts = [...new Set(highlights.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  const indexOf = new Map(cuts.map((cut, ix) => [cut, ix]));
  const merged: Array<Highlight | undefined> = [];
  for (const highlight of highlights) {
    for (let ix = indexOf.get(highlight.start) ?? 0; cuts[ix] < highlight.end; ix++) {
      merged[ix] = { ...merged[ix], ...highlight, start: cuts[ix], end: cuts[ix + 1] };
    }
  }
  const resolve = (value: ColorLike | undefined): Color | undefined => (value === undefined ? undefined : color(value));
  return merged.flatMap((run) =>
    run ? { ...run, color: resolve(run.color), backgroundColor: resolve(run.backgroundColor) } : [],
  );
}
