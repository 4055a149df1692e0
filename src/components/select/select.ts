import { ChevronDown, X } from "lucide";
import type {
  App,
  ClickEvent,
  Entity,
  FocusHandle,
  IntoElement,
  Length,
  Listener,
  Theme,
  Window,
} from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { checkOwnHandle, checkStateEntity } from "../common/checks.js";
import { type FieldStatus, FormControl } from "../common/field-control.js";
import { CONTROL, DISABLED_OPACITY } from "../common/look.js";
import { Icon } from "../icon/icon.js";
import { fieldButton, frameField, lineHeightOf } from "../input/look.js";
import { listenToKeys } from "./keys.js";
import type { SelectModel } from "./model.js";
import type { SelectOption } from "./options.js";
import { activeId, listId, optionIcon, type RenderOption, renderPopup } from "./popup.js";
import type { SelectState } from "./select-state.js";

const ROW_HEIGHTS = { xsmall: 22, small: 26, medium: 28, large: 36 } as const;
const TAG_HEIGHTS = { xsmall: 16, small: 20, medium: 22, large: 28 } as const;

/** Builds what a closed select shows of its chosen options. */
export type RenderSelectValue<O extends SelectOption = SelectOption> = (
  options: readonly O[],
  window: Window,
  cx: App,
) => IntoElement;

/** A field that opens a list to choose from. Its styles, listeners and ARIA states go to the field itself. */
export class Select<O extends SelectOption = SelectOption> extends FormControl {
  private hint = "Select…";
  private searchHint = "Search…";
  private emptyContent: IntoElement = "No options";
  private optionRenderer: RenderOption<O> | undefined;
  private valueRenderer: RenderSelectValue<O> | undefined;
  private customHeight: number | undefined;
  private popupWidth: Length | undefined;
  private tagLimit = 2;
  private labelId: string | undefined;
  private isCleanable = false;

  constructor(private readonly state: Entity<SelectState<O>>) {
    super();
    checkStateEntity(state, "Select");
    this.elementId = `select-${state.entityId}`;
  }

  /** What shows while nothing is chosen. */
  placeholder(text: string): this {
    this.hint = text;
    return this;
  }

  /** The placeholder and name of the search field. */
  searchPlaceholder(text: string): this {
    this.searchHint = text;
    return this;
  }

  /** What the list shows while it has no options, or the search finds none. */
  empty(content: IntoElement): this {
    this.emptyContent = content;
    return this;
  }

  /** Builds each option's content, in place of its icon, label and description. */
  renderOption(render: RenderOption<O>): this {
    this.optionRenderer = render;
    return this;
  }

  /** Builds what the field shows while something is chosen. */
  renderValue(render: RenderSelectValue<O>): this {
    this.valueRenderer = render;
    return this;
  }

  /** The height of every row of the list in pixels, in place of the size's. */
  rowHeight(pixels: number): this {
    if (!(pixels > 0 && pixels < Infinity)) throw new Error(`rowHeight(): expected more than 0 pixels, got ${pixels}`);
    this.customHeight = pixels;
    return this;
  }

  /** Makes the list at least this wide. It is never narrower than the field. */
  menuWidth(width: Length): this {
    this.popupWidth = width;
    return this;
  }

  /** How many of several values show as tags, before a count of the rest; 2 by default. */
  maxTags(count: number): this {
    if (!(Number.isInteger(count) && count >= 0)) throw new Error(`maxTags(): expected a whole number, got ${count}`);
    this.tagLimit = count;
    return this;
  }

  /** Shows a button that clears the choice, and lets Backspace and Delete clear a single value. */
  cleanable(cleanable = arguments.length === 0): this {
    this.isCleanable = cleanable;
    return this;
  }

  /** The `ariaId` of the element that names the select and its list. */
  override ariaLabelledBy(id: string | undefined): this {
    this.labelId = id;
    return super.ariaLabelledBy(id);
  }

  /** Throws for any handle but the state's own `focusHandle()`, which it tracks already. */
  override trackFocus(handle: FocusHandle): this {
    checkOwnHandle(handle, this.state.read(), "Select");
    return this;
  }

  /** Tells a `Field` whether anything is chosen. */
  fieldStatus(cx: App): FieldStatus {
    const values = this.state.read(cx).values();
    return { empty: values.length === 0, value: JSON.stringify(values) };
  }

  /** Builds the field, and the list while that is open. */
  render(window: Window, cx: App): IntoElement {
    const { model } = this.state.read(cx);
    const { isDisabled: disabled, isInvalid: invalid } = this;
    const theme = cx.theme();
    const metrics = CONTROL[this.componentSize];
    const open = model.isOpen && !disabled;
    if (model.isOpen && disabled) window.afterLayout(() => model.close());

    const field = frameField(hFlex(), theme, invalid)
      .role("combobox")
      .aria({ hasPopup: "listbox", expanded: open, disabled: disabled || undefined })
      .ariaControls(open ? listId(model) : undefined)
      .ariaActiveDescendant(open && !model.input ? activeId(model) : undefined)
      .wFull()
      .minW0()
      .h(metrics.height)
      .px(metrics.paddingX)
      .gap1p5()
      .textColor(theme.foreground)
      .textSize(metrics.textSize)
      .lineHeight(lineHeightOf(metrics))
      .when(open && !invalid, (box) => box.borderColor(theme.ring));
    if (disabled) field.opacity(DISABLED_OPACITY).cursorNotAllowed();
    else listenToKeys(field.trackFocus(model.focus), model, this.isCleanable);
    const toggle: Listener<ClickEvent> = (_event, _window, cx) => {
      cx.stopPropagation();
      if (model.isOpen) model.close();
      else model.open();
    };
    // The click is stopped only after the user's own listeners have had it.
    return field
      .refine(this)
      .when(!disabled, (box) => box.onClick(toggle))
      .child(
        hFlex()
          .flex1()
          .minW0()
          .gap1()
          .overflowHidden()
          .children(this.value(model, window, cx)),
      )
      .child(this.clearButton(model, theme))
      .child(new Icon(ChevronDown).size(metrics.iconSize).mrNeg0p5().textColor(theme.mutedForeground))
      .children(this.childElements)
      .child(open && this.popup(model, theme));
  }

  private popup(model: SelectModel<O>, theme: Theme): IntoElement {
    const settings = {
      metrics: CONTROL[this.componentSize],
      rowHeight: this.customHeight ?? Math.round((ROW_HEIGHTS[this.componentSize] * theme.fontSize) / 16),
      width: this.popupWidth,
      label: this.semantics().label,
      labelledBy: this.labelId,
      searchPlaceholder: this.searchHint,
      empty: this.emptyContent,
      renderOption: this.optionRenderer,
    };
    return renderPopup(model, settings, theme).id("popup");
  }

  private value(model: SelectModel<O>, window: Window, cx: App): IntoElement[] {
    const theme = cx.theme();
    const text = (label: string): Div => div().flexInitial().truncate().child(label);
    const { chosen } = model;
    if (chosen.size === 0) return [text(this.hint).textColor(theme.mutedForeground)];
    const options = this.valueRenderer ? this.state.read(cx).selectedOptions() : [];
    if (options.length > 0) return [this.valueRenderer?.(options, window, cx)];
    if (!model.multiple) {
      const [[value, option]] = chosen;
      const icon =
        option?.icon &&
        div()
          .mr1()
          .child(optionIcon(option, CONTROL[this.componentSize], theme));
      return [icon, text(option?.label ?? value)];
    }
    if (this.tagLimit === 0) return [text(`${chosen.size} selected`)];

    const tags: IntoElement[] = [];
    for (const [value, option] of chosen) {
      if (tags.length === this.tagLimit) break;
      const removable = !this.isDisabled && !option?.disabled;
      const remove = removeButton(theme, () => model.remove(value));
      tags.push(
        this.tag(theme)
          .id(value)
          .flexInitial()
          .minW0()
          .child(text(option?.label ?? value))
          .child(removable && remove),
      );
    }
    const rest = chosen.size - tags.length;
    return [...tags, rest > 0 && this.tag(theme).flexNone().child(`+${rest}`)];
  }

  private tag(theme: Theme): Div {
    return hFlex()
      .h(Math.round((TAG_HEIGHTS[this.componentSize] * theme.fontSize) / 16))
      .px1p5()
      .gap0p5()
      .rounded(Math.max(0, theme.radius - 2))
      .bg(theme.secondary)
      .textColor(theme.secondaryForeground)
      .textXs()
      .fontMedium();
  }

  private clearButton(model: SelectModel<O>, theme: Theme): IntoElement {
    if (!this.isCleanable || this.isDisabled) return undefined;
    // One of several that is disabled could not be chosen again.
    const kept = model.multiple ? [...model.chosen].filter(([, option]) => option?.disabled) : [];
    if (kept.length === model.chosen.size) return undefined;
    return fieldButton("Clear", X, CONTROL[this.componentSize], theme).onClick((_event, _window, cx) => {
      cx.stopPropagation();
      model.change(kept.map(([value]) => value));
    });
  }
}

/** For the pointer only: the list and Backspace do the same for everyone else. */
function removeButton(theme: Theme, remove: () => void): Div {
  return hFlex()
    .ariaHidden()
    .flexNone()
    .hFull()
    .px0p5()
    .mrNeg1()
    .textColor(theme.mutedForeground)
    .hover((style) => style.textColor(theme.foreground))
    .onClick((_event, _window, cx) => {
      cx.stopPropagation();
      remove();
    })
    .child(new Icon(X).xsmall());
}
