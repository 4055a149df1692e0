export { type IconNode, svgFromIconNode } from "./svg-icon.js";
export { SvgImage } from "./svg-image.js";
export { parseSvg } from "./svg-parse.js";
