import type { Action, ActionType, InteractiveElement, Keystroke, Window } from "../../core/index.js";
import { CommonAction, type CommonMove } from "./actions.js";
import type { CursorMove } from "./cursor.js";

/** Adds one handler for a component's own action and any common one. It returns false to let the action go on. */
export type OnActions = <T extends ActionType>(
  types: readonly T[],
  run: (action: InstanceType<T>, window: Window) => unknown,
) => void;

/** A component's own classes for the six vertical moves. */
type MoveActions<A extends Action> = Readonly<
  Record<`Select${"Next" | "Previous" | "PageDown" | "PageUp" | "Last" | "First"}`, ActionType<A>>
>;

/**
 * Gives `element` its own key context and the shared one. `applies` runs before each handler, and returns false to let
 * the action go on, as when a control in a row has the focus.
 */
export function collectionKeys(
  element: InteractiveElement,
  context: string,
  applies?: (window: Window) => boolean,
): OnActions {
  element.keyContext(`Collection ${context}`);
  return (types, run) => {
    for (const type of types) {
      element.onAction(type, (action, window, cx) => {
        if (applies?.(window) === false || run(action as InstanceType<typeof type>, window) === false) cx.propagate();
      });
    }
  };
}

/** Answers the vertical moves, both the component's `own` and the common ones. */
export function onMoves<A extends Action>(
  on: OnActions,
  own: MoveActions<A>,
  run: (move: CursorMove, action: A | CommonMove) => unknown,
): void {
  const add = (type: ActionType<A>, common: ActionType<CommonMove>, move: CursorMove): void =>
    on([type, common], (action) => run(move, action as A | CommonMove));
  add(own.SelectNext, CommonAction.SelectDown, { direction: 1, by: "row" });
  add(own.SelectPrevious, CommonAction.SelectUp, { direction: -1, by: "row" });
  // Pages before ends, because a menu's page actions are subclasses of those.
  add(own.SelectPageDown, CommonAction.SelectPageDown, { direction: 1, by: "page" });
  add(own.SelectPageUp, CommonAction.SelectPageUp, { direction: -1, by: "page" });
  add(own.SelectLast, CommonAction.SelectLast, { direction: 1, by: "end" });
  add(own.SelectFirst, CommonAction.SelectFirst, { direction: -1, by: "end" });
}

/**
 * Offers keys to type-ahead; `type` returns whether it took one. Bindings come first, except for Space, which may be
 * part of the label that is being typed.
 */
export function onTyping(element: InteractiveElement, type: (keystroke: Keystroke, window: Window) => boolean): void {
  element
    .captureKeyDown(({ keystroke }, window, cx) => {
      if (keystroke.key === "space" && type(keystroke, window)) cx.stopPropagation();
    })
    .onKeyDown(({ keystroke }, window, cx) => {
      if (type(keystroke, window)) cx.stopPropagation();
    });
}
