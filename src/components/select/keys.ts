import type { InteractiveElement, Keystroke } from "../../core/index.js";
import { CommonAction } from "../collection/actions.js";
import { collectionKeys, onMoves, onTyping } from "../collection/keys.js";
import { SelectAction } from "./actions.js";
import type { SelectModel } from "./model.js";
import type { SelectOption } from "./options.js";

/** Keys that the search field does not handle bubble up to these listeners too. */
export function listenToKeys<O extends SelectOption>(
  field: InteractiveElement,
  model: SelectModel<O>,
  cleanable: boolean,
): void {
  const on = collectionKeys(field, model.isOpen && model.input ? "Select searching" : "Select", () => {
    model.typeAhead.reset();
    return true;
  });
  onMoves(on, SelectAction, (move) => {
    const wasOpen = model.isOpen;
    model.open();
    if (wasOpen || move.by === "end") model.move(move);
  });
  on([SelectAction.Open], () => model.open());
  on([SelectAction.Close], () => model.isOpen && model.commit());
  on([SelectAction.Confirm, CommonAction.Confirm], () => (model.isOpen ? model.confirm() : model.open()));
  on([SelectAction.Cancel, CommonAction.Cancel], () => model.isOpen && model.close());
  on([SelectAction.Clear], () => {
    const last = [...model.chosen].findLast(([, option]) => !model.multiple || !option?.disabled);
    return last !== undefined && (cleanable || model.multiple) && model.remove(last[0]);
  });
  field.captureKeyDown(({ keystroke }) => keystroke.key === "tab" && model.commit());
  onTyping(field, (keystroke) => type(model, keystroke));
}

function type<O extends SelectOption>(model: SelectModel<O>, keystroke: Keystroke): boolean {
  const text = model.typeAhead.textOf(keystroke, model.cx.now());
  if (text === undefined || model.hasFocusInSearch()) return false;
  model.type(text);
  return true;
}
