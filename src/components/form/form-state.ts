import type { App, AppContext, Context, Entity, FocusHandle, Point, Window } from "../../core/index.js";
import { createState } from "../common/create-state.js";
import type { FieldLink } from "../common/field-control.js";

/** Messages by the name of their field. */
export type FormErrors = Readonly<Record<string, string>>;

/** What a {@link FormState} emits when the user submits. */
export type FormEvent = { readonly type: "Submit" } | { readonly type: "Invalid"; readonly errors: FormErrors };

/** A field that is shown, as its form knows it. */
export interface FormMember {
  readonly name: string;
  /** Of the box around the control. */
  readonly focus: FocusHandle;
  readonly link: FieldLink;
  position: Point;
  check(cx: App): { readonly error: string | undefined; readonly value: unknown };
}

/** Validates the fields of a `Form`, and says when it was submitted. */
export class FormState {
  /** Gives `cx.subscribe` the type of its events. It holds no value. */
  declare readonly emits: FormEvent;
  /** @internal */
  readonly members = new Set<FormMember>();
  /** @internal Whether a submit has failed, after which errors show as the user types. */
  showsErrors = false;
  /** @internal The text field that last passed Enter on. */
  enteredIn: FocusHandle | undefined;
  /** @internal Errors from outside, each with the value that it is about. */
  readonly reported = new Map<string, { readonly message: string; readonly value: unknown }>();

  constructor(
    _window: Window,
    private readonly cx: Context<FormState>,
  ) {}

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create(window: Window, cx: AppContext, configure?: (state: FormState) => unknown): Entity<FormState> {
    return createState<FormState>(cx, (own) => new FormState(window, own), configure);
  }

  /** Emits `Submit` if all fields are valid. Otherwise shows the errors, focuses the first and emits `Invalid`. */
  submit(window: Window, cx: AppContext): boolean {
    for (const { link } of this.members) link.commit?.();
    const wrong = this.inOrder().flatMap((member) => {
      // The user could neither see nor mend what is wrong with it.
      if (!member.focus.isShown(window)) return [];
      const { error } = member.check(cx.app);
      return error === undefined ? [] : [{ member, error }];
    });
    this.reported.clear();
    this.showsErrors = wrong.length > 0;
    this.cx.notify();
    if (wrong.length > 0) {
      focusControl(wrong[0].member, window);
      this.cx.emit({
        type: "Invalid",
        errors: Object.fromEntries(wrong.map(({ member, error }) => [member.name, error])),
      });
    } else this.cx.emit({ type: "Submit" });
    return wrong.length === 0;
  }

  /** Shows errors that a server found, and focuses the first. Each goes when its value changes, or on a submit. */
  setErrors(errors: FormErrors, window: Window, cx: AppContext): void {
    const members = this.inOrder();
    const names = members.map(({ name }) => name);
    const unknown = Object.keys(errors).find((name) => !names.includes(name));
    if (unknown !== undefined) {
      throw new Error(`setErrors(): the form shows no field ${JSON.stringify(unknown)}, only ${names.join(", ")}`);
    }
    const wrong = members.filter(({ name }) => Object.hasOwn(errors, name));
    this.reported.clear();
    for (const member of wrong) {
      this.reported.set(member.name, { message: errors[member.name], value: member.check(cx.app).value });
    }
    if (wrong.length > 0) focusControl(wrong[0], window);
    this.cx.notify();
  }

  /** Hides the errors that a submit or `setErrors` brought up. The values are the controls' own, and stay. */
  clearErrors(_window?: Window, _cx?: AppContext): void {
    this.reported.clear();
    this.showsErrors = false;
    this.cx.notify();
  }

  private inOrder(): FormMember[] {
    return [...this.members].sort((a, b) => a.position.y - b.position.y || a.position.x - b.position.x);
  }
}

export function focusControl({ focus }: FormMember, window: Window): void {
  const focused = window.focused();
  // Asking again for the focus that it has scrolls the control into view.
  if (focused && focused !== focus && focus.containsFocused(window)) window.focus(focused);
  else window.focusFirstIn(focus);
}
