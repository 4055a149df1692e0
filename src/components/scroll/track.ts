import {
  type App,
  type Bounds,
  Corners,
  clamp,
  type Element,
  type ElementNode,
  type IntoElement,
  localEvent,
  type MouseDownEvent,
  type Painter,
  type Point,
  type ScrollHandle,
  type Size,
  type Subscription,
  type Window,
} from "../../core/index.js";
import { div } from "../../elements/index.js";
import type { BarState } from "./scrollbar-state.js";

export const TRACK_WIDTH = 16;
const THUMB_WIDTH = 6;
const HOVERED_THUMB_WIDTH = 8;
const MIN_THUMB_LENGTH = 48;
/** Between the thumb and the track's ends and outer edge. */
const INSET = 4;
const LINGER_MS = 2000;
const LINGER_AFTER_HOVER_MS = 300;
const FADE_MS = 200;

export interface TrackOptions {
  readonly vertical: boolean;
  readonly handle: ScrollHandle;
  readonly bar: BarState;
  readonly contentSize: Size | undefined;
  /** The least time between two moves of a drag. */
  readonly dragInterval: number;
}

/** How far the content can move along one axis. */
export function scrollRange(handle: ScrollHandle, vertical: boolean, contentSize: Size | undefined): number {
  const side = vertical ? "height" : "width";
  return contentSize ? contentSize[side] - handle.bounds()[side] : handle.maxOffset()[vertical ? "y" : "x"];
}

class Fade {
  offset: Point | undefined;
  startsAt = -Infinity;
  opacity = 0;
  /** Whether the pointer or a drag held the bar in the last frame. */
  held = false;
  timer: Subscription | undefined;
}

function fadeOf(node: ElementNode): Fade {
  return node.state(
    Fade,
    () => new Fade(),
    (fade) => fade.timer?.dispose(),
  );
}

/** What a finger can take hold of. Elsewhere on the track it pans. */
function grip(): IntoElement {
  return div().occlude().touchNone();
}

/** One scrollbar. It follows the handle in `prepaint`, so scrolling renders nothing. */
export class Track implements Element {
  constructor(private readonly options: TrackOptions) {}

  requestLayout(node: ElementNode): void {
    const { bar, handle } = this.options;
    const box = div().ariaHidden();
    if (!bar.shown) box.pointerEventsNone();
    node.setStyle(
      box
        .cursor("default")
        .forwardScroll(handle)
        .onMouseDown("left", (event, window, cx) => this.press(node, event, window, cx))
        .onClick((_event, _window, cx) => cx.stopPropagation()),
    );
  }

  prepaint(node: ElementNode, window: Window, cx: App): void {
    const { bar, handle, vertical } = this.options;
    const fade = fadeOf(node);
    const now = cx.now();
    const offset = handle.offset();
    if (fade.offset && (offset.x !== fade.offset.x || offset.y !== fade.offset.y)) fade.startsAt = now + LINGER_MS;
    fade.offset = offset;

    const mode = cx.theme().scrollbarShow;
    bar.hovered = node.isHovered();
    const held = bar.hovered || bar.dragged || (mode === "hover" && handle.isHovered());
    if (fade.held && !held) fade.startsAt = Math.max(fade.startsAt, now + LINGER_AFTER_HOVER_MS);
    fade.held = held;

    fade.opacity = 1;
    if (mode !== "always" && !held) {
      if (now < fade.startsAt) this.wakeAt(node, fade, cx);
      else fade.opacity = cx.preferences().reducedMotion ? 0 : Math.max(0, 1 - (now - fade.startsAt) / FADE_MS);
      if (now >= fade.startsAt && fade.opacity > 0) window.requestAnimationFrame();
    }
    if (bar.shown !== fade.opacity > 0) {
      bar.shown = !bar.shown;
      node.invalidate();
    }
    if (!bar.shown) return;
    const { start, length } = this.thumb(node.bounds);
    if (vertical) node.item(0, grip, TRACK_WIDTH, length).place(node.bounds.x, start);
    else node.item(0, grip, length, TRACK_WIDTH).place(start, node.bounds.y);
  }

  paint(node: ElementNode, painter: Painter, _window: Window, cx: App): void {
    const { opacity } = fadeOf(node);
    if (opacity === 0) return;
    const { bar, vertical } = this.options;
    const theme = cx.theme();
    const { x, y, width, height } = node.bounds;
    const { start, length } = this.thumb(node.bounds);
    const active = bar.hovered || bar.dragged;
    const thickness = active ? HOVERED_THUMB_WIDTH : THUMB_WIDTH;
    const color = active ? theme.scrollbarThumbHover : theme.scrollbarThumb;
    const radii = Corners.all(theme.radius > 0 ? thickness / 2 : 0);
    const outer = painter.opacity;
    painter.opacity *= opacity;
    if (active || theme.scrollbarShow === "always") painter.quad(x, y, width, height, theme.scrollbar);
    if (vertical) painter.quad(x + width - INSET - thickness, start, thickness, length, color, radii);
    else painter.quad(start, y + height - INSET - thickness, length, thickness, color, radii);
    painter.opacity = outer;
  }

  /** One timer serves a whole gesture: when it fires early, the next prepaint sets another. */
  private wakeAt(node: ElementNode, fade: Fade, cx: App): void {
    fade.timer ??= cx.setTimeout(
      () => {
        fade.timer = undefined;
        node.invalidate();
      },
      Math.max(0, fade.startsAt - cx.now()),
    );
  }

  /** `first` is where the thumb starts at offset 0, and `travel` how far it moves over the whole `range`. */
  private thumb(track: Bounds): { first: number; start: number; length: number; travel: number; range: number } {
    const { handle, vertical, contentSize } = this.options;
    const range = scrollRange(handle, vertical, contentSize);
    const view = handle.bounds()[vertical ? "height" : "width"];
    const room = Math.max(0, (vertical ? track.height : track.width) - INSET * 2);
    const length = Math.max((room * view) / (view + range), Math.min(MIN_THUMB_LENGTH, room * 0.75));
    const first = (vertical ? track.y : track.x) + INSET;
    const travel = room - length;
    const start = first + travel * Math.min(1, handle.offset()[vertical ? "y" : "x"] / range);
    return { first, start, length, travel, range };
  }

  /** A press beside the thumb brings the thumb's middle there. Either way a drag follows. */
  private press(node: ElementNode, event: MouseDownEvent, window: Window, cx: App): void {
    const { handle, vertical, bar, dragInterval } = this.options;
    const along = vertical ? "y" : "x";
    const { position, bounds } = localEvent(event);
    const pressed = position[along];
    const before = handle.offset();
    const { start, length } = this.thumb(bounds);
    const onThumb = pressed >= start && pressed <= start + length;
    const grab = onThumb ? pressed - start : length / 2;
    let pointer = pressed;
    let movedAt = -Infinity;
    let waiting: Subscription | undefined;
    const follow = (): void => {
      waiting?.dispose();
      waiting = undefined;
      movedAt = cx.now();
      const { first, travel, range } = this.thumb(bounds);
      if (travel > 0)
        handle.setOffset({ ...handle.offset(), [along]: range * clamp((pointer - grab - first) / travel, 0, 1) });
    };

    window.preventDefault();
    cx.stopPropagation();
    if (!onThumb) follow();
    bar.dragged = true;
    node.invalidate();
    window.capturePointer({
      cursor: "default",
      onMove: (move) => {
        const now = localEvent(move).position[along];
        if (now === pointer) return;
        pointer = now;
        const wait = movedAt + dragInterval - cx.now();
        if (wait <= 0) follow();
        else waiting ??= cx.setTimeout(follow, wait);
      },
      onEnd: ({ cancelled }) => {
        if (waiting) follow();
        if (cancelled) handle.setOffset(before);
        bar.dragged = false;
        node.invalidate();
      },
    });
  }
}
