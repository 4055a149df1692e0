import { KeyBinding } from "../../core/index.js";

class Focus {}
class Cancel {}

/** The actions of notifications. */
export const NotificationAction = {
  /** F8, anywhere: moves the focus to the newest notification, or back from there. */
  Focus,
  /** Escape, in the key context `Notification`: closes the focused one. */
  Cancel,
} as const;

let bindings: readonly KeyBinding[] | undefined;

export function notificationBindings(): readonly KeyBinding[] {
  bindings ??= [new KeyBinding("f8", new Focus()), new KeyBinding("escape", new Cancel(), "Notification")];
  return bindings;
}
