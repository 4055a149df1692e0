import { type Bounds, clamp } from "../../../core/geometry.js";
import type { InputHandler, TextFieldState, TextSelection } from "../../../core/input/input-handler.js";
import type { TextRange } from "../../../core/text/text-system.js";
import { activeElementNear } from "../dom.js";
import { changeAt, findChange, isInsidePair, type TextChange } from "./text-diff.js";

/** Browsers lay out a field's whole value on every key, so of a longer text it gets the part around the caret. */
const MAX_LENGTH = 20_000;
/** The part moves when the caret comes this near to its edge. */
const MIN_CONTEXT = 2000;

/** A real `<input>` or `<textarea>` that holds a text field's content, and turns what happens to it into edits. */
export class NativeField {
  /** The core's state that the element shows. Undefined once the element has changed by itself. */
  private shown: TextFieldState | undefined;
  /** The element's value and selection as last seen. */
  private value = "";
  private selection: TextSelection = { start: 0, end: 0, reversed: false };
  /** Where `value` starts in the whole text. */
  private offset = 0;
  private place = "";
  private composition:
    | { readonly handler: InputHandler; text: string; range?: TextRange; isMarked?: boolean }
    | undefined;

  constructor(readonly element: HTMLInputElement | HTMLTextAreaElement) {}

  /** The handler that a composition under way began with. It hears the end even if the focus has moved on. */
  get composingFor(): InputHandler | undefined {
    return this.composition?.handler;
  }

  /** Brings the element up to date. What the browser changed and has yet to report is left alone. */
  show(state: TextFieldState): void {
    const { element, shown, composition } = this;
    const { text, selection } = state;
    if (composition) {
      // Any write would break the composition, so there is none unless the app has ended it or changed the text.
      const isIntact = this.partOf(text, this.value.length) === this.value && !(composition.isMarked && !state.marked);
      composition.isMarked = state.marked !== undefined;
      if (isIntact) return;
      this.stopComposing();
      element.value = "";
    } else if (shown?.text === text && sameSelection(shown.selection, selection)) return;

    this.shown = state;
    this.chooseOffset(state);
    const length = MAX_LENGTH - (isInsidePair(text, this.offset + MAX_LENGTH) ? 1 : 0);
    this.value = this.partOf(text, length);
    if (element.value !== this.value) element.value = this.value;
    const inPart = (at: number): number => clamp(at - this.offset, 0, this.value.length);
    this.selection = { start: inPart(selection.start), end: inPart(selection.end), reversed: selection.reversed };
    this.restoreSelection();
  }

  /** Undoes the selecting that browsers do on focus. Safari would focus an unfocused field for it. */
  restoreSelection(): void {
    const { start, end, reversed } = this.selection;
    if (
      this.composition ||
      activeElementNear(this.element) !== this.element ||
      sameSelection(this.readSelection(), this.selection)
    )
      return;
    this.element.setSelectionRange(start, end, reversed ? "backward" : "forward");
  }

  /** The element has changed in a way that the next {@link show} must overwrite. */
  invalidate(): void {
    this.shown = undefined;
  }

  /** Reports a caret that an on-screen keyboard, an assistive tool or a key without a binding has moved. */
  reportSelection(handler: InputHandler): void {
    const selection = this.readSelection();
    if (this.composition || sameSelection(selection, this.selection) || this.element.value !== this.value) return;
    this.selection = selection;
    this.shown = undefined;
    handler.edit({ type: "select", selection: { ...this.inWholeText(selection), reversed: selection.reversed } });
  }

  /** Reports how the value has changed. Reading the result works for every keyboard, whatever events it sends. */
  reportInput(handler: InputHandler): void {
    const { value: before, selection: oldSelection, composition } = this;
    const after = this.element.value;
    const selection = this.readSelection();
    const composed = composition && this.findComposed(before, after, composition.text, selection.end);
    const change = composed ?? findChange(before, after, oldSelection, selection.end);
    const { text } = change;
    // The true selection may reach beyond the part that the element holds.
    const isSelection = change.range.start === oldSelection.start && change.range.end === oldSelection.end;
    const { start, end } = (isSelection && this.shown?.selection) || this.inWholeText(change.range);
    this.offset = start - change.range.start;
    this.value = after;
    this.selection = selection;
    this.shown = undefined;
    if (composition) {
      composition.range = composed && { start: change.range.start, end: change.range.start + text.length };
      composition.isMarked = false;
    }

    const range = { start, end };
    if (composed && text) handler.edit({ type: "compose", range, text, selection: this.inWholeText(selection) });
    else if (text || start < end) handler.edit({ type: "replace", range, text });
  }

  startComposition(handler: InputHandler): void {
    this.composition = { handler, text: "" };
  }

  updateComposition(text: string): void {
    if (this.composition) this.composition.text = text;
  }

  endComposition(): void {
    const handler = this.composingFor;
    if (!handler) return;
    // Firefox reports the final text only after this event.
    if (this.element.value !== this.value) this.reportInput(handler);
    this.stopComposing();
    handler.edit({ type: "unmark" });
  }

  /** Puts the element on `area`, within the box that lies on `field`. */
  moveTo(area: Bounds, field: Bounds): void {
    const [left, top, width, height] = [area.x - field.x, area.y - field.y, area.width, area.height].map(
      (n) => `${n}px`,
    );
    const place = left + top + width + height;
    if (place !== this.place) Object.assign(this.element.style, { left, top, width, height });
    this.place = place;
  }

  private stopComposing(): void {
    this.composition = this.shown = undefined;
  }

  /** The edit that put the composed `text` in place. Android keyboards also compose over words that are there. */
  private findComposed(before: string, after: string, text: string, caret: number): TextChange | undefined {
    const starts = [this.composition?.range?.start, this.selection.start, after.lastIndexOf(text, caret)];
    for (const start of starts) {
      if (start === undefined || caret < start || caret > start + text.length) continue;
      const change = changeAt(before, after, { start, end: before.length - (after.length - start - text.length) });
      if (change?.text === text) return change;
    }
    return undefined;
  }

  private chooseOffset({ text, selection }: TextFieldState): void {
    const caret = selection.reversed ? selection.start : selection.end;
    const hasContext = caret - this.offset >= MIN_CONTEXT && this.offset + MAX_LENGTH - caret >= MIN_CONTEXT;
    const offset = clamp(hasContext ? this.offset : caret - MAX_LENGTH / 2, 0, text.length - MAX_LENGTH);
    this.offset = isInsidePair(text, offset) ? offset + 1 : offset;
  }

  /** Line breaks that the element would drop become spaces, so that offsets stay true. */
  private partOf(text: string, length: number): string {
    const dropped = this.element.localName === "input" ? /[\r\n]/g : /\r/g;
    return text.slice(this.offset, this.offset + length).replace(dropped, " ");
  }

  private inWholeText({ start, end }: TextRange): TextRange {
    return { start: start + this.offset, end: end + this.offset };
  }

  private readSelection(): TextSelection {
    const { selectionStart, selectionEnd, selectionDirection } = this.element;
    return { start: selectionStart ?? 0, end: selectionEnd ?? 0, reversed: selectionDirection === "backward" };
  }
}

function sameSelection(first: TextSelection, second: TextSelection): boolean {
  const sameRange = first.start === second.start && first.end === second.end;
  return sameRange && (first.start === first.end || first.reversed === second.reversed);
}
