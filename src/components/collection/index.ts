export { CommonAction } from "./actions.js";
