// Brings the declaration of `window.pushNotification` into the published types.
import "./install.js";

export { NotificationAction } from "./actions.js";
export { Notification } from "./notification.js";
