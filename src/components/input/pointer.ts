import { clamp, type Point, type TextRange, type Window } from "../../core/index.js";
import { paragraphAt, wordAt } from "./boundaries.js";
import type { Caret } from "./editor.js";
import type { Session } from "./session.js";
import type { TextFlow } from "./text-flow.js";

/** Each millisecond, the text scrolls by this share of the pointer's distance from it. */
const SCROLL_RATE = 0.015;
const MAX_FRAME_MS = 50;

/** What one, two and three clicks select. */
export type Unit = "caret" | "word" | "paragraph";

interface Hit extends TextRange {
  readonly caret: Caret;
}

/** A position in the window, in the text's local coordinates, which the functions below take. */
export function textPosition({ flow }: Session, position: Point): Point {
  return flow?.frame.space.toLocal(position) ?? position;
}

function hitAt(session: Session, flow: TextFlow, position: Point, unit: Unit): Hit {
  const { text, multiline } = session.editor;
  const { origin } = flow;
  const point = { x: position.x - origin.x, y: position.y - origin.y };
  const row = flow.rowAt(point);
  const isBelow = multiline && point.y >= flow.extent + flow.lineHeight / 2;
  const isAbove = multiline && point.y < -flow.lineHeight / 2;
  const caret = isBelow || isAbove ? { index: isBelow ? text.length : 0, upstream: isBelow } : row.caretAt(point.x);
  if (unit === "caret") return { start: caret.index, end: caret.index, caret };
  const isWord = unit === "word" && !session.masked;
  return { ...(isWord ? wordAt(text, row.characterAt(point.x)) : paragraphAt(text, caret.index)), caret };
}

export function isOverText({ flow }: Session, position: Point): boolean {
  if (!flow) return false;
  const point = { x: position.x - flow.origin.x, y: position.y - flow.origin.y };
  const row = flow.rowAt(point);
  return point.x >= row.x && point.x < row.x + row.line.width;
}

/** Selects from `anchor`, or else afresh, to the unit at `position`. Returns the anchor. */
export function selectAt(session: Session, position: Point, unit: Unit, anchor?: TextRange): TextRange | undefined {
  const { flow } = session;
  if (!flow) return undefined;
  const hit = hitAt(session, flow, position, unit);
  const from = anchor ?? hit;
  const backwards = hit.start < from.start;
  const edge = { index: backwards ? hit.start : Math.max(hit.end, from.end), upstream: !backwards };
  session.change(
    (editor) => editor.moveTo(unit === "caret" ? hit.caret : edge, backwards ? from.end : from.start),
    false,
  );
  return from;
}

/** Extends the selection from `anchor` while the button is held, and scrolls while the pointer is outside the text. */
export function dragSelection(
  session: Session,
  window: Window,
  unit: Unit,
  anchor: TextRange,
  grab: Point = { x: 0, y: 0 },
): void {
  const { cx, editor, scrollHandle } = session;
  let pointer: Point | undefined;
  let scrolledAt: number | undefined;
  const extend = (): number => {
    const bounds = session.flow?.frame.bounds;
    if (!pointer || !bounds || cx.entity().released) return 0;
    const { x, y } = pointer;
    const { multiline } = editor;
    // The selection ends just outside the view, rather than in text that has yet to scroll in.
    const inside = multiline
      ? { x, y: clamp(y, bounds.y - 12, bounds.y + bounds.height + 12) }
      : { x: clamp(x, bounds.x - 12, bounds.x + bounds.width + 12), y };
    selectAt(session, inside, unit, anchor);
    return multiline
      ? y - clamp(y, bounds.y, bounds.y + bounds.height)
      : x - clamp(x, bounds.x, bounds.x + bounds.width);
  };
  const scroll = (): void => {
    const elapsed = clamp(cx.now() - (scrolledAt ?? 0), 1, MAX_FRAME_MS);
    const distance = extend() * SCROLL_RATE * elapsed;
    const moved = editor.multiline ? scrollHandle.scrollBy(0, distance) : session.flow?.scrollBy(distance);
    scrolledAt = moved ? cx.now() : undefined;
    if (moved) window.onNextFrame(scroll);
  };
  window.capturePointer({
    cursor: "text",
    onMove({ position }): void {
      const { x, y } = textPosition(session, position);
      pointer = { x: x - grab.x, y: y - grab.y };
      if (extend() === 0 || scrolledAt !== undefined) return;
      scrolledAt = cx.now();
      window.onNextFrame(scroll);
    },
    onEnd(): void {
      pointer = undefined;
    },
  });
}
