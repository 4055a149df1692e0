export { formatKeystrokes, type Keys } from "./format.js";
export { Kbd } from "./kbd.js";
