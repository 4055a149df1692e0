import { installMenus } from "./menu/install.js";
import { installNotifications } from "./notification/install.js";
import { installScrolling } from "./scroll/install.js";
import { installTooltips } from "./tooltip/install.js";

/** Adds the methods that components give to every element and window, such as `tooltip`. Safe to call again. */
export function installExtensions(): void {
  installTooltips();
  installMenus();
  installNotifications();
  installScrolling();
}
