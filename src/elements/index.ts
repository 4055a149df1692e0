export { Anchored, anchored, type Placement } from "./anchored.js";
export { Canvas, type CanvasFrame, canvas, type PaintCanvas } from "./canvas.js";
export { Div, div, hFlex, vFlex } from "./div.js";
export { Img, img, ObjectFit } from "./img.js";
export { type Highlight, StyledText, styledText } from "./styled-text.js";
export { Svg, type SvgSource, svg } from "./svg.js";
