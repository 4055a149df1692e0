import type { ShapedText, TextLayout, TextRange, TextRun, TextStyle } from "../text/text-system.js";
import { SLACK } from "./lengths.js";

/** The text of a box. */
export class TextContent {
  /** As it is painted, and where the box that its lines are aligned in lies in the node. */
  layout: TextLayout | undefined = undefined;
  x = 0;
  y = 0;
  width = 0;
  /** Whether the four fields above are up to date. */
  placed = false;
  selected: TextRange | undefined = undefined;

  constructor(
    public text: string,
    public style: TextStyle,
    public runs: readonly TextRun[] | undefined,
    public shaped: ShapedText,
  ) {}

  replace(text: string, style: TextStyle, runs: readonly TextRun[] | undefined, shaped: ShapedText): void {
    if (text !== this.text) this.selected = undefined;
    this.text = text;
    this.style = style;
    this.runs = runs;
    this.shaped = shaped;
    this.layout = undefined;
    this.placed = false;
  }

  layOut(width: number): TextLayout {
    return this.shaped.layout(width + SLACK);
  }

  /** Whole pixels keep the boxes beside a text on the pixel grid, and spare a layout for most changes of digits. */
  naturalWidth(): number {
    return Math.max(0, Math.ceil(this.shaped.maxContentWidth - SLACK));
  }

  /** The width of the longest stretch that stays on one line. */
  wordWidth(): number {
    return this.style.wrap ? Math.max(0, Math.ceil(this.shaped.minContentWidth - SLACK)) : this.naturalWidth();
  }
}
