export { ListAction } from "./actions.js";
export type { ListDelegate, ListEvent } from "./delegate.js";
export { IndexPath, type RowPath } from "./index-path.js";
export { List } from "./list.js";
export { ListItem, ListSeparatorItem } from "./list-item.js";
