export { type Sizable, SizedComponent, SizedParentComponent } from "./sized.js";
