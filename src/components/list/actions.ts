import { type Action, type AppContext, KeyBinding } from "../../core/index.js";

class SelectNext {}
class SelectPrevious {}
class SelectFirst {}
class SelectLast {}
class SelectPageDown {}
class SelectPageUp {}
class Cancel {}
class Confirm {
  constructor(
    /** Passed on to the delegate's `confirm`. */
    readonly secondary = false,
  ) {}
}

/** The actions of the key context `List`. */
export const ListAction = {
  /** Down. From the last item it goes to the first. */
  SelectNext,
  /** Up. From the first item it goes to the last. */
  SelectPrevious,
  /** Home. */
  SelectFirst,
  /** End. */
  SelectLast,
  /** Page Down. */
  SelectPageDown,
  /** Page Up. */
  SelectPageUp,
  /** Enter; with Cmd or Ctrl it is `secondary`. */
  Confirm,
  /** Escape: clears the selection, and goes on to a popup or dialog around the list. */
  Cancel,
} as const;

let bindings: KeyBinding[] | undefined;

/** Call it after the search field is made, so that Enter there is the list's. */
export function bindListKeys(cx: AppContext): void {
  const bind = (keys: string, action: Action, context = "List"): KeyBinding => new KeyBinding(keys, action, context);
  bindings ??= [
    bind("down", new SelectNext()),
    bind("up", new SelectPrevious()),
    bind("home", new SelectFirst()),
    bind("end", new SelectLast()),
    bind("pagedown", new SelectPageDown()),
    bind("pageup", new SelectPageUp()),
    bind("escape", new Cancel()),
    ...["List", "List > Input"].flatMap((context) => [
      bind("enter", new Confirm(), context),
      bind("secondary-enter", new Confirm(true), context),
    ]),
  ];
  cx.bindDefaultKeys(bindings);
}
