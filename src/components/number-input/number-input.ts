import { Minus, Plus } from "lucide";
import type { App, Entity, FocusHandle, IntoElement, Window } from "../../core/index.js";
import { type Div, hFlex } from "../../elements/index.js";
import { checkOwnHandle, checkStateEntity } from "../common/checks.js";
import { type FieldStatus, FormControl } from "../common/field-control.js";
import { CONTROL, DISABLED_OPACITY } from "../common/look.js";
import { Input } from "../input/input.js";
import { fieldButton } from "../input/look.js";
import type { BuildMenu } from "../menu/popup-menu.js";
import { NumberInputAction } from "./actions.js";
import type { NumberInputState } from "./number-input-state.js";

/** A field for a number, with buttons that step it. */
export class NumberInput extends FormControl {
  private leading: IntoElement;
  private trailing: IntoElement;
  private isReadOnly = false;
  private hasButtons = true;
  private hasAppearance = true;
  private menu: BuildMenu | undefined;

  constructor(private readonly state: Entity<NumberInputState>) {
    super();
    checkStateEntity(state, "NumberInput");
    this.elementId = `number-input-${state.entityId}`;
  }

  /** A currency sign or the like before the number. */
  prefix(content: IntoElement): this {
    this.leading = content;
    return this;
  }

  /** A unit or the like after the number. */
  suffix(content: IntoElement): this {
    this.trailing = content;
    return this;
  }

  /** With `false`, leaves out the buttons. The keys still step. */
  stepButtons(shown = true): this {
    this.hasButtons = shown;
    return this;
  }

  /** With `false`, leaves out the border, fill, ring, padding, height and text size. */
  appearance(styled = true): this {
    this.hasAppearance = styled;
    return this;
  }

  /** The number can be selected and copied, but not changed. */
  readOnly(readOnly = arguments.length === 0): this {
    this.isReadOnly = readOnly;
    return this;
  }

  /** Throws for any handle but the state's own `focusHandle()`, which it tracks already. */
  override trackFocus(handle: FocusHandle): this {
    checkOwnHandle(handle, this.state.read(), "NumberInput");
    return this;
  }

  /** Replaces the menu of Cut, Copy, Paste and Select all. */
  override contextMenu(build: BuildMenu): this {
    this.menu = build;
    return this;
  }

  /** Tells a `Field` whether there is text, and whether that is a number. */
  fieldStatus(cx: App): FieldStatus {
    return new Input(this.state.read(cx).input).fieldStatus(cx);
  }

  /** Builds the field. */
  render(window: Window, cx: App): IntoElement {
    const state = this.state.read(cx);
    const finite = (limit: number): number | undefined => (Number.isFinite(limit) ? limit : undefined);
    const buttons = this.hasButtons && !this.isReadOnly ? [-1, 1].map((by) => this.button(state, by, window, cx)) : [];
    const input = new Input(state.input)
      .withSize(this.componentSize)
      .appearance(this.hasAppearance)
      .whenSome(this.menu, (field, build) => field.contextMenu(build))
      .disabled(this.isDisabled)
      .readOnly(this.isReadOnly)
      .when(this.isInvalid, (field) => field.invalid())
      .tabularNums()
      .role("spinbutton")
      .aria({ valueNow: state.value(), valueMin: finite(state.least), valueMax: finite(state.most) })
      .keyContext("NumberInput")
      .onAction(NumberInputAction.Step, ({ count }) =>
        this.isReadOnly ? cx.propagate() : state.stepBy(count, window, cx),
      )
      .prefix(this.leading)
      .suffix(buttons.length > 0 ? hFlex().gap2().child(this.trailing).children(buttons) : this.trailing)
      .refine(this);
    return this.childElements.reduce<Input>((host, child) => host.attach(child), input);
  }

  private button(state: NumberInputState, by: number, window: Window, cx: App): Div {
    const atLimit = state.value() === (by > 0 ? state.most : state.least);
    const isOff = atLimit || this.isDisabled;
    const button = fieldButton(
      by > 0 ? "Increase" : "Decrease",
      by > 0 ? Plus : Minus,
      CONTROL[this.componentSize],
      cx.theme(),
      !isOff,
    );
    // A press must not move the focus to the field on a phone, where that brings up the keyboard.
    button.onMouseDown("left", ({ pointerType }) => pointerType === "touch" && window.preventDefault());
    if (isOff) return button.ariaDisabled(true).opacity(this.isDisabled ? 1 : DISABLED_OPACITY);
    return button
      .touchNone()
      .onMouseDown("left", () => {
        state.startRepeating(by);
        window.capturePointer({ onMove: () => {}, onEnd: () => state.stopRepeating() });
      })
      .onClick(({ source }) => {
        cx.stopPropagation();
        if (source === "assistive") state.stepBy(by, window, cx);
      });
  }
}
