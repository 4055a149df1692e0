export { InspectorAction } from "./actions.js";
export { toggleInspector } from "./inspector.js";
