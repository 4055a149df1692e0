export { DatePickerAction } from "./actions.js";
export { DatePicker } from "./date-picker.js";
export type { DatePickerLabels } from "./labels.js";
export { DateRangePreset } from "./preset.js";
export { type DatePickerEvent, DatePickerState } from "./state.js";
