import {
  type App,
  type Context,
  type Element,
  type ElementNode,
  type Entity,
  InteractiveElement,
  type Painter,
  type Subscription,
  type Window,
} from "../../core/index.js";

const BLINK_MS = 530;
/** Even, so that the caret comes to rest lit, about five seconds after the last key. */
const BLINKS = 10;

/** Whether the caret is lit. An entity of its own, so that only the caret's paint depends on it. */
export class Blink {
  lit = false;
  private timer: Subscription | undefined;

  constructor(private readonly cx: Context<Blink>) {}

  restart(): void {
    this.show(true, this.cx.preferences().reducedMotion ? 0 : BLINKS);
  }

  stop(): void {
    this.show(false, 0);
  }

  private show(lit: boolean, blinksLeft: number): void {
    this.timer?.dispose();
    this.timer = blinksLeft > 0 ? this.cx.setTimeout(() => this.show(!lit, blinksLeft - 1), BLINK_MS) : undefined;
    if (lit !== this.lit) this.cx.notify();
    this.lit = lit;
  }
}

/** A box as small as the caret, so that a blink damages nothing else. */
export class CaretElement extends InteractiveElement implements Element {
  constructor(private readonly blink: Entity<Blink>) {
    super();
  }

  requestLayout(node: ElementNode): void {
    node.setStyle(this);
  }

  paint(node: ElementNode, painter: Painter, _window: Window, cx: App): void {
    const { x, y, width, height } = node.bounds;
    // Whole device pixels, so that it is equally wide everywhere.
    const snapped = Math.max(1, Math.floor(width * painter.scale)) / painter.scale;
    if (this.blink.read(cx).lit) painter.quad(x, y, snapped, height, cx.theme().caret);
  }
}
