import { defineKeys } from "../../core/index.js";

/** Emitted by a popover's content to close the popover, and by popups as they close: `cx.emit(DismissEvent)`. */
export const DismissEvent = { type: "Dismiss" } as const;

/** The event of a popup that closes. */
export type DismissEvent = typeof DismissEvent;

class Cancel {}

/** The actions of popovers, menus, dialogs and sheets, in the key context `Overlay`. */
export const OverlayAction = {
  /** Closes the overlay that has the focus: Escape. */
  Cancel,
} as const;

export const bindOverlayKeys = /* @__PURE__ */ defineKeys(() => ({
  Overlay: { escape: new Cancel() },
}));
