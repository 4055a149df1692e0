export { ListView } from "./list-view.js";
