// Brings the declarations of the element methods to whoever imports the package.

export { MenuAction } from "./actions.js";
export type {} from "./install.js";
export { type BuildMenu, type MenuCommand, type MenuItemOptions, PopupMenu } from "./popup-menu.js";
export { PopupMenuState, type ShowMenuOptions } from "./popup-menu-state.js";
