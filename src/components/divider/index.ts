export { Divider } from "./divider.js";
