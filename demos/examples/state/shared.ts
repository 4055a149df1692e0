import {
  Button,
  type Context,
  div,
  type Entity,
  type EventEmitter,
  hFlex,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

type BasketEvent = { type: "Added"; value: string };

class Basket implements EventEmitter<BasketEvent> {
  declare readonly emits: BasketEvent;
  items: string[] = [];

  add(item: string, cx: Context<Basket>): void {
    this.items.push(item);
    cx.emit({ type: "Added", value: item });
    cx.notify();
  }
}

/** Reads the basket while rendering, so it follows it with no subscription. */
class Total implements Render {
  constructor(private readonly basket: Entity<Basket>) {}

  render(_window: Window, cx: Context<Total>): IntoElement {
    return div()
      .fontMedium()
      .child(`${this.basket.read(cx).items.length} in the basket`);
  }
}

export class Shop implements Render {
  readonly basket: Entity<Basket>;
  readonly total: Entity<Total>;
  last = "nothing yet";

  constructor(_window: Window, cx: Context<Shop>) {
    this.basket = cx.new(() => new Basket());
    this.total = cx.new(() => new Total(this.basket));
    cx.subscribe(this.basket, (shop, _basket, event) => {
      shop.last = event.value;
      cx.notify();
    });
  }

  render(_window: Window, cx: Context<Shop>): IntoElement {
    const buttons = ["Pears", "Rye bread", "Olives"].map((item) =>
      new Button(item)
        .label(item)
        .outline()
        .onClick(() => this.basket.update(cx, (basket, own) => basket.add(item, own))),
    );
    return vFlex()
      .gap3()
      .child(hFlex().flexWrap().gap2().children(buttons))
      .child(this.total)
      .child(div().textSm().textColor(cx.theme().mutedForeground).child(`Last event: ${this.last}`));
  }
}
