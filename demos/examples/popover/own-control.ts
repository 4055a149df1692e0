import {
  Button,
  CONTROL,
  type Context,
  div,
  type FocusHandle,
  focusRing,
  hFlex,
  Icon,
  IconName,
  type IntoElement,
  type Keystroke,
  Overlay,
  type Render,
  TypeAhead,
  type Window,
} from "gpui-canvas";

const TINTS = { Amber: "#f59e0b", Azure: "#3b82f6", Coral: "#fb7185", Moss: "#65a30d", Plum: "#9333ea" };
const NAMES = Object.keys(TINTS);
const COLORS = Object.values(TINTS);

export class TintPicker implements Render {
  chosen = 0;
  /** The highlighted option, while the list is open. */
  private cursor: number | undefined;
  private readonly typeAhead = new TypeAhead();
  private readonly focus: FocusHandle;

  constructor(window: Window, cx: Context<TintPicker>) {
    this.focus = cx.focusHandle();
    cx.onBlur(this.focus, window, () => this.moveTo(undefined, cx));
  }

  private moveTo(cursor: number | undefined, cx: Context<TintPicker>): void {
    this.cursor = cursor;
    cx.notify();
  }

  private choose(ix: number, cx: Context<TintPicker>): void {
    this.chosen = ix;
    this.moveTo(undefined, cx);
  }

  private onKey(keystroke: Keystroke, cx: Context<TintPicker>): void {
    const { cursor, chosen } = this;
    const { key } = keystroke;
    const found = this.typeAhead.find(keystroke, cx.now(), NAMES, cursor ?? chosen);
    const step = key === "down" ? 1 : key === "up" ? -1 : 0;
    const confirms = key === "enter" || key === "space";
    if (found >= 0) this.moveTo(found, cx);
    else if (step === 0 && !confirms) return;
    else if (cursor === undefined) this.moveTo(chosen, cx);
    else if (confirms) this.choose(cursor, cx);
    else this.moveTo((cursor + step + NAMES.length) % NAMES.length, cx);
    cx.stopPropagation();
  }

  render(_window: Window, cx: Context<TintPicker>): IntoElement {
    const theme = cx.theme();
    const { cursor } = this;
    const { height, paddingX, gap, textSize, iconSize } = CONTROL.medium;
    const id = `tints-${cx.entityId()}`;
    const row = (ix: number) =>
      hFlex()
        .h(height)
        .px(paddingX)
        .gap(gap)
        .textSize(textSize)
        .child(div().size3().roundedFull().bg(COLORS[ix]))
        .child(NAMES[ix]);
    const option = (ix: number) =>
      row(ix)
        .role("option")
        .ariaId(`${id}-${ix}`)
        .ariaSelected(ix === this.chosen)
        .when(ix === cursor, (item) => item.bg(theme.accent))
        .onMouseMove(() => ix !== cursor && this.moveTo(ix, cx))
        .onClick(() => this.choose(ix, cx));
    const list = () =>
      new Overlay({ matchWidth: true, onDismiss: () => this.moveTo(undefined, cx) })
        .role("listbox")
        .ariaLabel("Tints")
        .ariaId(id)
        .py1()
        .children(NAMES.map((_, ix) => option(ix)));

    const field = row(this.chosen)
      .w40()
      .border1()
      .borderColor(theme.input)
      .rounded(theme.radius)
      .role("combobox")
      .ariaLabel("Tint")
      .ariaExpanded(cursor !== undefined)
      .ariaControls(id)
      .ariaActiveDescendant(cursor === undefined ? undefined : `${id}-${cursor}`)
      .trackFocus(this.focus)
      .focusVisible(focusRing)
      .onKeyDown(({ keystroke }) => this.onKey(keystroke, cx))
      .onClick(() => this.moveTo(cursor === undefined ? this.chosen : undefined, cx))
      .child(new Icon(IconName.ChevronDown).size(iconSize).mlAuto().textColor(theme.mutedForeground))
      .attach(cursor !== undefined && list());
    return hFlex()
      .gap2()
      .child(field)
      .child(
        new Button("reset")
          .label("Reset")
          .outline()
          .onClick(() => this.choose(0, cx)),
      );
  }
}
