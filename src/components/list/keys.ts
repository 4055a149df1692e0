import type { Listener } from "../../core/index.js";
import type { Div } from "../../elements/index.js";
import { ListAction } from "./actions.js";
import { openItemMenu } from "./item-menu.js";
import type { ListModel } from "./model.js";

/** Has the list answer its actions. They are left to a control inside an item while that has the focus. */
export function listenToKeys(root: Div, model: ListModel): Div {
  const on =
    <A>(work: (action: A) => boolean): Listener<A> =>
    (action, window, cx) => {
      const isMeant = model.options.selectable && window.focused() === model.focusHandle() && !model.initialView();
      if (!isMeant || !work(action)) cx.propagate();
    };
  const step = (rows: number): Listener<object> => on(() => model.move(rows, true));
  const page = (way: 1 | -1): Listener<object> =>
    on(() => model.move(way * Math.max(1, model.scroll.visibleRange().length - 2), false));
  const toEnd = (way: 1 | -1): Listener<object> => on(() => model.move(way * Infinity, false));
  const confirm = on<{ readonly secondary: boolean }>(({ secondary }) => model.confirm(secondary));
  return root
    .keyContext("List")
    .captureKeyDown((event, window, cx) => openItemMenu(model, event, window, cx))
    .onAction(ListAction.SelectNext, step(1))
    .onAction(ListAction.SelectPrevious, step(-1))
    .onAction(ListAction.SelectPageDown, page(1))
    .onAction(ListAction.SelectPageUp, page(-1))
    .onAction(ListAction.SelectFirst, toEnd(-1))
    .onAction(ListAction.SelectLast, toEnd(1))
    .onAction(ListAction.Confirm, confirm)
    .onAction(ListAction.Cancel, () => model.cancel());
}
