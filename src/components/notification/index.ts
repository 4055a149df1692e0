export { NotificationAction } from "./actions.js";
export { Notification } from "./notification.js";
