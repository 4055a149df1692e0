import { KeyBinding } from "../../core/index.js";

/** The actions of notifications. `Dismiss` is bound in the `Notification` key context. */
export const NotificationAction = {
  /** Moves the focus to the newest notification, or back from there. */
  Focus: class Focus {},
  /** Closes the focused notification. */
  Dismiss: class Dismiss {},
} as const;

let bindings: KeyBinding[] | undefined;

export function notificationBindings(): KeyBinding[] {
  bindings ??= [
    new KeyBinding("f8", new NotificationAction.Focus()),
    new KeyBinding("escape", new NotificationAction.Dismiss(), "Notification"),
  ];
  return bindings;
}
