import type { InteractiveElement, Keystroke } from "../../core/index.js";
import { CommonAction } from "../collection/actions.js";
import { collectionKeys, onMoves, onTyping } from "../collection/keys.js";
import { SelectAction } from "./actions.js";
import type { SelectOption } from "./options.js";
import type { SelectSession } from "./session.js";

/** Keys that the search field does not handle bubble up to these listeners too. */
export function listenToKeys<O extends SelectOption>(
  field: InteractiveElement,
  session: SelectSession<O>,
  cleanable: boolean,
): void {
  const on = collectionKeys(field, session.isOpen && session.input ? "Select searching" : "Select", () => {
    session.typeAhead.reset();
    return true;
  });
  onMoves(on, SelectAction, (move) => {
    const wasOpen = session.isOpen;
    session.open();
    if (wasOpen || move.by === "end") session.move(move);
  });
  on([SelectAction.Open], () => session.open());
  on([SelectAction.Close], () => session.isOpen && session.commit());
  on([SelectAction.Confirm, CommonAction.Confirm], () => (session.isOpen ? session.confirm() : session.open()));
  on([SelectAction.Cancel, CommonAction.Cancel], () => session.isOpen && session.close());
  on([SelectAction.Clear], () => {
    const last = [...session.chosen].findLast(([, option]) => !session.multiple || !option?.disabled);
    return last !== undefined && (cleanable || session.multiple) && session.remove(last[0]);
  });
  field.captureKeyDown(({ keystroke }) => keystroke.key === "tab" && session.commit());
  onTyping(field, (keystroke) => type(session, keystroke));
}

function type<O extends SelectOption>(session: SelectSession<O>, keystroke: Keystroke): boolean {
  const text = session.typeAhead.textOf(keystroke, session.cx.now());
  if (text === undefined || session.hasFocusInSearch()) return false;
  session.type(text);
  return true;
}
