export { Color, Gradient } from "../../src/core/color/color.js";
export {
  black,
  color,
  hsla,
  linearColorStop,
  linearGradient,
  rgb,
  rgba,
  white,
} from "../../src/core/color/constructors.js";
