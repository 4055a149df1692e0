import type { ShapedText, TextLayout, TextStyle } from "../../../core/text/text-system.js";
import { Line, type LineContext } from "./line.js";
import { FIT_TOLERANCE, type Paragraph } from "./paragraph.js";

/** What a block needs to know of its style. */
export interface BlockStyle {
  readonly style: TextStyle;
  /** The shaped "…". */
  readonly ellipsis: Paragraph;
}

/** A paragraph and where it is in the text. */
export interface PlacedParagraph {
  readonly paragraph: Paragraph;
  readonly offset: number;
  /** Whether text that can never be seen was left off after it. */
  readonly cut: boolean;
}

/** Any shaped text: wraps, clamps and truncates its paragraphs without shaping again. */
export class TextBlock implements ShapedText {
  readonly maxContentWidth: number = 0;
  private knownMinWidth: number | undefined = undefined;
  private unbroken: TextLayout | undefined = undefined;
  private recent: TextLayout | undefined = undefined;
  private recentWidth = 0;

  constructor(
    private readonly owner: BlockStyle,
    private readonly context: LineContext,
    private readonly paragraphs: readonly PlacedParagraph[],
  ) {
    for (const { paragraph, cut } of paragraphs) {
      this.maxContentWidth = Math.max(this.maxContentWidth, paragraph.width + (cut ? owner.ellipsis.width : 0));
    }
  }

  get minContentWidth(): number {
    if (!this.owner.style.wrap) return this.maxContentWidth;
    this.knownMinWidth ??= this.paragraphs.reduce((widest, { paragraph }) => Math.max(widest, paragraph.widestWord), 0);
    return this.knownMinWidth;
  }

  layout(width: number): TextLayout {
    const { wrap, ellipsis } = this.owner.style;
    if (!(width + FIT_TOLERANCE < this.maxContentWidth) || !(wrap || ellipsis)) {
      this.unbroken ??= this.breakLines(Number.POSITIVE_INFINITY);
      return this.unbroken;
    }
    if (!this.recent || this.recentWidth !== width) {
      this.recent = this.breakLines(width);
      this.recentWidth = width;
    }
    return this.recent;
  }

  private breakLines(width: number): TextLayout {
    const { context, owner } = this;
    const { wrap, ellipsis, lineClamp, lineHeight } = owner.style;
    const maxLines = lineClamp > 0 ? lineClamp : Number.POSITIVE_INFINITY;
    let lines: Line[] = [];
    let widest = 0;
    for (let index = 0; index < this.paragraphs.length && lines.length < maxLines; index++) {
      const { paragraph, offset, cut } = this.paragraphs[index];
      const { length } = paragraph.text;
      let start = 0;
      do {
        let end = wrap ? paragraph.wrap(start, width) : length;
        const overflows = paragraph.edges[end] - paragraph.edges[start] > width + FIT_TOLERANCE;
        const clamped = lines.length + 1 >= maxLines && (end < length || index + 1 < this.paragraphs.length);
        let line: Line;
        if (clamped || (cut && end === length) || (ellipsis && !wrap && overflows)) {
          const shown = paragraph.trimEnd(start, paragraph.fit(start, width - owner.ellipsis.width));
          end = length;
          line = new Line(context, paragraph, offset, start, shown, end, owner.ellipsis);
        } else {
          const shown = wrap && (end < length || overflows) ? paragraph.trimEnd(start, end) : end;
          line = new Line(context, paragraph, offset, start, shown, end);
        }
        // An array that is pushed to reserves room for many, and most texts are one line.
        if (lines.length === 0) lines = [line];
        else lines.push(line);
        widest = Math.max(widest, line.width);
        start = end;
      } while (start < length);
    }
    return { width: widest, height: lines.length * lineHeight, lineHeight, lines };
  }
}
