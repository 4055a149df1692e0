export { Label } from "./label.js";
