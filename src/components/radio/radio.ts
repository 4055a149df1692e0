import {
  type App,
  Component,
  type ComponentSize,
  type FocusHandle,
  type IntoElement,
  type Window,
} from "../../core/index.js";
import { div, hFlex } from "../../elements/index.js";
import { choiceRow, markBorder, markSize, type Wording } from "../checkbox/choice.js";
import { focusRing } from "../common/look.js";

/** What its group decides for a radio. */
export interface Seat {
  readonly checked: boolean;
  readonly disabled: boolean;
  readonly invalid: boolean;
  readonly isTabStop: boolean;
  readonly size: ComponentSize;
  readonly focus: FocusHandle;
  select(): void;
}

/** One choice of a `RadioGroup`. */
export class Radio<Value extends string | number = string> extends Component {
  /** @internal */
  isDisabled = false;
  /** @internal */
  seat: Seat | undefined;
  private wording: Wording;

  constructor(
    /** What the group reports, and the label unless another is given. */
    readonly value: Value,
  ) {
    super();
    this.elementId = value;
    this.wording = { label: String(value) };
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

  /** It cannot be chosen, and the arrow keys skip it. */
  disabled(disabled = arguments.length === 0): this {
    this.isDisabled = disabled;
    return this;
  }

  /** Builds the radio. */
  render(window: Window, cx: App): IntoElement {
    const { seat } = this;
    if (!seat) throw new Error(`The radio ${JSON.stringify(this.value)} must be a child of a RadioGroup`);
    const theme = cx.theme();
    const { checked, size, focus } = seat;
    const circle = hFlex()
      .justifyCenter()
      .size(markSize(size))
      .border1()
      .borderColor(markBorder(theme, checked, seat.invalid))
      .roundedFull()
      .bg(theme.background)
      .child(checked && div().size(markSize(size, 0.5)).roundedFull().bg(theme.primary));
    if (focus.isFocusVisible(window)) focusRing(circle, cx);
    const row = choiceRow(circle, this.wording, size, seat.disabled, theme).role("radio").ariaChecked(checked);
    if (seat.disabled) row.onClick(() => cx.stopPropagation());
    else row.trackFocus(focus).tabStop(seat.isTabStop).onClick(seat.select);
    return row
      .refine(this)
      .onClick(() => cx.stopPropagation())
      .children(this.childElements);
  }
}
