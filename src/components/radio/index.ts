export { RadioAction } from "./actions.js";
export { Radio } from "./radio.js";
export { RadioGroup } from "./radio-group.js";
