import { type Action, type AppContext, KeyBinding } from "../../core/index.js";

class SelectNext {}
class SelectPrevious {}
class SelectFirst {}
class SelectLast {}
class SelectPageDown {}
class SelectPageUp {}
class Cancel {}
class Confirm {
  constructor(readonly secondary = false) {}
}

/** The actions of the key context `List`. */
export const ListAction = {
  SelectNext,
  SelectPrevious,
  SelectFirst,
  SelectLast,
  SelectPageDown,
  SelectPageUp,
  Confirm,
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
