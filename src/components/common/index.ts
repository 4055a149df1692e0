export { CONTROL, type ControlMetrics, focusRing, innerFocusRing } from "./look.js";
export { type Sizable, SizedComponent, SizedParentComponent } from "./sized.js";
export { type FindLabel, TypeAhead } from "./type-ahead.js";
