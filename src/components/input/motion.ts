import type { CaretMotion } from "./actions.js";
import {
  nextGrapheme,
  nextWordEnd,
  nextWordStart,
  paragraphAt,
  previousGrapheme,
  previousWordStart,
} from "./boundaries.js";
import type { Caret } from "./editor.js";
import type { Row } from "./row.js";
import type { TextFlow } from "./text-flow.js";

/** What a motion depends on. */
export interface Surroundings {
  readonly text: string;
  readonly flow: TextFlow;
  /** Masked text has no words to give away. */
  readonly masked: boolean;
  readonly isMac: boolean;
  /** The x that vertical motions aim for. */
  readonly goalX: number;
}

const IN_TEXT_ORDER: Partial<Record<CaretMotion, readonly [ltr: CaretMotion, rtl: CaretMotion]>> = {
  left: ["backward", "forward"],
  right: ["forward", "backward"],
  "word-left": ["word-backward", "word-forward"],
  "word-right": ["word-forward", "word-backward"],
  "line-left": ["line-start", "line-end"],
  "line-right": ["line-end", "line-start"],
};

export function isVertical(motion: CaretMotion): boolean {
  return motion === "up" || motion === "down" || motion === "page-up" || motion === "page-down";
}

/** What a motion to the left or right means in the direction of the row's paragraph. */
export function inTextOrder(motion: CaretMotion, row: Row): CaretMotion {
  return IN_TEXT_ORDER[motion]?.[row.line.rtl ? 1 : 0] ?? motion;
}

/** Where `motion` takes the caret. */
export function follow(motion: CaretMotion, from: Caret, around: Surroundings): Caret {
  const { text, flow, masked } = around;
  const { index } = from;
  const row = flow.rowOf(from);
  if ((motion === "left" || motion === "right") && row.isReordered) {
    return stepOnScreen(from, row, motion === "left" ? -1 : 1, flow);
  }
  const line = flow.frame.multiline ? row : { start: 0, end: text.length };
  const page = Math.max(1, Math.floor(flow.frame.bounds.height / flow.lineHeight) - 1);
  switch (inTextOrder(motion, row)) {
    case "backward":
      return before(previousGrapheme(text, index));
    case "forward":
      return before(nextGrapheme(text, index));
    case "word-backward":
      return before(masked ? 0 : previousWordStart(text, index));
    case "word-forward":
      if (masked) return after(text.length);
      return around.isMac ? after(nextWordEnd(text, index)) : before(nextWordStart(text, index));
    case "line-start":
      return before(line.start);
    case "line-end":
      return after(line.end);
    case "paragraph-start":
      return before(paragraphAt(text, index).start);
    case "paragraph-end":
      return after(paragraphAt(text, index).end);
    case "paragraph-up":
      return before(paragraphAt(text, Math.max(0, index - 1)).start);
    case "paragraph-down":
      return after(paragraphAt(text, index + 1).end);
    case "up":
      return stepRows(row, -1, 1, around);
    case "down":
      return stepRows(row, 1, 1, around);
    case "page-up":
      return stepRows(row, -1, page, around);
    case "page-down":
      return stepRows(row, 1, page, around);
    case "start":
      return before(0);
    default:
      return after(text.length);
  }
}

function before(index: number): Caret {
  return { index, upstream: false };
}

function after(index: number): Caret {
  return { index, upstream: true };
}

function stepOnScreen(from: Caret, row: Row, side: 1 | -1, flow: TextFlow): Caret {
  const beside = row.beside(from, side);
  if (beside) return beside;
  const step = side > 0 === row.line.rtl ? -1 : 1;
  const next = flow.rowBeside(row, step);
  return next ? next.edge(step > 0 === next.line.rtl ? 1 : -1) : from;
}

function stepRows(from: Row, step: 1 | -1, count: number, { flow, text, goalX }: Surroundings): Caret {
  let row: Row | undefined = from;
  for (let done = 0; row && done < count; done++) row = flow.rowBeside(row, step);
  return row?.caretAt(goalX) ?? (step < 0 ? before(0) : after(text.length));
}
