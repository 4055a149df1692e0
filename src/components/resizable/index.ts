export { ResizableAction } from "./actions.js";
export { hResizable, ResizablePanelGroup, vResizable } from "./group.js";
export { PANEL_MIN_SIZE, ResizablePanel, resizablePanel } from "./panel.js";
export type { SavedPanelSizes } from "./saved-sizes.js";
export { type ResizablePanelEvent, ResizableState } from "./state.js";
