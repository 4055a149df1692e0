import {
  type App,
  type Entity,
  type IntoElement,
  type Listener,
  ParentComponent,
  type Window,
} from "../../core/index.js";
import { Div, vFlex } from "../../elements/index.js";
import { checkStateEntity } from "../common/checks.js";
import { reportRejection } from "../common/thenables.js";
import { InputAction } from "../input/actions.js";
import { bindFormKeys, FormAction } from "./actions.js";
import { Field } from "./field.js";
import type { FormState } from "./form-state.js";

/** A column of fields that Enter submits. Name it with `ariaLabel`. */
export class Form extends ParentComponent {
  private submitListener: Listener<void> | undefined;

  constructor(private readonly state: Entity<FormState>) {
    super();
    checkStateEntity(state, "Form");
    this.elementId = `form-${state.entityId}`;
  }

  /** The form was submitted with all its fields valid. */
  onSubmit(listener: Listener<void>): this {
    this.submitListener = listener;
    return this;
  }

  /** Builds the form. */
  render(window: Window, cx: App): IntoElement {
    bindFormKeys(cx);
    checkFields(this.childElements);
    const { state } = this;
    const latest = window.useKeyedState<{ form: Form }>("latest", cx, (_, own) => {
      own.subscribe(state, ({ form }, _state, event) => {
        if (event.type === "Submit") reportRejection(cx, form.submitListener?.(undefined, window, cx));
      });
      return { form: this };
    });
    latest.read(cx).form = this;
    return (
      vFlex()
        .gap5()
        .role("form")
        .keyContext("Form")
        // Only noted here: a list or a popup between the text field and the form has the first claim to the key.
        .onAction(InputAction.Confirm, () => {
          state.read(cx).enteredIn = window.focused();
          cx.propagate();
        })
        .onAction(FormAction.Confirm, () => {
          const form = state.read(cx);
          if (form.enteredIn && form.enteredIn === window.focused()) form.submit(window, cx);
          else cx.propagate();
        })
        .onAction(FormAction.Submit, () => state.read(cx).submit(window, cx))
        .refine(this)
        .children(this.childElements)
    );
  }
}

function checkFields(elements: readonly IntoElement[]): void {
  for (const element of elements) {
    if (element instanceof Field) element.checkHasForm();
    else if (element instanceof Div) checkFields(element.childElements);
  }
}
