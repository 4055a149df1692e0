export { Checkbox } from "./checkbox.js";
