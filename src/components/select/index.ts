export { SelectAction } from "./actions.js";
export type { SelectGroup, SelectOption, SelectOptions } from "./options.js";
export type { OptionStatus, RenderOption } from "./popup.js";
export { type RenderSelectValue, Select } from "./select.js";
export { type SelectEvent, SelectState } from "./select-state.js";
