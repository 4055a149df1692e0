import { On } from "../element/interactivity.js";
import { containsPoint, type Point } from "../geometry.js";
import type { MouseButton, PointerInput } from "../host/platform.js";
import { type Modifiers, NO_MODIFIERS } from "../keymap/keystroke.js";
import type { Node } from "../tree/node.js";
import { windowVisibleBounds } from "../tree/placement.js";
import { pathTo } from "../tree/traverse.js";
import type { WindowEngine } from "../window/window-engine.js";
import { acceptingListeners, callListeners, dispatch, hasListener, listeningNode } from "./dispatch.js";
import { DragAndDrop } from "./drag.js";
import type { ClickEvent, MouseButtonEvent, MouseMoveEvent, PointerCapture } from "./events.js";
import { hitTest } from "./hit-test.js";
import { capturedEvent, pointerEvent } from "./local-event.js";
import { HOVERED, hasPointerState, PRESSED, setPointerState, stateChanged } from "./pointer-state.js";

const MULTI_CLICK_MS = 500;
const MULTI_CLICK_DISTANCE = 5;
const DRAG_THRESHOLD = 4;

/** A box as it was at some moment. Its node may stand for another element by now, or its id have another node. */
interface Remembered {
  readonly node: Node;
  readonly uid: number;
}

interface Press {
  readonly position: Point;
  readonly clickCount: number;
  readonly path: readonly Remembered[];
  /** False once the press has become a drag. */
  clicks: boolean;
  drags: boolean;
}

function remember(path: readonly Node[]): Remembered[] {
  return path.map((node) => ({ node, uid: node.uid }));
}

function stillThere({ node, uid }: Remembered): boolean {
  return node.alive && node.uid === uid;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Turns a mouse's raw events into hover, presses, clicks and drags. Touches come here once they act as a mouse. */
export class Pointer {
  readonly drag: DragAndDrop;
  /** Absent while the pointer is outside the window. */
  position: Point | undefined;
  lastPosition: Point = { x: 0, y: 0 };
  modifiers: Modifiers = NO_MODIFIERS;
  private hovered: Remembered[] = [];
  private readonly presses = new Map<MouseButton, Press>();
  private capture:
    | {
        readonly handlers: PointerCapture;
        readonly button: MouseButton;
        readonly view: string;
        readonly owner: Node | undefined;
      }
    | undefined;
  private lastDown: { time: number; position: Point; button: MouseButton; count: number } | undefined;
  private cursor = "default";

  constructor(private readonly engine: WindowEngine) {
    this.drag = new DragAndDrop(engine);
  }

  /** Whether a drag or a capture is going on. */
  get isBusy(): boolean {
    return this.capture !== undefined || this.drag.value !== undefined;
  }

  handle(input: PointerInput): boolean {
    this.modifiers = input.modifiers;
    if (input.type === "cancel") {
      this.cancel();
      this.moveTo(undefined);
    } else if (input.type === "leave") {
      if (this.presses.size === 0) this.moveTo(undefined);
    } else {
      this.moveTo(input.position);
      if (input.type === "down") return this.down(input);
      if (input.type === "up") this.up(input);
      else this.move();
    }
    return false;
  }

  moveTo(position: Point | undefined): void {
    this.position = position;
    this.lastPosition = position ?? this.lastPosition;
    this.refreshHover();
  }

  path(): Node[] {
    return this.position ? pathTo(hitTest(this.engine.tree, this.position), true) : [];
  }

  /** Also runs after each frame, since the content may have moved under a still pointer. */
  refreshHover(): void {
    if (!this.position && this.hovered.length === 0) return;
    const old = this.hovered;
    // While something is held, nothing else lights up.
    const path = this.capture ? old.filter(stillThere).map(({ node }) => node) : this.path();
    const same = path.length === old.length && path.every((node, ix) => node === old[ix].node && stillThere(old[ix]));
    if (!same) {
      this.hovered = remember(path);
      for (const entry of old.reverse()) {
        if (!stillThere(entry) || path.includes(entry.node)) continue;
        setPointerState(entry.node, HOVERED, false);
        callListeners(entry.node, On.Hover, false);
      }
      for (const node of path) {
        if (hasPointerState(node, HOVERED)) continue;
        setPointerState(node, HOVERED, true);
        if (!old.some(({ uid }) => uid === node.uid)) callListeners(node, On.Hover, true);
      }
    }
    this.showCursor(path);
  }

  /** Hover styles give way to drag-over styles during a drag. */
  restyleHovered(): void {
    for (const { node } of this.hovered) stateChanged(node);
  }

  startCapture(handlers: PointerCapture): void {
    const button = [...this.presses.keys()].at(-1);
    if (!button) throw new Error("capturePointer(): no button is down; call it from a mouse-down listener");
    this.endCapture(true);
    const pressed = this.hovered.at(-1)?.node;
    const view = pressed?.viewName() ?? "the window";
    this.capture = { handlers, button, view, owner: listeningNode() ?? pressed };
    this.refreshHover();
  }

  /** Ends whatever is held, without a click or a drop. */
  cancel(): void {
    this.endCapture(true);
    this.drag.end(undefined);
    for (const press of this.presses.values()) this.setPressed(press, false);
    this.presses.clear();
    this.refreshHover();
  }

  /** The next press starts a new series of clicks. */
  forgetClicks(): void {
    this.lastDown = undefined;
  }

  private showCursor(path: readonly Node[]): void {
    const own = path.findLast((node) => node.style.cursor)?.style.cursor;
    const held = this.drag.value ? "grabbing" : this.capture?.handlers.cursor;
    const cursor = held ?? own ?? (this.engine.selection.isOverText(path, this.lastPosition) ? "text" : "default");
    if (cursor !== this.cursor) this.engine.platformWindow.setCursor(cursor);
    this.cursor = cursor;
  }

  private down(input: PointerInput): boolean {
    const { engine } = this;
    const { button, position } = input;
    // The release of this button was lost, as when a native menu took it.
    if (this.presses.has(button)) this.cancel();
    const target = hitTest(engine.tree, position);
    const path = pathTo(target, true);
    const press: Press = {
      position,
      clickCount: this.countClick(input),
      path: remember(path),
      clicks: true,
      drags: true,
    };
    this.presses.set(button, press);
    if (button === "left") this.setPressed(press, true);
    engine.focus.setVisible(false);
    engine.keyboard.clearChord();

    const eventFor = (node: Node): MouseButtonEvent => this.buttonEvent(input, press.clickCount, node);
    this.notifyOutside(On.MouseDownOut, target, eventFor);
    const requests = engine.focus.requests;
    const stopped = dispatch(path, On.MouseDown, eventFor);
    press.drags = !engine.defaultPrevented;
    if (!engine.defaultPrevented) {
      if (engine.focus.requests === requests) engine.focus.focusFromPointer(target, path);
      if (button === "left" && !this.capture) engine.selection.press(stopped ? [] : path, input, press.clickCount);
    }
    const asClick = { button, clickCount: 1 };
    const wanted = path.some((node) => acceptingListeners(node, On.Click, asClick).length > 0);
    const named = path.some((node) => acceptingListeners(node, On.MouseDown, asClick).some((entry) => entry.accepts));
    return stopped || engine.defaultPrevented || (button !== "left" && (wanted || named));
  }

  private countClick({ button, position, pointerType }: PointerInput): number {
    const time = this.engine.app.now();
    const last = this.lastDown;
    const reach = pointerType === "touch" ? MULTI_CLICK_DISTANCE * 4 : MULTI_CLICK_DISTANCE;
    const repeats =
      last?.button === button && time - last.time < MULTI_CLICK_MS && distance(last.position, position) < reach;
    this.lastDown = { time, position, button, count: repeats ? last.count + 1 : 1 };
    return this.lastDown.count;
  }

  private move(): void {
    const press = this.presses.get("left");
    const travelled = press ? distance(press.position, this.lastPosition) >= DRAG_THRESHOLD : false;
    if (this.capture) {
      const { handlers, view, owner } = this.capture;
      if (press && travelled) press.clicks = false;
      this.callCapture(view, () =>
        handlers.onMove(
          capturedEvent(this.moveEvent(this.engine.tree.root), owner),
          this.engine.window,
          this.engine.app,
        ),
      );
      return;
    }
    if (press?.clicks && press.drags && travelled) {
      const source = press.path.findLast((entry) => stillThere(entry) && entry.node.interactivity?.drag);
      if (source) {
        press.clicks = false;
        this.setPressed(press, false);
        this.drag.start(source.node, press.position);
        this.refreshHover();
      }
    }
    if (this.drag.value) this.drag.move();
    else dispatch(this.path(), On.MouseMove, (node) => this.moveEvent(node));
  }

  private up(input: PointerInput): void {
    const { button } = input;
    const press = this.presses.get(button);
    this.presses.delete(button);
    if (press) this.setPressed(press, false);
    const target = hitTest(this.engine.tree, input.position);
    const path = pathTo(target, true);
    if (this.capture?.button === button) this.endCapture(false);
    if (button === "left") this.drag.end(path);

    const clickCount = press?.clickCount ?? 1;
    const eventFor = (node: Node): MouseButtonEvent => this.buttonEvent(input, clickCount, node);
    this.notifyOutside(On.MouseUpOut, target, eventFor);
    dispatch(path, On.MouseUp, eventFor);
    if (press?.clicks) {
      const { position, modifiers, pointerType: source } = input;
      const pressed = path.filter((node) => press.path.some(({ uid }) => uid === node.uid));
      dispatch(
        pressed,
        On.Click,
        (node): ClickEvent => pointerEvent(node, { position, modifiers, button, clickCount, source }),
      );
    }
    this.refreshHover();
  }

  private notifyOutside(kind: number, target: Node | undefined, eventFor: (node: Node) => unknown): void {
    if (this.engine.dock?.contains(target)) return;
    for (const node of [...this.engine.link.windowListeners].reverse()) {
      if (!hasListener(node, kind) || !node.geometry.isPlaced) continue;
      if (!(target && node.contains(target)) && !this.isSeenThrough(node, target))
        callListeners(node, kind, eventFor(node));
    }
  }

  /** Whether the pointer is on `node` although it went through to one of its ancestors. */
  private isSeenThrough(node: Node, target: Node | undefined): boolean {
    const covers = containsPoint(windowVisibleBounds(node), this.lastPosition);
    const { layers } = this.engine.tree;
    return covers && (!target || target.contains(node) || layers.heightOf(node) > layers.heightOf(target));
  }

  private endCapture(cancelled: boolean): void {
    const { capture, engine } = this;
    if (!capture) return;
    this.capture = undefined;
    const event = capturedEvent({ ...this.moveEvent(engine.tree.root), cancelled }, capture.owner);
    this.callCapture(capture.view, () => capture.handlers.onEnd?.(event, engine.window, engine.app));
  }

  private callCapture(view: string, work: () => void): void {
    this.engine.app.runtime.guard(() => `A listener in ${view}`, work);
  }

  private setPressed(press: Press, pressed: boolean): void {
    for (const entry of press.path) if (stillThere(entry)) setPointerState(entry.node, PRESSED, pressed);
  }

  private buttonEvent(
    { position, modifiers, button, pointerType }: PointerInput,
    clickCount: number,
    node: Node,
  ): MouseButtonEvent {
    return pointerEvent(node, { position, modifiers, button, clickCount, pointerType });
  }

  private moveEvent(node: Node): MouseMoveEvent {
    const [pressedButton] = this.presses.keys();
    return pointerEvent(node, { position: this.lastPosition, modifiers: this.modifiers, pressedButton });
  }
}
