import {
  type App,
  type Axis,
  Color,
  type Entity,
  type FocusHandle,
  localEvent,
  type MouseDownEvent,
  type Window,
} from "../../core/index.js";
import { type Div, div } from "../../elements/index.js";
import { ResizableAction } from "./actions.js";
import type { PanelLayout } from "./panel-layout.js";
import type { ResizableState } from "./state.js";

/** How far the pointer may be from the line, on either side. */
const PADDING = 4;

/** What lasts of a handle from one render to the next. */
class HandleState {
  isDragged = false;

  constructor(readonly focus: FocusHandle) {}
}

/** Where a handle is. */
export interface HandlePlace {
  readonly state: Entity<ResizableState>;
  readonly axis: Axis;
  /** The index of the panel before it, and that panel's key and name. */
  readonly ix: number;
  readonly key: string;
  readonly label: string;
  /** Pixels from the start of the group. */
  readonly offset: number;
}

/**
 * A handle is two elements in one place. The separator comes between its panels, for Tab and screen readers. The grip
 * comes after all panels, so that it is painted, and gets the pointer, over both.
 */
export class ResizeHandle {
  private readonly own: Entity<HandleState>;
  private readonly horizontal: boolean;
  private readonly cursor: string;

  constructor(
    private readonly place: HandlePlace,
    window: Window,
    cx: App,
  ) {
    this.own = window.useKeyedState(`handle ${place.key}`, cx, () => new HandleState(cx.focusHandle()));
    this.horizontal = place.axis === "horizontal";
    this.cursor = this.horizontal ? "col-resize" : "row-resize";
  }

  separator(cx: App): Div {
    const { state, axis, ix, key, label } = this.place;
    const { layout } = state.read(cx);
    const size = layout.sizes[ix];
    const reach = layout.reach(ix);
    return this.box()
      .id(`separator ${key}`)
      .pointerEventsNone()
      .role("separator")
      .aria({
        label,
        orientation: this.horizontal ? "vertical" : "horizontal",
        valueNow: Math.round(size),
        valueMin: Math.round(reach?.min ?? size),
        valueMax: Math.round(reach?.max ?? size),
        disabled: reach ? undefined : true,
      })
      .trackFocus(this.own.read(cx).focus)
      .tabStop(reach !== undefined)
      .keyContext(`ResizeHandle axis=${axis}`)
      .onAction(ResizableAction.Move, ({ pixels }) => this.change(cx, (now) => now.moveHandle(ix, pixels)))
      .onAction(ResizableAction.Minimize, () => this.change(cx, (now) => now.placeHandle(ix, 0)))
      .onAction(ResizableAction.Maximize, () => this.change(cx, (now) => now.placeHandle(ix, Number.MAX_VALUE)))
      .onAction(ResizableAction.Reset, () => this.change(cx, (now) => now.resetHandle(ix)))
      .onSetValue((text) => {
        const wanted = Number.parseFloat(text);
        if (Number.isFinite(wanted)) this.change(cx, (now) => now.placeHandle(ix, wanted));
      });
  }

  grip(window: Window, cx: App): Div {
    const { state, ix, key } = this.place;
    const theme = cx.theme();
    const { isDragged, focus } = this.own.read(cx);
    const grip = this.box().id(`grip ${key}`).ariaHidden().child(this.bar(PADDING, 1).bg(theme.border));
    const highlight = this.bar(PADDING - 1, 3).bg(Color.transparent());
    if (isDragged) highlight.bg(theme.dragBorder);
    else if (focus.isFocusVisible(window)) highlight.bg(theme.ring);
    else highlight.groupHover("resize-grip", (style) => style.bg(theme.dragBorder.opacity(0.55)));
    grip.group("resize-grip").child(highlight);
    if (!state.read(cx).layout.reach(ix)) return grip.pointerEventsNone();
    return grip
      .cursor(this.cursor)
      .touchNone()
      .onMouseDown("left", (event) => this.startDrag(event, window, cx))
      .onDoubleClick(() => this.change(cx, (now) => now.resetHandle(ix)));
  }

  private box(): Div {
    return this.bar(this.place.offset - PADDING, PADDING * 2 + 1);
  }

  private bar(start: number, thickness: number): Div {
    const bar = div().absolute();
    return this.horizontal
      ? bar.top0().bottom0().left(start).w(thickness)
      : bar.left0().right0().top(start).h(thickness);
  }

  private change(cx: App, change: (layout: PanelLayout) => PanelLayout): void {
    this.place.state.update(cx, (state) => state.finish(change(state.layout)));
  }

  private startDrag(event: MouseDownEvent, window: Window, cx: App): void {
    const start = localEvent(event).position;
    const { ix, key } = this.place;
    const state = this.place.state.downgrade();
    const { adjustments } = this.place.state.read(cx).layout;
    // Each move starts from the sizes at the press, so panels that were pushed spring back.
    const atPress = ({ layout }: ResizableState): PanelLayout => layout.adjusted(adjustments);
    window.focus(this.own.read(cx).focus, { reveal: false });
    this.showDragged(true, cx);
    window.capturePointer({
      cursor: this.cursor,
      onMove: (move) =>
        state.update(cx, (state, cx) => {
          const spec = state.layout.specs[ix];
          if (spec?.key !== key || !spec.visible) return;
          const { position } = localEvent(move);
          const travel = this.horizontal ? position.x - start.x : position.y - start.y;
          state.layout = atPress(state).moveHandle(ix, Math.round(travel));
          cx.notify();
        }),
      onEnd: ({ cancelled }) => {
        this.showDragged(false, cx);
        state.update(cx, (state) => {
          const dragged = state.layout;
          state.layout = atPress(state);
          state.finish(cancelled ? state.layout : dragged);
        });
      },
    });
  }

  private showDragged(dragged: boolean, cx: App): void {
    this.own.downgrade().update(cx, (own, cx) => {
      own.isDragged = dragged;
      cx.notify();
    });
  }
}
