import type { GlyphRun, ShapedText, TextLayout, TextLine } from "../../../core/text/text-system.js";
import type { Face } from "./font-file.js";
import type { LineContext } from "./line.js";
import { FIT_TOLERANCE, Paragraph } from "./paragraph.js";
import { type BlockStyle, TextBlock } from "./text-block.js";
import { isSpace } from "./unicode.js";

/** Words of Latin, Greek or Cyrillic letters and digits have no place to break. */
const MAY_BREAK = /[^\w.,\u00c0-\u02af\u0386-\u052f]/;

/**
 * One line with a glyph for each character. A table makes hundreds in a frame, so it is its own layout, line and glyph
 * run, and turns into a {@link TextBlock} only to wrap or to place a caret.
 */
export class SimpleText implements ShapedText, TextLayout, TextLine, GlyphRun {
  readonly lines: readonly SimpleText[] = [this];
  private knownBlock: TextBlock | undefined = undefined;
  /** Set where the ellipsis is in another face than the text. */
  private splitRuns: readonly GlyphRun[] | undefined = undefined;
  private truncated: SimpleText | undefined = undefined;

  /** Where this is a truncated text, `whole` is the text that it was cut from to fit in `room`. */
  constructor(
    private readonly owner: BlockStyle & LineContext,
    private readonly text: string,
    readonly face: Face,
    readonly glyphs: number[],
    readonly xs: number[],
    readonly width: number,
    private readonly whole: SimpleText | undefined,
    private readonly room: number,
  ) {}

  get maxContentWidth(): number {
    return this.width;
  }

  get minContentWidth(): number {
    return this.owner.style.wrap && MAY_BREAK.test(this.text) ? this.block.minContentWidth : this.width;
  }

  get height(): number {
    return this.owner.style.lineHeight;
  }

  get lineHeight(): number {
    return this.owner.style.lineHeight;
  }

  get start(): number {
    return 0;
  }

  get end(): number {
    return this.text.length;
  }

  get baseline(): number {
    return this.owner.baseline;
  }

  get rtl(): boolean {
    return false;
  }

  get runs(): readonly GlyphRun[] {
    return this.splitRuns ?? this.lines;
  }

  get fontSize(): number {
    return this.owner.fontSize;
  }

  get color(): undefined {
    return undefined;
  }

  get ys(): undefined {
    return undefined;
  }

  layout(width: number): TextLayout {
    if (!(width + FIT_TOLERANCE < this.width)) return this;
    const { wrap, ellipsis } = this.owner.style;
    if (wrap) return this.block.layout(width);
    if (!ellipsis) return this;
    if (this.owner.ellipsis.glyphs.length !== 1) return this.block.layout(width);
    if (this.truncated?.room !== width) this.truncated = this.truncate(width);
    return this.truncated;
  }

  xForIndex(index: number): number {
    return this.line.xForIndex(index);
  }

  indexForX(x: number): number {
    return this.line.indexForX(x);
  }

  spansForRange(start: number, end: number): Array<readonly [number, number]> {
    return this.line.spansForRange(start, end);
  }

  private get line(): TextLine {
    return (this.whole ?? this).block.layout(this.room).lines[0];
  }

  private get block(): TextBlock {
    if (!this.knownBlock) {
      const paragraph = Paragraph.simple(this.text, this.face, this.glyphs, this.xs, this.width);
      this.knownBlock = new TextBlock(this.owner, this.owner, [{ paragraph, offset: 0, cut: false }]);
    }
    return this.knownBlock;
  }

  private truncate(room: number): SimpleText {
    const { text, owner } = this;
    const { ellipsis } = owner;
    const limit = room - ellipsis.width + FIT_TOLERANCE;
    let shown = 0;
    while (shown + 1 < text.length && this.xs[shown + 1] <= limit) shown++;
    while (shown > 0 && isSpace(text.charCodeAt(shown - 1))) shown--;
    const { face } = ellipsis.pieces[0];
    const count = face === this.face ? shown + 1 : shown;
    const glyphs = this.glyphs.slice(0, count);
    const x = this.xs[shown];
    const cut = new SimpleText(owner, text, this.face, glyphs, this.xs.slice(0, count), x + ellipsis.width, this, room);
    if (face === this.face) glyphs[shown] = ellipsis.glyphs[0];
    else {
      const run = { face, fontSize: owner.fontSize, color: undefined, glyphs: ellipsis.glyphs, xs: [x], ys: undefined };
      cut.splitRuns = shown > 0 ? [cut, run] : [run];
    }
    return cut;
  }
}
