// Brings the declarations of the element methods to whoever imports the package.
export type {} from "./install.js";
export { MenuAction } from "./keys.js";
export { type BuildMenu, type MenuCommand, type MenuItemOptions, PopupMenu } from "./popup-menu.js";
export { PopupMenuState, type ShowMenuOptions } from "./popup-menu-state.js";
