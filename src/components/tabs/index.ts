export { TabsAction } from "./actions.js";
export type { TabsVariant } from "./look.js";
export { Tab } from "./tab.js";
export { Tabs } from "./tabs.js";
