import { defineKeys } from "../../core/index.js";

class Focus {}
class Cancel {}

/** The actions of notifications. */
export const NotificationAction = {
  /** F8, anywhere: moves the focus to the newest notification, or back from there. */
  Focus,
  /** Escape, in the key context `Notification`: closes the focused one. */
  Cancel,
} as const;

export const bindNotificationKeys = /* @__PURE__ */ defineKeys(() => ({
  "": { f8: new Focus() },
  Notification: { escape: new Cancel() },
}));
