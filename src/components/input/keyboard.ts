import type {
  App,
  CopyEvent,
  InputHandler,
  InteractiveElement,
  Listener,
  TextFieldState,
  Window,
} from "../../core/index.js";
import { type CaretMotion, InputAction } from "./actions.js";
import { nextGrapheme, previousGrapheme } from "./boundaries.js";
import { follow, inTextOrder, isVertical, type Surroundings } from "./motion.js";
import type { Session } from "./session.js";

/** What the `Input` that shows a state says about it. */
export interface Access {
  readonly disabled: boolean;
  readonly readOnly: boolean;
  readonly placeholder: string | undefined;
}

/** Takes typed and composed text. */
export function inputHandler(session: Session, access: Access): InputHandler {
  const { editor, settings } = session;
  return {
    state: (): TextFieldState => ({
      ...access,
      text: editor.text,
      selection: editor.selection,
      marked: editor.marked,
      multiline: editor.multiline,
      password: session.masked,
      name: settings.name,
      autocomplete: settings.autocomplete,
      inputMode: settings.inputMode,
    }),
    edit(edit): void {
      if (access.disabled || (access.readOnly && edit.type !== "select" && edit.type !== "unmark")) return;
      session.change(() => editor.apply(edit));
    },
    caretBounds: () => session.caretBounds(),
  };
}

/** Adds the listeners for actions and the clipboard. */
export function listenToKeys(field: InteractiveElement, session: Session, { readOnly }: Access): void {
  const { editor, settings } = session;
  /** Events pass on when `handle` returns false, or when they come from a control in the prefix or suffix. */
  const own =
    <Event>(handle: (event: Event, cx: App) => unknown): Listener<Event> =>
    (event, window, cx) => {
      if (window.focused() !== session.focus || handle(event, cx) === false) cx.propagate();
    };
  const replaceSelection = (text: string): boolean => {
    if (!readOnly) session.change(() => editor.replace(editor.selection, text, "other"));
    return !readOnly;
  };
  const copy = (event: CopyEvent): boolean => {
    const text = copyableText(session);
    if (text) event.write(text);
    return text !== "";
  };
  const submit = (secondary: boolean): boolean => {
    session.pressEnter(secondary);
    // Left unhandled, a plain Enter would have the browser's text area break the line.
    return editor.multiline && !secondary;
  };
  const selectAll = (): void => session.change(() => editor.select({ start: 0, end: editor.text.length }), false);
  const selectIfTabbedInto = (window: Window): void => {
    if (editor.multiline || window.focused() === session.focus) return;
    window.afterLayout(() => window.focused() === session.focus && selectAll());
  };
  field
    .onAction(
      InputAction.Move,
      own(({ motion }, cx) => move(session, motion, false, cx)),
    )
    .onAction(
      InputAction.Select,
      own(({ motion }, cx) => move(session, motion, true, cx)),
    )
    .onAction(
      InputAction.Delete,
      own(({ motion }, cx) => readOnly || remove(session, motion, cx)),
    )
    .onAction(InputAction.SelectAll, own(selectAll))
    .onAction(
      InputAction.Undo,
      own(() => !readOnly && session.change(() => editor.apply({ type: "undo" }))),
    )
    .onAction(
      InputAction.Redo,
      own(() => !readOnly && session.change(() => editor.apply({ type: "redo" }))),
    )
    .onAction(
      InputAction.Newline,
      own(() => (editor.multiline ? replaceSelection("\n") : submit(false))),
    )
    .onAction(
      InputAction.Confirm,
      own(({ secondary }) =>
        editor.multiline && !secondary && !settings.submitOnEnter ? replaceSelection("\n") : submit(secondary),
      ),
    )
    .onAction(
      InputAction.Copy,
      own((_action, cx) => copyToClipboard(session, cx, () => {})),
    )
    .onAction(
      InputAction.Cut,
      own((_action, cx) => !readOnly && copyToClipboard(session, cx, () => replaceSelection(""))),
    )
    .onAction(
      InputAction.Paste,
      own((_action, cx) => !readOnly && pasteFromClipboard(session, cx, replaceSelection)),
    )
    .onCopy(own(copy))
    .onCut(own((event) => !readOnly && copy(event) && replaceSelection("")))
    .onPaste(own(({ text }) => Boolean(text) && replaceSelection(text ?? "")))
    .onWindowKeyDown(({ keystroke }, window) => keystroke.key === "tab" && selectIfTabbedInto(window));
}

/** The selected text. A password gives none, even while it is revealed. */
function copyableText({ editor, settings }: Session): string {
  return settings.password ? "" : editor.text.slice(editor.selection.start, editor.selection.end);
}

function copyToClipboard(session: Session, cx: App, then: () => void): boolean {
  const { editor } = session;
  const { text, caret } = editor;
  const selected = copyableText(session);
  if (!selected) return false;
  const written = cx.writeToClipboard(selected);
  session.cx.spawn(async (state, task) => {
    await written;
    // Text is cut only once it is safely on the clipboard, and only if it is still what is selected.
    if (editor.text === text && editor.caret === caret) state.update(task, then);
  });
  session.touched = false;
  session.cx.notify();
  return true;
}

function pasteFromClipboard(session: Session, cx: App, paste: (text: string) => void): void {
  const reading = cx.readFromClipboard();
  session.cx.spawn(async (state, task) => {
    const text = (await reading)?.text;
    if (text) state.update(task, () => paste(text));
  });
}

function surroundings(session: Session, cx: App): Surroundings | undefined {
  const { flow, editor, masked } = session;
  return (
    flow && { text: editor.text, flow, masked, isMac: cx.isMac(), goalX: editor.goalX ?? flow.pointOf(editor.caret).x }
  );
}

function move(session: Session, motion: CaretMotion, extend: boolean, cx: App): boolean {
  const { editor } = session;
  const around = surroundings(session, cx);
  if (!around || (isVertical(motion) && !editor.multiline)) return false;
  const { flow } = around;
  const { start, end } = editor.selection;
  const ordered = inTextOrder(motion, flow.rowOf(editor.caret));
  const collapses = editor.hasSelection && !extend;
  let target = editor.caret;
  if (collapses && ["backward", "up", "page-up"].includes(ordered)) target = { index: start, upstream: false };
  else if (collapses && ["forward", "down", "page-down"].includes(ordered)) target = { index: end, upstream: true };
  // A selection is one stretch of the text, so it grows in the text's order rather than the screen's.
  if (!(collapses && (ordered === "backward" || ordered === "forward")))
    target = follow(extend ? ordered : motion, target, around);
  if (motion === "page-up" || motion === "page-down") {
    session.scrollHandle.scrollBy(0, flow.pointOf(target).y - flow.pointOf(editor.caret).y);
  }
  session.touched = false;
  session.change(() => {
    editor.moveTo(target, extend ? editor.anchor : target.index);
    if (isVertical(motion)) editor.goalX = around.goalX;
  });
  return true;
}

function remove(session: Session, motion: CaretMotion, cx: App): boolean {
  const { editor } = session;
  const around = surroundings(session, cx);
  if (!around) return false;
  const { text, caret } = editor;
  let range: { start: number; end: number } = editor.selection;
  if (!editor.hasSelection) {
    let { index } = follow(inTextOrder(motion, around.flow.rowOf(caret)), caret, around);
    // At the edge of a line there is only the break left to delete.
    if (index === caret.index && motion.endsWith("-start")) index = previousGrapheme(text, index);
    else if (index === caret.index && motion.endsWith("-end")) index = nextGrapheme(text, index);
    range = { start: Math.min(index, caret.index), end: Math.max(index, caret.index) };
  }
  const isOneKey = !editor.hasSelection && (motion === "backward" || motion === "forward");
  session.change(() => editor.replace(range, "", isOneKey ? "delete" : "other"));
  return true;
}
