import {
  type Bounds,
  Button,
  type Canvas,
  type Color,
  type Context,
  Corners,
  canvas,
  clamp,
  div,
  hFlex,
  type IntoElement,
  type MouseDownEvent,
  type Point,
  Popover,
  type Render,
  Switch,
  vFlex,
  type Window,
} from "gpui-canvas";
import { Details } from "./details.js";
import { MoveCard } from "./keys.js";

export const CARD = { width: 208, height: 92 };
const KEY_STEP = 16;
const DRY = 25;
const CROPS = ["Basil", "Chard", "Fennel", "Kale", "Leek", "Okra", "Radish", "Rocket", "Sorrel", "Squash", "Thyme"];

/** What a card needs of the board. */
export interface CardHost {
  /** A `zIndex` above those of all cards. */
  nextLevel(): number;
  reveal(area: Bounds): void;
  zoom(): number;
}

/** One bed of a made-up nursery, with its soil's moisture. A new reading renders this view alone. */
export class Card implements Render {
  readonly name: string;
  target: number;
  moisture: number;
  private isWatered: boolean;
  private isDragged = false;
  private level = 0;

  constructor(
    ix: number,
    private position: Point,
    private readonly host: CardHost,
  ) {
    this.name = `${CROPS[(ix * 7) % CROPS.length]} ${ix + 1}`;
    this.moisture = 12 + ((ix * 37) % 71);
    this.isWatered = (ix * ix + ix) % 7 < 3;
    this.target = 40 + ((ix * 5) % 9) * 5;
  }

  bounds(): Bounds {
    return { ...this.position, ...CARD };
  }

  /** Takes the next reading. `noise` is from -1 to 1. */
  measure(noise: number, cx: Context<Card>): void {
    const goal = this.isWatered ? this.target : 15;
    this.moisture = clamp(this.moisture + (goal - this.moisture) * 0.04 + noise * 2, 0, 100);
    cx.notify();
  }

  render(_window: Window, cx: Context<Card>): IntoElement {
    const theme = cx.theme();
    const tint = this.moisture < DRY ? theme.warning : this.isWatered ? theme.info : theme.success;
    const heading = hFlex()
      .h9()
      .px3()
      .gap2()
      .cursor("move")
      .onMouseDown(
        "left",
        cx.listener((card, event, window, cx) => card.startDrag(event, window, cx)),
      )
      .child(div().flex1().fontMedium().child(this.name))
      .child(
        div()
          .w16()
          .textRight()
          .tabularNums()
          .textColor(theme.mutedForeground)
          .child(`${this.moisture.toFixed(1)}%`),
      );
    const face = vFlex()
      .sizeFull()
      .role("group")
      .ariaLabel(this.name)
      .keyContext("BoardCard")
      .textSm()
      .bg(theme.background)
      .border1()
      .rounded(theme.radiusLg)
      .transition(150)
      .hover((style) => style.borderColor(theme.ring).shadowMd())
      .when(this.isDragged, (box) => box.transform({ scale: 1.04, rotate: -0.005 }))
      .onFocusIn(cx.listener((card, _event, window) => card.revealForKeys(window)))
      .onAction(
        MoveCard,
        cx.listener((card, { x, y }, _window, cx) => {
          card.moveTo({ x: card.position.x + x * KEY_STEP, y: card.position.y + y * KEY_STEP }, cx);
          card.host.reveal(card.bounds());
        }),
      )
      .child(heading)
      .child(gauge(this.moisture / 100, tint, theme.muted).mx3())
      .child(this.renderControls(cx));
    // The place is on a box of its own, because the face's transition would make it lag behind the pointer.
    const { x, y } = this.position;
    return div().absolute().w(CARD.width).h(CARD.height).translate(x, y).zIndex(this.level).child(face);
  }

  private renderControls(cx: Context<Card>): IntoElement {
    const water = new Switch("water")
      .small()
      .label("Water")
      .checked(this.isWatered)
      .onChange(
        cx.listener((card, checked, _window, cx) => {
          card.isWatered = checked;
          cx.notify();
        }),
      );
    const details = new Popover("details")
      .trigger(new Button("details").label("Details").outline().xsmall())
      .content((_window, own) => own.new<Details>((own) => new Details(cx.entity(), own)));
    // A press on a control must not pan the board.
    const keepPress = (): void => cx.stopPropagation();
    return hFlex()
      .flex1()
      .px3()
      .justifyBetween()
      .cursorDefault()
      .onMouseDown("left", keepPress)
      .child(water)
      .child(details);
  }

  private revealForKeys(window: Window): void {
    if (window.focused()?.isFocusVisible(window)) this.host.reveal(this.bounds());
  }

  private moveTo(position: Point, cx: Context<Card>): void {
    this.position = position;
    this.level = this.host.nextLevel();
    cx.notify();
  }

  private startDrag(event: MouseDownEvent, window: Window, cx: Context<Card>): void {
    const before = this.position;
    cx.stopPropagation();
    this.isDragged = true;
    this.moveTo(before, cx);
    window.capturePointer({
      cursor: "move",
      onMove: ({ position }) => {
        const zoom = this.host.zoom();
        const [x, y] = [position.x - event.position.x, position.y - event.position.y];
        this.moveTo({ x: Math.round(before.x + x / zoom), y: Math.round(before.y + y / zoom) }, cx);
      },
      onEnd: ({ cancelled }) => {
        this.isDragged = false;
        this.moveTo(cancelled ? before : this.position, cx);
      },
    });
  }
}

/** Painted, so that a new reading needs no layout. */
function gauge(fraction: number, fill: Color, track: Color): Canvas {
  return canvas(({ bounds: { x, y, width, height }, painter }) => {
    const radii = Corners.all(height / 2);
    painter.quad(x, y, width, height, track, radii);
    painter.quad(x, y, Math.round(width * fraction), height, fill, radii);
  }).h1p5();
}
