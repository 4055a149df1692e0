export type { TooltipContent, TooltipOptions } from "./tooltip.js";
