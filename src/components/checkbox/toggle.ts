import type { App, Context, ElementId, FocusHandle, IntoElement, Listener, Window } from "../../core/index.js";
import type { Div } from "../../elements/index.js";
import { type FieldStatus, FormControl } from "../common/field-control.js";
import { focusRing } from "../common/look.js";
import { reportRejection } from "../common/thenables.js";
import { choiceRow, type Wording } from "./choice.js";

class Own {
  readonly focus: FocusHandle;

  constructor(
    public checked: boolean,
    readonly cx: Context<Own>,
  ) {
    this.focus = cx.focusHandle();
  }
}

/** What a checkbox and a switch share. `Value` is what `checked` takes. */
export abstract class Toggle<Value extends boolean | "mixed"> extends FormControl {
  private wording: Wording = {};
  private given: Value | undefined;
  private initial = false;
  private changeListener: Listener<boolean> | undefined;
  private tracked: FocusHandle | undefined;

  constructor(id: ElementId) {
    super();
    this.elementId = id;
  }

  /** The text beside it, which is also its name. */
  label(label: string): this {
    this.wording = { ...this.wording, label };
    return this;
  }

  /** Muted text below the label. */
  description(description: string): this {
    this.wording = { ...this.wording, description };
    return this;
  }

  /** The state to show. Without it, the control keeps its own. */
  checked(checked = (arguments.length === 0) as Value): this {
    this.given = checked;
    return this;
  }

  /** How a control that keeps its own state starts. */
  defaultChecked(checked = arguments.length === 0): this {
    this.initial = checked;
    return this;
  }

  /** The user asks for the other state. */
  onChange(listener: Listener<boolean>): this {
    this.changeListener = listener;
    return this;
  }

  /** Ties `handle` to the control. */
  override trackFocus(handle: FocusHandle): this {
    this.tracked = handle;
    return this;
  }

  /** Tells a `Field` that it is empty unless it is checked. */
  fieldStatus(cx: App): FieldStatus {
    const own = this.linkedState(cx);
    const checked = this.given ?? (own instanceof Own ? own.checked : this.initial);
    return { empty: checked !== true, value: checked };
  }

  /** Builds the control. */
  render(window: Window, cx: App): IntoElement {
    const entity = window.useKeyedState<Own>("own", cx, (_, context) => new Own(this.initial, context));
    const own = entity.read(cx);
    const checked = this.given ?? own.checked;
    const focus = this.tracked ?? own.focus;
    const mark = this.renderMark(checked, window, cx);
    if (focus.isFocusVisible(window)) focusRing(mark, cx);
    const row = choiceRow(mark, this.wording, this.componentSize, this.isDisabled, cx.theme()).ariaChecked(checked);
    const toggle = (): void => {
      own.checked = checked !== true;
      own.cx.notify();
      reportRejection(cx, this.changeListener?.(own.checked, window, cx));
    };
    if (this.isDisabled) row.onClick(() => cx.stopPropagation());
    else row.trackFocus(focus).onClick(toggle);
    if (this.fieldLink) Object.assign(this.fieldLink, { own: entity, activate: this.isDisabled ? undefined : toggle });
    this.identify(row).refine(this);
    // After the user's own listeners, so that only a clickable row around it misses the click.
    return row.onClick(() => cx.stopPropagation()).children(this.childElements);
  }

  /** @internal Adds the role and key context. */
  protected abstract identify(row: Div): Div;

  /** @internal */
  protected abstract renderMark(checked: boolean | Value, window: Window, cx: App): Div;
}
