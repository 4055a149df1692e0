export { ListElement, ListSizingBehavior } from "./list-element.js";
export { type ItemScrollRequest, ListScrollHandle, UniformListScrollHandle } from "./list-scroll-handle.js";
export { ListAlignment, type ListOffset, ListState } from "./list-state.js";
export { list, MeasuredList, type RenderListItem } from "./measured-list.js";
export type { RenderRange } from "./range-renderer.js";
export { type SizedItems, SizedList } from "./sized-list.js";
export { UniformList, uniformList } from "./uniform-list.js";
export { ScrollStrategy, VirtualAxis } from "./virtual-axis.js";
