import type { InteractiveElement, Keystroke, Listener } from "../../core/index.js";
import { SelectAction } from "./actions.js";
import type { SelectOption } from "./options.js";
import type { SelectSession } from "./session.js";

const PAGE_ROWS = 10;

/** The keys of the search field arrive here too, once it has had no use for them. */
export function listenToKeys<O extends SelectOption>(
  field: InteractiveElement,
  session: SelectSession<O>,
  cleanable: boolean,
): void {
  /** The key passes on when `handle` returns false. */
  const action =
    (handle: () => unknown): Listener<object> =>
    (_action, _window, cx) => {
      session.typeAhead.reset();
      if (handle() === false) cx.propagate();
    };
  const move = (rows: number): Listener<object> =>
    action(() => {
      const wasOpen = session.isOpen;
      session.open();
      if (wasOpen || !Number.isFinite(rows)) session.move(rows);
    });
  const clear = (): boolean => {
    const last = [...session.chosen].findLast(([, option]) => !session.multiple || !option?.disabled);
    if (!last || !(cleanable || session.multiple)) return false;
    session.remove(last[0]);
    return true;
  };
  const open = (): void => session.open();
  const close = (): unknown => session.isOpen && session.commit();
  const cancel = (): unknown => session.isOpen && session.close();
  const confirm = (): void => (session.isOpen ? session.confirm() : session.open());

  field
    .keyContext(session.isOpen && session.input ? "Select searching" : "Select")
    .onAction(SelectAction.SelectNext, move(1))
    .onAction(SelectAction.SelectPrevious, move(-1))
    .onAction(SelectAction.SelectPageDown, move(PAGE_ROWS))
    .onAction(SelectAction.SelectPageUp, move(-PAGE_ROWS))
    .onAction(SelectAction.SelectFirst, move(-Infinity))
    .onAction(SelectAction.SelectLast, move(Infinity))
    .onAction(SelectAction.Open, action(open))
    .onAction(SelectAction.Close, action(close))
    .onAction(SelectAction.Confirm, action(confirm))
    .onAction(SelectAction.Cancel, action(cancel))
    .onAction(SelectAction.Clear, action(clear))
    .captureKeyDown(({ keystroke }, _window, cx) => {
      if (keystroke.key === "tab") session.commit();
      // Ahead of the binding, which must wait while a label with a space in it is being typed.
      else if (keystroke.key === "space" && type(session, keystroke)) cx.stopPropagation();
    })
    .onKeyDown(({ keystroke }, _window, cx) => type(session, keystroke) && cx.stopPropagation());
}

function type<O extends SelectOption>(session: SelectSession<O>, keystroke: Keystroke): boolean {
  const text = session.typeAhead.textOf(keystroke, session.cx.now());
  if (text === undefined || session.hasFocusInSearch()) return false;
  session.type(text);
  return true;
}
