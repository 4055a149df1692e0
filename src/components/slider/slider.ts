import {
  type App,
  Color,
  type ComponentSize,
  type Corners,
  type Entity,
  Gradient,
  type IntoElement,
  type Length,
  relative,
  StyleRefinement,
  type Window,
} from "../../core/index.js";
import { type Div, div } from "../../elements/index.js";
import { checkStateEntity } from "../common/checks.js";
import { type FieldStatus, FormControl } from "../common/field-control.js";
import { DISABLED_OPACITY, focusRing } from "../common/look.js";
import { bindSliderKeys, SliderAction } from "./actions.js";
import { Grip, startDrag } from "./drag.js";
import type { Scale } from "./scale.js";
import type { SliderState, Thumb } from "./state.js";

/** The thumb's diameter and the track's thickness, in pixels at a rem of 16. */
const METRICS: Readonly<Record<ComponentSize, readonly [number, number]>> = {
  xsmall: [12, 4],
  small: [14, 4],
  medium: [16, 6],
  large: [20, 8],
};
/** The pointer may miss the thumb by half of this across the track. */
const SLACK = 8;

/**
 * Picks a number or a range by dragging. `bg` colours the track and the thumb's rim, `textColor` the thumb, and
 * `rounded` shapes both. ARIA goes to the thumbs.
 */
export class Slider extends FormControl {
  private isVertical = false;
  private describe: ((value: number) => string) | undefined;
  private endNames: readonly [string, string] | undefined;

  constructor(private readonly state: Entity<SliderState>) {
    super();
    checkStateEntity(state, "Slider");
    this.elementId = `slider ${state.entityId}`;
  }

  /** From left to right, as wide as the parent: the default. */
  horizontal(horizontal = true): this {
    return this.vertical(!horizontal);
  }

  /** From the bottom up, 120 pixels high unless `h` says otherwise. */
  vertical(vertical = arguments.length === 0): this {
    this.isVertical = vertical;
    return this;
  }

  /** How screen readers say a value, such as "20 degrees". */
  valueText(describe: (value: number) => string): this {
    this.describe = describe;
    return this;
  }

  /** The names of a range's two thumbs, in place of the `ariaLabel` with "minimum" and "maximum". */
  thumbLabels(start: string, end: string): this {
    this.endNames = [start, end];
    return this;
  }

  /** Tells a `Field` the value. */
  fieldStatus(cx: App): FieldStatus {
    return { empty: false, value: String(this.state.read(cx).value()) };
  }

  /** Builds the track and its thumbs. */
  render(window: Window, cx: App): IntoElement {
    bindSliderKeys(cx);
    const { state, isVertical: vertical, isDisabled } = this;
    const theme = cx.theme();
    const scale = state.read(cx).resolveScale();
    const value = state.read(cx).value();
    const grip = window.useKeyedState("grip", cx, () => new Grip([cx.focusHandle(), cx.focusHandle()]));
    grip.read(cx).isDisabled = isDisabled;

    const look = new StyleRefinement().roundedFull().refineStyle(this);
    const { background: given = theme.sliderBar, color = theme.sliderThumb, radii } = window.resolveStyle(look);
    // With `opacity`, the track would show through the thumb.
    const dimmed = (fill: Color): Color => (isDisabled ? fill.opacity(DISABLED_OPACITY).over(theme.background) : fill);
    const background = dimmed(given);
    const [diameter, thickness] = METRICS[this.componentSize].map((size) => Math.round((size * window.remSize()) / 16));
    // A gradient stands for the values themselves, so it shows along the whole track.
    const isGradient = background instanceof Gradient;
    const rim = this.isInvalid ? theme.danger : isGradient ? dimmed(theme.sliderBar) : background;
    const breadth = diameter + SLACK;
    const [from, to] = [scale.fractionOf(value.start()), scale.fractionOf(value.end())];
    const strip = (across: number): Div => this.across(div().absolute(), (breadth - across) / 2, across);

    const track = this.along(shape(strip(thickness), radii), 0, 0).bg(
      isGradient ? background : background.opacity(0.2),
    );
    // The thumbs' centres travel along the rail, which stops short of the ends so that they stay inside the slider.
    const rail = this.along(strip(breadth), diameter / 2, diameter / 2);
    if (!isGradient) {
      const start = value.isRange() ? relative(from) : -diameter / 2;
      rail.child(this.along(shape(strip(thickness), radii), start, relative(1 - to)).bg(background));
    }
    const thumbs = (value.isRange() ? ([0, 1] as const) : ([0] as const)).map((ix) => {
      const thumb = shape(strip(diameter), radii).size(diameter).bg(dimmed(color)).border2().borderColor(rim);
      const place = relative(ix === 0 ? from : to);
      if (vertical) thumb.bottom(place).mb(-diameter / 2);
      else thumb.left(place).ml(-diameter / 2);
      if (theme.shadow) thumb.shadowSm();
      if (grip.read(cx).dragged === ix) thumb.ring(4, rim.opacity(0.25));
      else if (!isDisabled) thumb.cursorGrab().hover((style) => style.ring(4, rim.opacity(0.15)));
      return this.control(thumb.trackFocus(grip.read(cx).focus[ix]).focusVisible(focusRing), ix, scale, cx);
    });

    const area = this.across(div().flex1(), 0, breadth).child(track).child(rail.children(thumbs));
    const root = div().itemsCenter().selectText(false);
    if (vertical) root.flexCol().flexShrink0().w(breadth).h(120);
    else
      root
        .flexRow()
        .wFull()
        .minW(diameter * 2);
    if (isDisabled) {
      area.cursorNotAllowed().onAnyMouseDown(() => window.preventDefault());
    } else {
      area
        .cursorPointer()
        .touchNone()
        .onMouseDown("left", (event) => startDrag({ state, grip, vertical, diameter }, event, window, cx));
    }
    root.refineAround(this, thumbs).bg(Color.transparent());
    if (isDisabled) for (const thumb of thumbs) thumb.tabStop(false).ariaDisabled(true);
    if (value.isRange()) this.nameEnds(root, thumbs);
    return root.child(area).children(this.childElements);
  }

  /** Gives a thumb its semantics and keys. */
  private control(thumb: Div, ix: Thumb, scale: Scale, cx: App): Div {
    const now = this.state.read(cx).thumbValue(ix);
    const [valueMin, valueMax] = this.state.read(cx).thumbLimits(ix);
    const orientation = this.isVertical ? "vertical" : "horizontal";
    thumb.role("slider").aria({ valueNow: now, valueMin, valueMax, valueText: this.describe?.(now), orientation });
    if (this.isDisabled) return thumb;

    const move = (window: Window, next: (value: number) => number): void =>
      this.state.update(cx, (state, cx) => {
        const before = state.thumbValue(ix);
        state.moveThumb(ix, next(before), window, cx);
        if (state.thumbValue(ix) !== before) cx.emit({ type: "Release", value: state.value() });
      });
    return thumb
      .keyContext("Slider")
      .onAction(SliderAction.Increase, (_action, window) => move(window, (value) => scale.stepFrom(value, 1)))
      .onAction(SliderAction.Decrease, (_action, window) => move(window, (value) => scale.stepFrom(value, -1)))
      .onAction(SliderAction.IncreasePage, (_action, window) => move(window, (value) => scale.pageFrom(value, 1)))
      .onAction(SliderAction.DecreasePage, (_action, window) => move(window, (value) => scale.pageFrom(value, -1)))
      .onAction(SliderAction.ToMinimum, (_action, window) => move(window, () => scale.min))
      .onAction(SliderAction.ToMaximum, (_action, window) => move(window, () => scale.max))
      .onSetValue((text, window) => {
        const wanted = Number.parseFloat(text);
        if (Number.isNaN(wanted)) return;
        // Assistive tools know nothing of the step, and their own may be too small to leave the present value.
        const isTooNear = (value: number): boolean => wanted !== value && scale.snap(wanted) === value;
        move(window, (value) => (isTooNear(value) ? scale.stepFrom(value, wanted > value ? 1 : -1) : wanted));
      });
  }

  /** Tells a range's two thumbs apart for screen readers. */
  private nameEnds(root: Div, thumbs: readonly Div[]): void {
    const { label, role = "group" } = this.semantics();
    root.role(role).ariaLabel(label);
    for (const [ix, thumb] of thumbs.entries()) {
      const end = ix === 0 ? "minimum" : "maximum";
      if (this.endNames) thumb.ariaLabel(this.endNames[ix]).ariaLabelledBy(undefined);
      else if (label) thumb.ariaLabel(`${label} ${end}`);
      else {
        // An `ariaLabelledBy` outranks this name and is the same for both, so the value says which end it is too.
        const { valueText, valueNow } = thumb.semantics();
        thumb.ariaLabel(ix === 0 ? "Minimum" : "Maximum").ariaValueText(`${valueText ?? valueNow}, ${end}`);
      }
    }
  }

  /** Pins a box so far from the track's start and from its end. */
  private along(box: Div, start: Length, end: Length): Div {
    return this.isVertical ? box.bottom(start).top(end) : box.left(start).right(end);
  }

  private across(box: Div, offset: number, size: number): Div {
    return this.isVertical ? box.left(offset).w(size) : box.top(offset).h(size);
  }
}

function shape(box: Div, radii: Corners | undefined): Div {
  if (!radii) return box;
  return box
    .roundedTl(radii.topLeft)
    .roundedTr(radii.topRight)
    .roundedBr(radii.bottomRight)
    .roundedBl(radii.bottomLeft);
}
