import { Eye, EyeOff, X } from "lucide";
import {
  type App,
  type ElementId,
  Entity,
  type FocusHandle,
  type IntoElement,
  type Listener,
  localEvent,
  type MouseDownEvent,
  type Theme,
  type Window,
} from "../../core/index.js";
import { type Div, hFlex } from "../../elements/index.js";
import { type FieldStatus, FormControl } from "../common/field-control.js";
import { CONTROL, DISABLED_OPACITY } from "../common/look.js";
import { reportRejection } from "../common/thenables.js";
import type { BuildMenu } from "../menu/popup-menu.js";
import { Scrollbar } from "../scroll/scrollbar.js";
import { ScrollbarState } from "../scroll/scrollbar-state.js";
import type { DocumentHighlighter, InputHighlighter } from "./code.js";
import { editMenu } from "./edit-commands.js";
import { InputState } from "./input-state.js";
import { inputHandler, listenToKeys } from "./keyboard.js";
import { fieldButton, frameField, lineHeightOf } from "./look.js";
import { dragSelection, isOverText, selectAt, textPosition } from "./pointer.js";
import type { Session } from "./session.js";
import { TextElement } from "./text-element.js";

/** Connects a state to the `Input` that showed it last. */
class Link {
  input: Input | undefined;
  text: string | undefined;
}

/** A text field of one line or several. Its styles, listeners and ARIA states go to the field itself. */
export class Input extends FormControl {
  private readonly source: Entity<InputState> | undefined;
  private text: string | undefined;
  private hint: string | undefined;
  private leading: IntoElement;
  private trailing: IntoElement;
  private changeListener: Listener<string> | undefined;
  private enterListener: Listener<string> | undefined;
  private isCleanable = false;
  private hasMaskToggle = false;
  private hasAppearance = true;
  private isReadOnly = false;
  private hasLineNumbers = false;
  private highlighter: InputHighlighter | undefined;
  private documentHighlighter: DocumentHighlighter | undefined;
  private tracked: FocusHandle | undefined;
  private menu: BuildMenu | undefined;

  /** Shows `state`. Given an id instead, it keeps a single-line state of its own. */
  constructor(state: Entity<InputState> | ElementId) {
    super();
    if (state instanceof Entity) {
      this.source = state;
      this.elementId = `input-${state.entityId}`;
    } else if (typeof state === "string" || typeof state === "number") this.elementId = state;
    else throw new Error("new Input(): expected an id, or the entity from cx.new((cx) => new InputState(window, cx))");
  }

  /** The text to show. With `onChange` it is the truth each time the view renders; without, each time it changes. */
  value(text: string): this {
    this.text = text;
    return this;
  }

  /** What shows while the text is empty, in place of the state's. */
  placeholder(text: string): this {
    this.hint = text;
    return this;
  }

  /** The user changed the text. */
  onChange(listener: Listener<string>): this {
    this.changeListener = listener;
    return this;
  }

  /** The user pressed Enter. The listener gets the text. */
  onPressEnter(listener: Listener<string>): this {
    this.enterListener = listener;
    return this;
  }

  /** An icon, a text or a control before the text. */
  prefix(content: IntoElement): this {
    this.leading = content;
    return this;
  }

  /** An icon, a text or a control after the text. */
  suffix(content: IntoElement): this {
    this.trailing = content;
    return this;
  }

  /** Shows a button that empties the text. */
  cleanable(cleanable = arguments.length === 0): this {
    this.isCleanable = cleanable;
    return this;
  }

  /** Shows a button that reveals a password. */
  maskToggle(shown = arguments.length === 0): this {
    this.hasMaskToggle = shown;
    return this;
  }

  /** With `false`, leaves out the border, fill, ring, padding, height and text size, for a search row or a cell. */
  appearance(styled = true): this {
    this.hasAppearance = styled;
    return this;
  }

  /** The text can be selected and copied, but not changed. */
  readOnly(readOnly = arguments.length === 0): this {
    this.isReadOnly = readOnly;
    return this;
  }

  /** Numbers the lines of a multi-line input, on its left. */
  lineNumbers(shown = arguments.length === 0): this {
    this.hasLineNumbers = shown;
    return this;
  }

  /** Colours the text. `highlighter` is asked about each line that is in or near the view. */
  highlight(highlighter: InputHighlighter | undefined): this {
    this.highlighter = highlighter;
    return this;
  }

  /** Colours the text by rules that span lines. `highlighter` is asked about each part that is in or near the view. */
  highlightDocument(highlighter: DocumentHighlighter | undefined): this {
    this.documentHighlighter = highlighter;
    return this;
  }

  /** Ties `handle` to an input that keeps its own state. An `InputState` has its `focusHandle()`. */
  override trackFocus(handle: FocusHandle): this {
    this.tracked = handle;
    return this;
  }

  /** Replaces the menu of Cut, Copy, Paste and Select all. */
  override contextMenu(build: BuildMenu): this {
    this.menu = build;
    return this;
  }

  /** Tells a `Field` whether there is text, and what the state's `validate` says. */
  fieldStatus(cx: App): FieldStatus {
    const isControlled = this.text !== undefined && this.changeListener !== undefined;
    const own = isControlled ? undefined : this.linkedState(cx);
    const state = this.source?.read(cx) ?? (own instanceof InputState ? own : undefined);
    const text = state?.value() ?? this.text ?? "";
    return { empty: text.trim() === "", value: text, error: state?.error(), finished: state?.session.finished };
  }

  /** Builds the field. */
  render(window: Window, cx: App): IntoElement {
    const state = this.connect(window, cx);
    const { session } = state;
    const { isDisabled: disabled, isReadOnly: readOnly } = this;
    const access = { disabled, readOnly, placeholder: this.hint ?? session.settings.placeholder };
    const error = session.finished ? state.error() : undefined;
    const invalid = this.isInvalid || error !== undefined;
    const hasFocus = !disabled && session.focus.containsFocused(window);
    const align = window.resolveStyle(this).textAlign ?? "start";
    const { highlighter, documentHighlighter } = this;
    const look = { align, lineNumbers: this.hasLineNumbers, highlighter, documentHighlighter };
    const theme = cx.theme();
    if (look.lineNumbers && !session.editor.multiline) {
      throw new Error("lineNumbers(): the input has one line; call multiLine() on its InputState");
    }

    const field = hFlex()
      .role("textbox")
      .aria({
        invalid: invalid || undefined,
        description: error,
        disabled: disabled || undefined,
        readOnly: readOnly || undefined,
      })
      .keyContext(`Input mode=${session.editor.multiline ? "multi" : "single"}`)
      .handleInput(inputHandler(session, access))
      .wFull()
      .minW0()
      .gap(CONTROL[this.componentSize].gap);
    if (this.hasAppearance) this.dress(field, session, theme, invalid);
    if (session.editor.multiline) field.itemsStart().forwardScroll(session.scrollHandle);
    if (disabled) field.opacity(DISABLED_OPACITY).cursorNotAllowed();
    else {
      listenToKeys(field, session, access);
      this.listenToPointer(field, session);
      field.contextMenu(this.menu ?? editMenu(session, readOnly));
    }
    return field
      .refine(this)
      .child(adornment("prefix", this.leading, theme))
      .child(new TextElement(session, access, look, hasFocus).id("text"))
      .children(disabled ? [] : this.buttons(state, theme))
      .child(adornment("suffix", this.trailing, theme))
      .child(session.editor.multiline && scrollbar(session, window, cx))
      .children(this.childElements);
  }

  private connect(window: Window, cx: App): InputState {
    const entity =
      this.source ??
      window.useKeyedState<InputState>("state", cx, (_, own) => new InputState(window, own, this.tracked));
    const link = window
      .useKeyedState<Link>(entity.entityId, cx, (_, own) => {
        own.subscribe(entity, ({ input }, _entity, event) => {
          if (event.type === "Change") reportRejection(cx, input?.changeListener?.(event.value, window, cx));
          else if (event.type === "PressEnter")
            reportRejection(cx, input?.enterListener?.(entity.read(cx).value(), window, cx));
        });
        return new Link();
      })
      .read(cx);
    const state = entity.read(cx);
    if (this.fieldLink) this.fieldLink.own = entity;
    const { text, tracked } = this;
    if (tracked && tracked !== state.focusHandle()) {
      throw new Error("trackFocus(): an input keeps one handle for life; use its InputState's focusHandle()");
    }
    const isDue = text !== link.text || (link.input !== this && this.changeListener !== undefined);
    link.input = this;
    link.text = text;
    if (isDue && text !== undefined && text !== state.value()) {
      // The caret keeps its distance from the end, as suits a listener that reformats what is typed.
      const fromEnd = state.value().length - state.selection().end;
      state.setValue(text, window, cx);
      const index = Math.max(0, state.value().length - fromEnd);
      state.session.editor.select({ start: index, end: index });
    }
    return state;
  }

  private dress(field: Div, session: Session, theme: Theme, invalid: boolean): void {
    const metrics = CONTROL[this.componentSize];
    frameField(field, theme, invalid)
      .px(metrics.paddingX)
      .textColor(theme.foreground)
      .textSize(metrics.textSize)
      .ligatures(false)
      .lineHeight(lineHeightOf(metrics));
    // One row of several is as high as a single line.
    const padding = { xsmall: 1, small: 3.5, medium: 5, large: 8 }[this.componentSize];
    if (session.editor.multiline) field.py((padding * theme.fontSize) / 16);
    else field.h(metrics.height);
  }

  private listenToPointer(field: Div, session: Session): void {
    const press = (event: MouseDownEvent, window: Window): void => {
      const bounds = session.flow?.frame.bounds;
      const { clickCount, modifiers } = event;
      const position = textPosition(session, event.position);
      if (!bounds || (this.leading && position.x < bounds.x)) return;
      if ((this.trailing || this.isCleanable || this.hasMaskToggle) && position.x > bounds.x + bounds.width) return;
      // At once, so that a list around the field can tell that the press was not for itself.
      window.focus(session.focus, { reveal: false });
      const unit = clickCount === 1 ? "caret" : clickCount === 2 ? "word" : "paragraph";
      const { anchor } = session.editor;
      const from = selectAt(session, position, unit, modifiers.shift ? { start: anchor, end: anchor } : undefined);
      session.touched = event.pointerType === "touch" && unit !== "caret";
      if (from) dragSelection(session, window, unit, from);
    };
    field
      .trackFocus(session.focus)
      .cursorText()
      .onMouseDown("left", press)
      .onMouseDown("right", ({ position }, window) => {
        window.focus(session.focus);
        if (!session.editor.hasSelection) selectAt(session, textPosition(session, position), "caret");
      })
      .onLongPress((event, window) => {
        const position = textPosition(session, event.position);
        window.focus(session.focus);
        selectAt(session, position, isOverText(session, position) ? "word" : "caret");
        session.touched = true;
      })
      .onScrollWheel((event, window) => {
        const { delta } = localEvent(event);
        const isSideways = !session.editor.multiline && Math.abs(delta.x) > Math.abs(delta.y);
        if (!isSideways || !session.flow?.scrollBy(delta.x)) return;
        session.cx.notify();
        window.preventDefault();
      });
  }

  private buttons(state: InputState, theme: Theme): IntoElement[] {
    const { session } = state;
    const metrics = CONTROL[this.componentSize];
    const clear = (): Div =>
      fieldButton("Clear", X, metrics, theme).onClick((_event, window, cx) => {
        cx.stopPropagation();
        state.clear(window, cx);
        state.focus(window);
      });
    const toggle = (): Div =>
      fieldButton(session.revealed ? "Hide password" : "Show password", session.revealed ? EyeOff : Eye, metrics, theme)
        .id("mask")
        .focusable()
        .onMouseDown("left", (_event, window) => state.focus(window))
        .onClick((_event, _window, cx) => {
          cx.stopPropagation();
          session.revealed = !session.revealed;
          session.change(() => {});
        });
    if (this.hasMaskToggle && !session.settings.password) {
      throw new Error("maskToggle(): the input is not a password; call masked() on its InputState");
    }
    return [this.isCleanable && !this.isReadOnly && state.value() !== "" && clear(), this.hasMaskToggle && toggle()];
  }
}

function scrollbar(session: Session, window: Window, cx: App): IntoElement {
  const state = window.useKeyedState("scrollbar", cx, () => new ScrollbarState()).read(cx);
  return Scrollbar.vertical(state, session.scrollHandle);
}

function adornment(id: string, content: IntoElement, theme: Theme): IntoElement {
  if (content === undefined || content === null || content === false) return undefined;
  return hFlex().id(id).flexNone().textColor(theme.mutedForeground).child(content);
}
