import { type AppContext, Window } from "../../core/index.js";
import { Notification } from "./notification.js";
import { NotificationStack } from "./stack.js";

function withStack(window: Window, cx: AppContext, change: (stack: NotificationStack) => void): void {
  const stack = window.layer<NotificationStack>(NotificationStack, (_, own) => new NotificationStack(window, own));
  // It is released when the window closes.
  if (!stack.released) stack.update(cx, change);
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
