import { clamp, type TextEdit, type TextRange, type TextSelection } from "../../core/index.js";
import { nextGrapheme, snapToGrapheme } from "./boundaries.js";
import { type EditKind, History } from "./history.js";

/** A place for the caret. One offset has two places where a line wraps and where the direction changes. */
export interface Caret {
  readonly index: number;
  /** Whether it keeps to the character before it. */
  readonly upstream: boolean;
}

/** A text with its selection, composition and history. It knows nothing of how the text is shown. */
export class Editor {
  text = "";
  anchor = 0;
  caret: Caret = { index: 0, upstream: false };
  marked: TextRange | undefined;
  /** The x that moves up and down aim for. */
  goalX: number | undefined;
  multiline = false;
  maxLength = Infinity;
  accepts: ((text: string) => boolean) | undefined;
  private history = new History();

  constructor(private readonly now: () => number) {}

  get selection(): TextSelection {
    const { anchor, caret } = this;
    return { start: Math.min(anchor, caret.index), end: Math.max(anchor, caret.index), reversed: caret.index < anchor };
  }

  get hasSelection(): boolean {
    return this.anchor !== this.caret.index;
  }

  /** Starts afresh with `text`, the caret at its end. */
  reset(text: string): void {
    this.text = this.withAllowedBreaks(text);
    this.history = new History();
    this.marked = undefined;
    this.place(this.text.length, this.text.length);
  }

  /** Moves the caret, and the selection's other end too unless `anchor` is given. */
  moveTo({ index, upstream }: Caret, anchor = index): void {
    this.endComposition();
    this.history.endStep();
    this.place(snapToGrapheme(this.text, anchor), snapToGrapheme(this.text, index), upstream);
  }

  select({ start, end }: TextRange, reversed = false): void {
    this.moveTo({ index: reversed ? start : end, upstream: !reversed && start < end }, reversed ? end : start);
  }

  /** Replaces `range` with as much of `text` as the rules allow, and ends any composition. */
  replace(range: TextRange, text: string, kind: EditKind): void {
    const { marked } = this;
    const { start, end } = this.within(range);
    let inserted = this.withAllowedBreaks(text);
    const room = Math.max(0, this.maxLength - (this.text.length - (end - start)));
    if (inserted.length > room) inserted = inserted.slice(0, snapToGrapheme(inserted, room));
    const result = this.text.slice(0, start) + inserted + this.text.slice(end);
    this.marked = undefined;
    if (result === "" || (this.accepts?.(result) ?? true)) {
      if (inserted || start < end) this.splice({ start, end }, inserted, marked ? "compose" : kind);
    } else if (marked) this.splice(marked, "", "compose");
    if (marked) this.history.endStep();
  }

  apply(edit: TextEdit): void {
    if (edit.type === "replace") {
      const { start, end } = edit.range;
      const isKey = edit.text !== "\n" && nextGrapheme(edit.text, 0) === edit.text.length;
      this.replace(edit.range, edit.text, edit.text === "" && start < end ? "delete" : isKey ? "type" : "other");
    } else if (edit.type === "compose") this.compose(this.within(edit.range), edit.text, edit.selection);
    else if (edit.type === "select") this.select(edit.selection, edit.selection.reversed);
    else if (edit.type === "unmark") this.endComposition();
    else if (edit.type === "undo") this.undo();
    else this.redo();
  }

  /** Keeps what was composed, which only now has to follow the rules. */
  endComposition(): void {
    const { marked, text, anchor, caret } = this;
    if (!marked) return;
    this.replace(marked, text.slice(marked.start, marked.end), "compose");
    if (this.text === text) this.place(anchor, caret.index);
  }

  private compose(range: TextRange, text: string, selection: TextRange): void {
    const inserted = this.withAllowedBreaks(text);
    this.splice(range, inserted, "compose");
    this.marked = inserted ? { start: range.start, end: range.start + inserted.length } : undefined;
    if (!inserted) this.history.endStep();
    const { start, end } = this.within(selection);
    this.place(start, end);
  }

  private undo(): void {
    this.endComposition();
    const step = this.history.undo();
    if (!step) return;
    this.text = this.text.slice(0, step.start) + step.removed + this.text.slice(step.start + step.inserted.length);
    this.select(step.selectionBefore, step.selectionBefore.reversed);
  }

  private redo(): void {
    this.endComposition();
    const step = this.history.redo();
    if (step) this.write(step.start, step.start + step.removed.length, step.inserted);
  }

  private splice({ start, end }: TextRange, inserted: string, kind: EditKind): void {
    const step = { start, removed: this.text.slice(start, end), inserted, selectionBefore: this.selection };
    this.history.record(step, kind, this.now());
    this.write(start, end, inserted);
  }

  private write(start: number, end: number, inserted: string): void {
    this.text = this.text.slice(0, start) + inserted + this.text.slice(end);
    // What was inserted may have joined the grapheme after it.
    const after = start + inserted.length;
    const index = snapToGrapheme(this.text, after) === after ? after : nextGrapheme(this.text, after);
    this.place(index, index);
  }

  private place(anchor: number, index: number, upstream = !/[ \t]/.test(this.text.charAt(index - 1))): void {
    this.anchor = anchor;
    this.caret = { index, upstream };
    this.goalX = undefined;
  }

  private within({ start, end }: TextRange): TextRange {
    const from = clamp(start, 0, this.text.length);
    return { start: from, end: clamp(end, from, this.text.length) };
  }

  private withAllowedBreaks(text: string): string {
    const unified = text.replace(/\r\n?|[\u2028\u2029]/g, "\n");
    if (this.multiline) return unified;
    let end = unified.length;
    while (unified[end - 1] === "\n") end--;
    return unified.slice(0, end).replaceAll("\n", " ");
  }
}
