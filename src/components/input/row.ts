import type { TextLine, TextRange } from "../../core/index.js";
import { nextGrapheme, previousGrapheme } from "./boundaries.js";
import type { Caret } from "./editor.js";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
/** Less than any glyph is wide. */
const NUDGE = 0.1;
/** So many invisible characters, such as direction marks, may lie between a caret and a glyph. */
const MAX_INVISIBLE = 8;

/** One grapheme as it is shown. */
interface Cell extends TextRange {
  readonly left: number;
  readonly right: number;
  readonly rtl: boolean;
}

/** One shown line. Offsets count in the whole text, and `x` and `y` from the text area's corner before scrolling. */
export class Row implements TextRange {
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly text: string,
    readonly line: TextLine,
    private readonly offset: number,
    readonly x: number,
    readonly y: number,
  ) {
    this.start = offset + line.start;
    this.end = offset + line.end;
  }

  /** Whether the order on screen may differ from that in the text. */
  get isReordered(): boolean {
    return this.line.rtl || RIGHT_TO_LEFT.test(this.text.slice(this.start, this.end));
  }

  spans({ start, end }: TextRange): Array<readonly [number, number]> {
    const spans = this.line.spansForRange(
      Math.max(start, this.start) - this.offset,
      Math.min(end, this.end) - this.offset,
    );
    return spans.map(([left, right]) => [this.x + left, this.x + right]);
  }

  xOf({ index, upstream }: Caret): number {
    const before = upstream && index > this.start ? this.cell(previousGrapheme(this.text, index)) : undefined;
    if (before) return before.rtl ? before.left : before.right;
    return this.x + this.line.xForIndex(index - this.offset);
  }

  caretAt(x: number): Caret {
    const cell = this.cellAt(x);
    if (cell) return edgeOf(cell, x < (cell.left + cell.right) / 2 ? -1 : 1);
    if (x > this.x && x < this.x + this.line.width) {
      const index = this.offset + this.line.indexForX(x - this.x);
      return { index, upstream: index === this.end };
    }
    return x > this.x === this.line.rtl ? { index: this.start, upstream: false } : { index: this.end, upstream: true };
  }

  /** The offset of the character under `x`. */
  characterAt(x: number): number {
    return this.cellAt(x)?.start ?? this.caretAt(x).index;
  }

  /** The place one grapheme to the left (-1) or right (1) on screen, unless the row ends there. */
  beside(caret: Caret, side: 1 | -1): Caret | undefined {
    const cell = this.cellAt(this.xOf(caret) + side * NUDGE);
    return cell && edgeOf(cell, side);
  }

  /** The place at the row's left (-1) or right (1) end on screen. */
  edge(side: 1 | -1): Caret {
    const spans = this.spans(this);
    const x = side < 0 ? spans[0]?.[0] : spans.at(-1)?.[1];
    const cell = x === undefined ? undefined : this.cellAt(x - side * NUDGE);
    return cell ? edgeOf(cell, side) : { index: this.start, upstream: false };
  }

  private cellAt(x: number): Cell | undefined {
    let after = this.offset + this.line.indexForX(x - this.x);
    let before = after;
    for (let tries = 0; tries < MAX_INVISIBLE; tries++) {
      before = before > this.start ? previousGrapheme(this.text, before) : before;
      const found = [this.cell(after), this.cell(before)].find((cell) => cell && cell.left <= x && x < cell.right);
      if (found) return found;
      after = after < this.end ? nextGrapheme(this.text, after) : after;
    }
    return undefined;
  }

  private cell(start: number): Cell | undefined {
    const end = nextGrapheme(this.text, start);
    const spans = this.spans({ start, end });
    if (spans.length === 0) return undefined;
    const [left, right] = [spans[0][0], spans[spans.length - 1][1]];
    return { start, end, left, right, rtl: this.x + this.line.xForIndex(start - this.offset) > (left + right) / 2 };
  }
}

function edgeOf({ start, end, rtl }: Cell, side: 1 | -1): Caret {
  return side > 0 === rtl ? { index: start, upstream: false } : { index: end, upstream: true };
}
