import { defineKeys } from "../../core/index.js";

class SwitchFocus {}
class Pick {}
class Cancel {}

/** The inspector's actions. Its panel has the key context `Inspector`. */
export const InspectorAction = {
  /** Moves the focus between the app and the inspector: F6. */
  SwitchFocus,
  /** Starts or stops picking an element with the pointer: Cmd or Ctrl+Shift+E. */
  Pick,
  /** Stops picking, or else gives the focus back to the app: Escape in the inspector. */
  Cancel,
} as const;

export const bindInspectorKeys = /* @__PURE__ */ defineKeys(() => ({
  "": { f6: new SwitchFocus(), "secondary-shift-e": new Pick() },
  Inspector: { escape: new Cancel() },
}));
