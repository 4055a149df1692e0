// Brings the declaration of `scrollable()` to whoever imports the package.
export type {} from "./install.js";
export { Scrollable } from "./scrollable.js";
export { ScrollableMask } from "./scrollable-mask.js";
export { Scrollbar } from "./scrollbar.js";
export { ScrollbarAxis, ScrollbarState } from "./scrollbar-state.js";
