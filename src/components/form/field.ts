import {
  type App,
  type Context,
  type Entity,
  type FocusHandle,
  InteractiveElement,
  type IntoElement,
  localEvent,
  ParentComponent,
  type Point,
  type Theme,
  type Window,
} from "../../core/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { type FieldControl, type FieldLink, type FieldStatus, FormControl } from "../common/field-control.js";
import { DISABLED_OPACITY } from "../common/look.js";
import { findControl } from "./find-control.js";
import { type FormMember, type FormState, focusControl } from "./form-state.js";

/** What a field keeps from one render to the next. */
class Member implements FormMember {
  readonly focus: FocusHandle;
  readonly link: FieldLink = {};
  position: Point = { x: 0, y: 0 };
  check: FormMember["check"] = () => ({ error: undefined, value: undefined });
  message: string | undefined;
  private pressedElsewhere = false;
  private isWaiting = false;

  constructor(
    readonly name: string,
    private readonly cx: Context<Member>,
  ) {
    this.focus = cx.focusHandle();
  }

  /** A message that came while a button is down would move what is being clicked from under the pointer. */
  show(message: string | undefined, mayWait: boolean): void {
    this.isWaiting = mayWait && this.pressedElsewhere && message !== undefined && this.message === undefined;
    if (!this.isWaiting) this.message = message;
  }

  setPressedElsewhere(pressed: boolean): void {
    this.pressedElsewhere = pressed;
    if (!pressed && this.isWaiting) this.cx.notify();
  }
}

/** A control, which is its first child, with a label, a description and an error message. */
export class Field extends ParentComponent {
  private caption: string | undefined;
  private help: IntoElement;
  private givenError: string | undefined;
  private missingMessage: string | undefined;
  private validator: ((cx: App) => string | undefined) | undefined;

  /** `name` is unique in `form`. A field without a form only shows what it is given, and its control's errors. */
  constructor(
    private readonly name: string,
    private readonly form?: Entity<FormState>,
  ) {
    super();
    this.elementId = form ? `field-${form.entityId}-${name}` : name;
  }

  /** The control's name. A click on it focuses the control, and toggles a checkbox or a switch. */
  label(label: string): this {
    this.caption = label;
    return this;
  }

  /** Help below the control, which screen readers read with it. */
  description(description: IntoElement): this {
    this.help = description;
    return this;
  }

  /** Has a submit fail if the control says that it is empty. A text is the message for that, in place of ours. */
  required(required: boolean | string = arguments.length === 0): this {
    this.missingMessage = required === true ? "This field is required." : required || undefined;
    return this;
  }

  /** `check` returns what is wrong, if anything. It runs on a submit, and after a failed one, on each change. */
  validate(check: (cx: App) => string | undefined): this {
    if (!this.form) throw new Error(`validate(): the field "${this.name}" has no form; pass one, or use error()`);
    this.validator = check;
    return this;
  }

  /** An error that shows now, and keeps the form from being submitted. */
  error(message: string | undefined): this {
    this.givenError = message || undefined;
    return this;
  }

  /** @internal Throws if a submit of the form around it would pass over its `required`. */
  checkHasForm(): void {
    if (this.form || this.missingMessage === undefined) return;
    const name = JSON.stringify(this.name);
    throw new Error(`Form: the field ${name} is required but has no form to check it; write new Field(${name}, form)`);
  }

  /** Builds the field. */
  render(window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const entity = window.useKeyedState<Member>("member", cx, (_, own) => this.join(own));
    const member = entity.read(cx);
    const [first, ...others] = this.childElements;
    const { content, control } = findControl(first);
    const source = first instanceof InteractiveElement ? control : first;
    member.link.activate = member.link.commit = undefined;
    if (source instanceof FormControl) source.fieldLink = member.link;
    member.check = (app) => ({ error: this.findError(source, app), value: statusOf(source, app)?.value });
    this.chooseMessage(member, source, cx);
    const { message } = member;
    const labelId = this.caption === undefined ? undefined : `field-${entity.entityId}-label`;
    const notesId = message || this.help ? `field-${entity.entityId}-notes` : undefined;

    if (labelId) control.ariaLabelledBy(labelId);
    if (notesId) control.ariaDescribedBy(notesId);
    if (first instanceof InteractiveElement) {
      if (this.missingMessage !== undefined) control.ariaRequired(true);
      if (message) control.ariaInvalid(true).borderColor(theme.danger);
    }
    const notes = vFlex()
      .ariaId(notesId)
      .gap1()
      .textSm()
      .child(message && div().id("error").role("alert").textColor(theme.danger).child(message))
      .child(this.help ? div().textColor(theme.mutedForeground).child(this.help) : undefined);
    return vFlex()
      .gap1p5()
      .onBoundsChange((event) => {
        member.position = localEvent(event).bounds;
      })
      .onMouseDownOut(({ button }) => member.setPressedElsewhere(button === "left"))
      .onMouseUpOut("left", () => member.setPressedElsewhere(false))
      .captureAnyMouseUp(() => member.setPressedElsewhere(false))
      .refine(this)
      .child(labelId && this.renderLabel(labelId, member, isDisabled(source), theme))
      .child(div().id("control").trackFocus(member.focus).tabStop(false).child(content))
      .children(others)
      .child(notesId && notes);
  }

  private join(cx: Context<Member>): Member {
    const member = new Member(this.name, cx);
    const members = this.form?.read(cx).members;
    members?.add(member);
    cx.onRelease(() => members?.delete(member));
    return member;
  }

  private findError(control: IntoElement, cx: App): string | undefined {
    // The user could not mend what is wrong with it.
    if (isDisabled(control)) return this.givenError;
    const status = statusOf(control, cx);
    return (
      this.givenError || (status?.empty && this.missingMessage) || status?.error || this.validator?.(cx) || undefined
    );
  }

  private chooseMessage(member: Member, control: IntoElement, cx: App): void {
    const form = this.form?.read(cx);
    const status = statusOf(control, cx);
    if (form?.reported.get(this.name)?.value !== status?.value) form?.reported.delete(this.name);
    const urgent =
      (form?.showsErrors ? this.findError(control, cx) : this.givenError) ?? form?.reported.get(this.name)?.message;
    member.show(urgent ?? (status?.finished ? status.error : undefined), urgent === undefined);
  }

  private renderLabel(id: string, member: Member, disabled: boolean, theme: Theme): Div {
    const star = div().ariaHidden().textColor(theme.mutedForeground).child("*");
    return hFlex()
      .selfStart()
      .gap0p5()
      .textSm()
      .fontMedium()
      .when(disabled, (label) => label.opacity(DISABLED_OPACITY))
      .onMouseDown("left", (_event, window) => focusControl(member, window))
      .onClick(() => member.link.activate?.())
      .child(div().ariaId(id).child(this.caption))
      .child(this.missingMessage !== undefined && star);
  }
}

function statusOf(control: IntoElement, cx: App): FieldStatus | undefined {
  return (control as Partial<FieldControl> | undefined)?.fieldStatus?.(cx);
}

function isDisabled(control: IntoElement): boolean {
  return control instanceof FormControl && !control.isEnabled();
}
