export { TreeAction } from "./actions.js";
export type { LoadChildren, TreeItem } from "./item.js";
export type { RenderTreeItem, TreeEntry } from "./row.js";
export { Tree } from "./tree.js";
export { type TreeEvent, TreeState } from "./tree-state.js";
