export { SliderAction } from "./actions.js";
export { SliderScale } from "./scale.js";
export { Slider } from "./slider.js";
export { type SliderEvent, SliderState } from "./state.js";
export { SliderValue, type SliderValueLike } from "./value.js";
