import {
  type Bounds,
  type Context,
  type Entity,
  type FocusHandle,
  ScrollHandle,
  type TextFieldState,
} from "../../core/index.js";
import { Blink } from "./caret.js";
import { Editor } from "./editor.js";
import type { InputState } from "./input-state.js";
import { CARET_WIDTH, TextFlow, type TextFrame } from "./text-flow.js";

/** How an `InputState` was set up. */
export interface Settings {
  placeholder?: string;
  password: boolean;
  minRows: number;
  maxRows: number;
  submitOnEnter: boolean;
  name?: string;
  autocomplete?: string;
  inputMode?: TextFieldState["inputMode"];
}

/** All that the parts of one input share, behind the public face of `InputState`. */
export class Session {
  readonly editor: Editor;
  readonly blink: Entity<Blink>;
  readonly scrollHandle = new ScrollHandle();
  readonly settings: Settings = { password: false, minRows: 1, maxRows: 1, submitOnEnter: false };
  /** Whether a password is shown as plain text. */
  revealed = false;
  /** Whether the user has changed the text, and whether they have then left it or pressed Enter. */
  edited = false;
  finished = false;
  /** Whether a finger made the selection, so that its handles and edit bar show. */
  touched = false;
  /** Counts the times that the caret had to be scrolled into view, and the last of them that was done. */
  revealsAsked = 0;
  revealsDone = 0;
  private hasKeyboard = false;
  private knownFlow: TextFlow | undefined;

  constructor(
    readonly cx: Context<InputState>,
    readonly focus: FocusHandle,
  ) {
    this.editor = new Editor(() => cx.now());
    this.blink = cx.new<Blink>((own) => new Blink(own));
  }

  get masked(): boolean {
    return this.settings.password && !this.revealed;
  }

  /** The layout of the text as it is now, once it has been shown. */
  get flow(): TextFlow | undefined {
    this.knownFlow?.update(this.shownText);
    return this.knownFlow;
  }

  private get shownText(): string {
    const { text } = this.editor;
    return this.masked ? "•".repeat(text.length) : text;
  }

  layOut(frame: TextFrame): TextFlow {
    this.knownFlow ??= new TextFlow(frame);
    this.knownFlow.update(this.shownText, frame);
    return this.knownFlow;
  }

  /** Runs an edit or a move of the user's, then shows and reports it. */
  change(work: (editor: Editor) => void, reveals = true): void {
    const { editor, cx } = this;
    const { text } = editor;
    work(editor);
    if (reveals) this.revealsAsked++;
    if (this.hasKeyboard) this.blink.update(cx, (blink) => blink.restart());
    cx.notify();
    if (editor.text === text) return;
    this.edited = true;
    this.touched = false;
    cx.emit({ type: "Change", value: editor.text });
  }

  /** The text itself got or lost the keyboard. */
  keyboardChanged(hasKeyboard: boolean): void {
    this.hasKeyboard = hasKeyboard;
    if (hasKeyboard) {
      this.change(() => {}, !this.editor.multiline && !this.editor.hasSelection);
      return;
    }
    this.touched = false;
    this.change((editor) => editor.endComposition(), false);
    this.blink.update(this.cx, (blink) => blink.stop());
  }

  /** The focus has left the text, and the field's own buttons and menu. */
  leave(): void {
    this.finished ||= this.edited;
    if (this.knownFlow && !this.editor.multiline) this.knownFlow.scroll = 0;
    this.cx.notify();
    this.cx.emit({ type: "Blur" });
  }

  pressEnter(secondary: boolean): void {
    this.finished = true;
    this.cx.notify();
    this.cx.emit({ type: "PressEnter", secondary });
  }

  caretBounds(caret = this.editor.caret): Bounds | undefined {
    const { flow } = this;
    if (!flow) return undefined;
    const { x, y } = flow.pointOf(caret);
    const { origin, lineHeight } = flow;
    const height = Math.min(lineHeight, Math.round(flow.frame.style.fontSize * 1.25));
    return { x: origin.x + x, y: origin.y + y + (lineHeight - height) / 2, width: CARET_WIDTH, height };
  }
}
