// Brings the declarations of the element methods to whoever imports the package.
export type {} from "./install.js";
export type { TooltipContent, TooltipOptions } from "./tooltip.js";
