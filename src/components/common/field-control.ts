import type { App, AriaStates, Entity } from "../../core/index.js";
import { SizedComponent } from "./sized.js";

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

/** What a control hands up to its `Field` as it renders. It outlasts both builders. */
export interface FieldLink {
  /** The state of a control that keeps its own value. */
  own?: Entity<unknown>;
  /** What a click on the label does, beyond moving the focus. */
  activate?: () => void;
  /** Takes what is typed as the value, before a submit. */
  commit?: () => void;
}

/** The base of form controls, your own too: sizes, `disabled` and `invalid`. A `Field` skips a disabled one. */
export abstract class FormControl extends SizedComponent implements FieldControl {
  /** @internal */ fieldLink: FieldLink | undefined;
  /** Whether `disabled` was set, for a subclass's `render`. */
  protected isDisabled = false;
  /** Whether it should look invalid, by `invalid` or because its `Field` shows an error. */
  protected isInvalid = false;

  /** Takes neither the focus nor changes. */
  disabled(disabled = arguments.length === 0): this {
    this.isDisabled = disabled;
    return this;
  }

  /** Marks the value as wrong, as `ariaInvalid` also does. */
  invalid(invalid = arguments.length === 0): this {
    return this.ariaInvalid(invalid);
  }

  /** Sets ARIA states. The control looks invalid when it is said to be. */
  override aria(states: AriaStates): this {
    this.isInvalid = states.invalid ?? this.isInvalid;
    return super.aria(states);
  }

  /** What a `Field` around the control learns of its value. */
  abstract fieldStatus(cx: App): FieldStatus;

  /** @internal */
  isEnabled(): boolean {
    return !this.isDisabled;
  }

  /** @internal The state that was last handed to the `Field`. Reading it has the field follow it. */
  protected linkedState(cx: App): unknown {
    const own = this.fieldLink?.own;
    return own && !own.released ? own.read(cx) : undefined;
  }
}
