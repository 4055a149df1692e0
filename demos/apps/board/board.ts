import {
  type Bounds,
  Button,
  type Context,
  clamp,
  div,
  type Entity,
  type FocusHandle,
  hFlex,
  IconName,
  type IntoElement,
  type MouseDownEvent,
  type Render,
  type ScrollWheelEvent,
  Switch,
  vFlex,
  type Window,
} from "gpui-canvas";
import { Camera } from "./camera.js";
import { CARD, Card, type CardHost } from "./card.js";
import { BINDINGS, Pan, ResetZoom, ZOOM_STEP, Zoom, ZoomToFit } from "./keys.js";

const COUNT = 2000;
const COLUMNS = 40;
const GAP = 24;
const KEY_STEP = 80;
const TICK_MS = 100;
/** Each card gets a reading once in so many ticks. */
const TICKS_A_ROUND = 41;
/** How much a pixel of the wheel zooms. A pinch comes as Ctrl+wheel, in far smaller steps. */
const WHEEL_RATE = 0.002;
const PINCH_RATE = 0.01;

/** A board of cards under one transform. Panning and zooming change that transform, and render no card. */
export class Board implements Render {
  private readonly camera = new Camera();
  private readonly cards: Entity<Card>[];
  private readonly focus: FocusHandle;
  private topLevel = 0;
  private ticks = 0;
  private isLive = true;

  constructor(
    _window: Window,
    private readonly cx: Context<Board>,
  ) {
    const bound = cx.bindKeys(BINDINGS);
    cx.onRelease(() => bound.dispose());
    this.focus = cx.focusHandle();
    const host: CardHost = {
      nextLevel: () => ++this.topLevel,
      reveal: (area) => this.look((camera) => camera.reveal(area)),
      zoom: () => this.camera.zoom,
    };
    this.cards = Array.from({ length: COUNT }, (_, ix) => {
      const x = (ix % COLUMNS) * (CARD.width + GAP);
      const y = Math.floor(ix / COLUMNS) * (CARD.height + GAP);
      return cx.new<Card>(() => new Card(ix, { x, y }, host));
    });
    this.tick();
  }

  render(window: Window, cx: Context<Board>): IntoElement {
    const theme = cx.theme();
    const { offset, zoom } = this.camera;
    // Moved by whole device pixels, the cards are replayed from recordings and not painted again.
    const snap = (length: number): number => Math.round(length * window.scaleFactor()) / window.scaleFactor();
    const world = div()
      .absolute()
      .size0()
      .translate(snap(offset.x), snap(offset.y))
      .transform({ scale: zoom })
      .children(this.cards);
    const viewport = div()
      .flex1()
      .minH0()
      .overflowHidden()
      .bg(theme.muted)
      .cursor("grab")
      .touchNone()
      .role("group")
      .ariaLabel("Beds")
      .ariaDescription("Arrows pan, plus and minus zoom, F fits. Shift and an arrow move the card that has the focus.")
      .trackFocus(this.focus)
      .onBoundsChange(({ bounds }) => {
        this.camera.viewport = bounds;
      })
      .onMouseDown("left", (event, window) => this.startPan(event, window))
      .onMouseDown("middle", (event, window) => this.startPan(event, window))
      .onScrollWheel((event, window) => this.wheel(event, window))
      .child(world)
      .child(
        this.focus.isFocusVisible(window) && div().absolute().inset0().pointerEventsNone().ring(2, theme.ring, -2),
      );
    return vFlex()
      .sizeFull()
      .keyContext("Board")
      .onAction(Pan, ({ x, y }) => this.look((camera) => camera.panBy(-x * KEY_STEP, -y * KEY_STEP)))
      .onAction(Zoom, ({ factor }) => this.look((camera) => camera.zoomBy(factor)))
      .onAction(ResetZoom, () => this.look((camera) => camera.zoomBy(1 / camera.zoom)))
      .onAction(ZoomToFit, () => this.look((camera) => camera.fit(this.extent())))
      .child(this.renderToolbar(cx))
      .child(viewport);
  }

  private renderToolbar(cx: Context<Board>): IntoElement {
    const button = (name: string, action: object): Button =>
      new Button(name)
        .ghost()
        .small()
        .ariaLabel(name)
        .tooltip(name)
        .onClick((_event, window) => window.dispatchAction(action, cx, this.focus));
    const live = new Switch("live")
      .small()
      .label("Live")
      .checked(this.isLive)
      .onChange((checked) => {
        this.isLive = checked;
        cx.notify();
      });
    const percent = `${Math.round(this.camera.zoom * 100)}%`;
    const hint = "Drag or use the arrows to pan. Scroll, pinch, + or − to zoom. Drag a card by its title.";
    return hFlex()
      .flexShrink0()
      .h12()
      .px4()
      .gap1()
      .borderB1()
      .textSm()
      .whitespaceNowrap()
      .child(
        div()
          .role("heading")
          .ariaLevel(1)
          .fontSemibold()
          .child(`${COUNT.toLocaleString("en-US")} beds`),
      )
      .child(div().flex1().minW0().px2().truncate().textColor(cx.theme().mutedForeground).child(hint))
      .child(live.mr2())
      .child(button("Zoom out", new Zoom(1 / ZOOM_STEP)).icon(IconName.Minus))
      .child(
        button("Reset zoom", new ResetZoom()).w16().tabularNums().label(percent).ariaLabel(`${percent}, reset zoom`),
      )
      .child(button("Zoom in", new Zoom(ZOOM_STEP)).icon(IconName.Plus))
      .child(button("Zoom to fit", new ZoomToFit()).label("Fit"));
  }

  private look(change: (camera: Camera) => void): void {
    change(this.camera);
    this.cx.notify();
  }

  private startPan(event: MouseDownEvent, window: Window): void {
    let last = event.position;
    window.capturePointer({
      cursor: "grabbing",
      onMove: ({ position }) => {
        this.look((camera) => camera.panBy(position.x - last.x, position.y - last.y));
        last = position;
      },
    });
  }

  private wheel({ position, bounds, delta, modifiers }: ScrollWheelEvent, window: Window): void {
    window.preventDefault();
    const pivot = { x: position.x - bounds.x, y: position.y - bounds.y };
    const amount = clamp(delta.y * (modifiers.control ? PINCH_RATE : WHEEL_RATE), -0.3, 0.3);
    if (Math.abs(delta.x) > Math.abs(delta.y)) this.look((camera) => camera.panBy(-delta.x, 0));
    else this.look((camera) => camera.zoomBy(Math.exp(-amount), pivot));
  }

  /** The rectangle around all cards, wherever they have been dragged. */
  private extent(): Bounds {
    const places = this.cards.map((card) => card.read(this.cx).bounds());
    const [xs, ys] = [places.map(({ x }) => x), places.map(({ y }) => y)];
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    return { x, y, width: Math.max(...xs) + CARD.width - x, height: Math.max(...ys) + CARD.height - y };
  }

  private tick(): void {
    this.cx.setTimeout(() => {
      const tick = this.ticks++;
      for (let ix = (tick * 17) % TICKS_A_ROUND; this.isLive && ix < COUNT; ix += TICKS_A_ROUND) {
        this.cards[ix].update(this.cx, (card, own) => card.measure(Math.sin(ix * 12.9 + tick * 78.2), own));
      }
      this.tick();
    }, TICK_MS);
  }
}
