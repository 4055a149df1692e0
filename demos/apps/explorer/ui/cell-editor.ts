import {
  Button,
  type Context,
  type Entity,
  Input,
  InputState,
  type IntoElement,
  openDialog,
  type Window,
} from "gpui-canvas";
import { CancelEdit, CommitEdit } from "../actions.js";
import type { CsvDocument } from "../document.js";
import { makeEdits } from "./editing.js";

/** A cell, by its record and column. */
export interface Place {
  readonly record: number;
  readonly column: number;
}

/** The keyboard has ended an edit, and the selection should move by so much. */
interface Finished {
  readonly rows: number;
  readonly columns: number;
}

/** Edits one cell: in place, or in a dialog if it has several lines. */
export class CellEditor {
  declare readonly emits: Finished;
  /** The cell that shows the input. */
  place: Place | undefined;
  private readonly line: Entity<InputState>;
  private readonly lines: Entity<InputState>;

  constructor(
    private readonly document: Entity<CsvDocument>,
    private readonly window: Window,
    private readonly cx: Context<CellEditor>,
  ) {
    this.line = cx.new((own) => new InputState(window, own));
    this.lines = cx.new((own) => new InputState(window, own).autoGrow(4, 12));
    cx.subscribe(this.line, (_editor, _line, event) => {
      if (event.type === "PressEnter") this.finish({ rows: 1, columns: 0 });
      // Switching to another window blurs too, but the edit should still be there on return.
      else if (event.type === "Blur" && window.isActive()) this.commit();
    });
  }

  /** Starts with the cell's text selected, or with what was `typed` in its place. */
  start(place: Place, typed?: string): void {
    const { window, cx } = this;
    const text = typed ?? this.textAt(place);
    if (/[\r\n]/.test(text)) {
      this.startInDialog(place);
      return;
    }
    this.place = place;
    this.line.update(cx, (input, own) => {
      input.setValue(typed ? "" : text, window, own);
      if (typed) input.insert(typed, window, own);
      else input.selectAll(window, own);
      input.focus(window);
    });
    cx.notify();
  }

  startInDialog(place: Place): void {
    const { window, cx, lines } = this;
    lines.update(cx, (input, own) => input.setValue(this.textAt(place), window, own));
    // The input may have changed the line ends, which is no edit.
    const initial = lines.read(cx).value();
    const handle = openDialog(window, cx, (dialog) => {
      const apply = (): void => {
        const text = lines.read(cx).value();
        if (text === initial || makeEdits(this.document.read(cx), [{ ...place, text }], window, cx)) dialog.close();
      };
      return dialog
        .title(`Edit ${this.nameOf(place)}`)
        .initialFocus(lines.read(cx).focusHandle())
        .child(new Input(lines).ariaLabel(this.nameOf(place)))
        .footer(
          new Button("cancel")
            .label("Cancel")
            .outline()
            .onClick(() => dialog.close()),
          new Button("apply").label("Apply").primary().onClick(apply),
        );
    });
    cx.onRelease(() => handle.close());
  }

  /** Whether something has been typed that the document does not have yet. */
  hasDraft(): boolean {
    return this.place !== undefined && this.line.read(this.cx).value() !== this.textAt(this.place);
  }

  /** Keeps what was typed. If the file cannot hold it, the input stays and the result is false. */
  commit(): boolean {
    const { place, window, cx } = this;
    if (!place) return true;
    const edit = { ...place, text: this.line.read(cx).value() };
    if (this.hasDraft() && !makeEdits(this.document.read(cx), [edit], window, cx)) return false;
    this.place = undefined;
    cx.notify();
    return true;
  }

  /** Commits, and gives the keyboard back to the table. */
  finish(move: Finished = { rows: 0, columns: 0 }): void {
    if (this.place && this.commit()) this.cx.emit(move);
  }

  renderInput(place: Place): IntoElement {
    return new Input(this.line)
      .appearance(false)
      .keyContext("CellEditor")
      .ariaLabel(this.nameOf(place))
      .onAction(CommitEdit, (move) => this.finish(move))
      .onAction(CancelEdit, () => {
        this.place = undefined;
        this.cx.notify();
        this.cx.emit({ rows: 0, columns: 0 });
      });
  }

  private textAt({ record, column }: Place): string {
    return this.document.read(this.cx).sheet.cell(record, column);
  }

  private nameOf({ column }: Place): string {
    return this.document.read(this.cx).sheet.data.fields[column].name;
  }
}
