export { mountTest, renderTest, type TestOptions, TestRoot } from "./mount-test.js";
export type { RoleQuery, TestElement, TextMatch } from "./queries.js";
export { TestSystem } from "./test-system.js";
export { type TestStats, TestView } from "./test-view.js";
export { type PointerOptions, type Target, TestWindow, type WindowOptions } from "./test-window.js";
