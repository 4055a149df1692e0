// All that the rest of the core may use of layout. Only this folder writes to a LayoutBox.
export { LayoutBox, type LayoutOwner } from "./box.js";
export { type BoxStyle, toBoxStyle } from "./box-style.js";
export { type LayoutContext, LayoutEngine } from "./engine.js";
export { LayoutRoot } from "./root.js";
export type { TextContent } from "./text-content.js";
