export { type FieldControl, type FieldStatus, FormControl } from "../common/field-control.js";
export { FormAction } from "./actions.js";
export { Field } from "./field.js";
export { Form } from "./form.js";
export { type FormErrors, type FormEvent, FormState } from "./form-state.js";
