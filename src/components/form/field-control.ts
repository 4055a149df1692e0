import type { App, AriaStates } from "../../core/index.js";
import { SizedComponent } from "../common/sized.js";

/** What a control can tell the `Field` around it. */
export interface FieldStatus {
  /** Whether a required field would be missing its value. */
  readonly empty: boolean;
  /** The value, compared with `===`. An error from `FormState.setErrors` goes when it changes. */
  readonly value?: unknown;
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

/** What the controls of a form share. */
export abstract class FormControl extends SizedComponent implements FieldControl {
  protected isDisabled = false;
  protected isInvalid = false;

  /** Takes neither the focus nor changes. */
  disabled(disabled = true): this {
    this.isDisabled = disabled;
    return this;
  }

  /** Marks the value as wrong, as `ariaInvalid` also does. */
  invalid(invalid = true): this {
    return this.ariaInvalid(invalid);
  }

  /** Sets ARIA states. The control looks invalid when it is said to be. */
  override aria(states: AriaStates): this {
    this.isInvalid = states.invalid ?? this.isInvalid;
    return super.aria(states);
  }

  abstract fieldStatus(cx: App): FieldStatus;
}
