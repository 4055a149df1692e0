export { NoAction } from "../../src/core/keymap/action.js";
export { KeyBinding } from "../../src/core/keymap/key-binding.js";
