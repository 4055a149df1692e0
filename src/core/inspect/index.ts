export { type BoxModel, boxModelOf, type Outlines, outlinesOf } from "./box-model.js";
export { InspectedElement, rootElements } from "./element.js";
export { type FrameRecord, PHASES, type Phase } from "./frames.js";
export { Inspection } from "./inspection.js";
export { formatNumber, layoutTreeText } from "./print.js";
export { type StyleEntry, stylesOf, textStylesOf } from "./styles.js";
export { type Warning, warningsIn } from "./warnings.js";
