export { FormAction } from "./actions.js";
export { Field } from "./field.js";
export { type FieldControl, type FieldStatus, FormControl } from "./field-control.js";
export { Form } from "./form.js";
export { type FormErrors, type FormEvent, FormState } from "./form-state.js";
