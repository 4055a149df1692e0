import type {
  AppContext,
  Context,
  Entity,
  Focusable,
  FocusHandle,
  TextFieldState,
  TextRange,
  TextSelection,
  Window,
} from "../../core/index.js";
import { createState } from "../common/create-state.js";
import { bindInputKeys } from "./actions.js";
import { Session } from "./session.js";

/** What an {@link InputState} emits. */
export type InputEvent =
  /** The user changed the text, or `insert` or `clear` did. */
  | { readonly type: "Change"; readonly value: string }
  /** `secondary` is true with Cmd or Ctrl. */
  | { readonly type: "PressEnter"; readonly secondary: boolean }
  /** The field's own buttons and menu count as part of it. */
  | { readonly type: "Focus" | "Blur" };

/** The text, selection and history of an `Input`. */
export class InputState implements Focusable {
  /** Gives `cx.subscribe` the type of its events. It holds no value. */
  declare readonly emits: InputEvent;
  /** @internal */
  readonly session: Session;
  private initial: string | undefined;
  private validator: ((text: string) => string | undefined) | undefined;

  /** An empty single line. */
  constructor(window: Window, cx: Context<InputState>);
  /** @internal With the handle that `Input.trackFocus` was given. */
  constructor(window: Window, cx: Context<InputState>, focus: FocusHandle | undefined);
  constructor(window: Window, cx: Context<InputState>, focus: FocusHandle = cx.focusHandle()) {
    const session = new Session(cx, focus);
    this.session = session;
    bindInputKeys(cx);
    cx.onFocus(session.focus, window, () => session.keyboardChanged(true));
    cx.onBlur(session.focus, window, () => session.keyboardChanged(false));
    cx.onFocusIn(session.focus, window, () => cx.emit({ type: "Focus" }));
    cx.onFocusOut(session.focus, window, () => session.leave());
  }

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create(window: Window, cx: AppContext, configure?: (state: InputState) => unknown): Entity<InputState> {
    return createState<InputState>(cx, (own) => new InputState(window, own), configure);
  }

  /** What shows while the text is empty. */
  placeholder(text: string): this {
    this.session.settings.placeholder = checkText(text, "placeholder");
    return this;
  }

  /** The text to start with. */
  defaultValue(text: string): this {
    this.initial = checkText(text, "defaultValue");
    this.session.editor.reset(text);
    return this;
  }

  /** Makes this a password: it shows as dots, and cannot be copied. */
  masked(masked = arguments.length === 0): this {
    if (masked && this.session.editor.multiline) throw new Error("masked(): a multi-line input cannot be a password");
    this.session.settings.password = masked;
    return this;
  }

  /** Takes several lines, and is three rows high. With `false`, it is a single line again. */
  multiLine(multiLine = arguments.length === 0): this {
    const { editor, settings } = this.session;
    if (multiLine === editor.multiline) return this;
    if (multiLine) return this.rows(3);
    Object.assign(settings, { minRows: 1, maxRows: 1 });
    editor.multiline = false;
    editor.reset(editor.text);
    return this;
  }

  /** Takes several lines, and is `count` rows high. */
  rows(count: number): this {
    return this.autoGrow(count, count);
  }

  /** Takes several lines, and grows with them from `minRows` to `maxRows`, after which it scrolls. */
  autoGrow(minRows: number, maxRows: number): this {
    const { editor, settings } = this.session;
    if (!(Number.isInteger(minRows) && Number.isInteger(maxRows) && minRows >= 1 && maxRows >= minRows)) {
      throw new Error(`InputState: rows must be whole numbers from 1, the least first; got ${minRows} and ${maxRows}`);
    }
    if (settings.password) throw new Error("InputState: a password cannot have several lines");
    Object.assign(settings, { minRows, maxRows });
    editor.multiline = true;
    if (this.initial !== undefined && !this.session.edited) editor.reset(this.initial);
    return this;
  }

  /** In several lines, has Enter emit `PressEnter` and only Shift+Enter break the line, as in a chat. */
  submitOnEnter(submits = arguments.length === 0): this {
    this.session.settings.submitOnEnter = submits;
    return this;
  }

  /** Cuts what is typed or pasted so that the text has at most `length` UTF-16 units. */
  maxLength(length: number): this {
    if (!(length >= 0)) throw new Error(`maxLength(): expected a number from 0, got ${length}`);
    this.session.editor.maxLength = length;
    return this;
  }

  /** Refuses any edit after which the text fails `test`. The text can always be emptied. */
  accept(test: RegExp | ((text: string) => boolean)): this {
    this.session.editor.accepts = test instanceof RegExp ? (text): boolean => text.search(test) >= 0 : test;
    return this;
  }

  /** `check` returns what is wrong with the text, if anything. It shows once the user leaves or presses Enter. */
  validate(check: (text: string) => string | undefined): this {
    this.validator = check;
    return this;
  }

  /** The field's name, for autofill and password managers. */
  name(name: string): this {
    this.session.settings.name = name;
    return this;
  }

  /** What the browser may fill in, as in HTML: "email", "current-password". */
  autocomplete(token: string): this {
    this.session.settings.autocomplete = token;
    return this;
  }

  /** Which on-screen keyboard to show. */
  inputMode(mode: TextFieldState["inputMode"]): this {
    this.session.settings.inputMode = mode;
    return this;
  }

  /** The text. */
  value(): string {
    return this.session.editor.text;
  }

  /** What `validate` finds wrong with the text now. */
  error(): string | undefined {
    return this.validator?.(this.value()) || undefined;
  }

  /** The selection, in UTF-16 offsets. It is empty where there is only a caret. */
  selection(): TextSelection {
    return this.session.editor.selection;
  }

  /** Whether an input method is composing. */
  isComposing(): boolean {
    return this.session.editor.marked !== undefined;
  }

  /** Replaces the text and forgets its history. It emits no `Change`, and skips `accept` and `maxLength`. */
  setValue(text: string, window: Window, _cx?: AppContext): void {
    const { session } = this;
    session.editor.reset(checkText(text, "setValue"));
    this.initial = undefined;
    session.edited = session.finished = false;
    session.change(() => {}, window.focused() === session.focus);
  }

  /** Changes the placeholder of an input that is shown. */
  setPlaceholder(text: string, _window?: Window, _cx?: AppContext): void {
    this.placeholder(text).session.cx.notify();
  }

  /** Replaces the selection as if the user had pasted `text`. */
  insert(text: string, _window?: Window, _cx?: AppContext): void {
    this.session.change((editor) => editor.replace(editor.selection, checkText(text, "insert"), "other"));
  }

  /** Empties the text as the clear button does: it emits `Change`, and can be undone. */
  clear(_window?: Window, _cx?: AppContext): void {
    this.session.change((editor) => editor.replace({ start: 0, end: editor.text.length }, "", "other"));
  }

  /** Selects `range`, or puts the caret there if it is empty. Its ends move back to the start of their grapheme. */
  setSelection(range: TextRange, _window?: Window, _cx?: AppContext): void {
    if (!(range.start <= range.end)) {
      throw new Error(
        `setSelection(): expected a start that is not after the end, got ${range.start} and ${range.end}`,
      );
    }
    this.session.change((editor) => editor.select(range));
  }

  /** Selects all the text. */
  selectAll(window: Window, cx: AppContext): void {
    this.setSelection({ start: 0, end: this.value().length }, window, cx);
  }

  /** The handle that has the focus while the user types here. */
  focusHandle(_cx?: AppContext): FocusHandle {
    return this.session.focus;
  }

  /** Moves the focus here. */
  focus(window: Window, _cx?: AppContext): void {
    window.focus(this.session.focus);
  }
}

function checkText(text: string, call: string): string {
  if (typeof text !== "string") throw new Error(`${call}(): expected a string, got ${String(text)}`);
  return text;
}
