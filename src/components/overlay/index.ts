export { type DismissReason, Overlay, type OverlayOptions } from "./overlay.js";
