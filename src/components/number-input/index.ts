export { NumberInputAction } from "./actions.js";
export { NumberInput } from "./number-input.js";
export { type NumberInputEvent, NumberInputState } from "./number-input-state.js";
