import type { App } from "../../core/index.js";

/** What a control can tell the `Field` around it. */
export interface FieldStatus {
  /** Whether a required field would be missing its value. */
  readonly empty: boolean;
  /** What the control itself finds wrong with its value. */
  readonly error?: string;
  /** Whether the user has finished with the control, so that `error` should show before the form is submitted. */
  readonly finished?: boolean;
}

/** A control that takes part in its `Field`'s validation. */
export interface FieldControl {
  /** Called while the field renders, so it renders again when what this reads changes. */
  fieldStatus(cx: App): FieldStatus;
}
