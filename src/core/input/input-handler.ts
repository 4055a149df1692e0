import type { Bounds } from "../geometry.js";
import type { TextRange } from "../text/text-system.js";

/** A selection. When `reversed`, the caret is at `start`. */
export interface TextSelection extends TextRange {
  readonly reversed: boolean;
}

/** What the platform's native field has to know about a text field. */
export interface TextFieldState {
  readonly text: string;
  readonly selection: TextSelection;
  /** The text that an input method is composing. */
  readonly marked?: TextRange;
  readonly multiline?: boolean;
  readonly password?: boolean;
  readonly readOnly?: boolean;
  readonly disabled?: boolean;
  readonly placeholder?: string;
  readonly name?: string;
  readonly autocomplete?: string;
  readonly inputMode?: "none" | "text" | "decimal" | "numeric" | "tel" | "search" | "email" | "url";
}

/** An edit that came from the keyboard, an input method, autofill or an assistive tool. */
export type TextEdit =
  /** Replaces `range`, ends any composition, and leaves the caret after `text`. */
  | { readonly type: "replace"; readonly range: TextRange; readonly text: string }
  /** Replaces `range` and marks `text` as being composed. `selection` counts in the text after the edit. */
  | { readonly type: "compose"; readonly range: TextRange; readonly text: string; readonly selection: TextRange }
  /** Ends the composition and keeps its text. */
  | { readonly type: "unmark" }
  | { readonly type: "select"; readonly selection: TextSelection }
  | { readonly type: "undo" | "redo" };

/** Makes a focusable element take text: see `handleInput`. Offsets are in UTF-16 units. */
export interface InputHandler {
  /** Called often, so it must be cheap. */
  state(): TextFieldState;
  edit(edit: TextEdit): void;
  /** The caret's place in the window, for the input method's candidate window. */
  caretBounds(): Bounds | undefined;
}
