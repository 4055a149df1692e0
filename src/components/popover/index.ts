export { DismissEvent, OverlayAction } from "../overlay/dismiss.js";
export type { BuildPopoverContent } from "./lazy-content.js";
export { Popover, type TriggerStyle } from "./popover.js";
export { PopoverContent } from "./popover-content.js";
