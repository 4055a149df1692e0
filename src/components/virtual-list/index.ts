export {
  hVirtualList,
  type RenderVirtualItem,
  type RenderVisibleItems,
  VirtualList,
  VirtualListScrollHandle,
  vVirtualList,
} from "./virtual-list.js";
