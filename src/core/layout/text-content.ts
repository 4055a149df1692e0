import type { Size } from "../geometry.js";
import type { ShapedText, TextLayout, TextRange, TextRun, TextStyle } from "../text/text-system.js";
import { EXACTLY, UNCONSTRAINED } from "./yoga.js";

/** Yoga's widths are 32-bit floats, and one that comes back a hair too small must not wrap the text. */
const SLACK = 0.01;
const QUERY_LENGTH = 4;
const MAX_QUERIES = 12;

/** The text of a box. */
export class TextContent {
  /** As it is painted, and where the box that its lines are aligned in lies in the node. */
  layout: TextLayout | undefined = undefined;
  x = 0;
  y = 0;
  width = 0;
  /** Whether the four fields above are up to date. */
  placed = false;
  /** The least width that Yoga was given to keep words whole; 0 for none, NaN when it must be given again. */
  wordWidth = 0;
  /** The box's minimum width, less its insets. Yoga would widen a narrower result without asking for its height again. */
  leastWidth = 0;
  /** Whether it changed without Yoga being told, which is made up for before Yoga next runs. */
  keptFromYoga = false;
  /** Its height when the layout was last right. */
  laidOutHeight = -1;
  selected: TextRange | undefined = undefined;
  /** What Yoga asked and was told since it last forgot: width, mode, resulting width and height. */
  private readonly queries: number[] = [];
  private queryCount = 0;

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
    return Math.ceil(this.shaped.maxContentWidth - SLACK);
  }

  measure(available: number, mode: number): Size {
    const width = this.widthFor(available, mode);
    const height = this.heightFor(width);
    if (this.queryCount < MAX_QUERIES) {
      const at = this.queryCount * QUERY_LENGTH;
      this.queries[at] = available;
      this.queries[at + 1] = mode;
      this.queries[at + 2] = width;
      this.queries[at + 3] = height;
    }
    this.queryCount++;
    return { width, height };
  }

  /** Whether Yoga would get the same answers for the new text, in which case its layout stands. */
  measuresAsBefore(): boolean {
    if (this.queryCount > MAX_QUERIES) return false;
    const { queries } = this;
    for (let at = 0; at < this.queryCount * QUERY_LENGTH; at += QUERY_LENGTH) {
      const width = this.widthFor(queries[at], queries[at + 1]);
      if (width !== queries[at + 2] || this.heightFor(width) !== queries[at + 3]) return false;
    }
    return true;
  }

  forgetLayout(): void {
    this.queryCount = 0;
    this.layout = undefined;
    this.placed = false;
    this.laidOutHeight = -1;
  }

  heightFor(width: number): number {
    return this.layOut(width).height;
  }

  private widthFor(available: number, mode: number): number {
    if (mode === EXACTLY) return Math.max(available, this.leastWidth);
    const room = mode === UNCONSTRAINED ? Infinity : Math.floor(available + SLACK);
    return Math.max(Math.min(this.naturalWidth(), room), this.leastWidth);
  }
}
