import { type AppContext, type ElementId, Window } from "../../core/index.js";
import { Notification } from "./notification.js";
import { NotificationStack } from "./stack.js";

declare module "../../core/window/window.js" {
  interface Window {
    /** Shows a message in the window's corner for a while, and has screen readers say it. */
    pushNotification(notification: string | Notification, cx: AppContext): void;
    /** Closes the notification with this `id`, if it is open. */
    removeNotification(id: ElementId, cx: AppContext): void;
    /** Closes all of the window's notifications. */
    clearNotifications(cx: AppContext): void;
  }
}

function withStack(window: Window, cx: AppContext, change: (stack: NotificationStack) => void): void {
  window.layer<NotificationStack>(NotificationStack, (_, own) => new NotificationStack(window, own)).update(cx, change);
}

export function installNotifications(): void {
  Window.prototype.pushNotification = function (notification, cx): void {
    const given = typeof notification === "string" ? new Notification(notification) : notification;
    if (!(given instanceof Notification)) {
      throw new Error(`pushNotification(): expected a text or a Notification, got ${String(notification)}`);
    }
    withStack(this, cx, (stack) => stack.push({ ...given.content }));
  };
  Window.prototype.removeNotification = function (id, cx): void {
    withStack(this, cx, (stack) => stack.remove(id));
  };
  Window.prototype.clearNotifications = function (cx): void {
    withStack(this, cx, (stack) => stack.remove());
  };
}
