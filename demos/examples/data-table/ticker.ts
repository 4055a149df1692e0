import {
  Button,
  Column,
  type Context,
  DataTable,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  type Subscription,
  type TableDelegate,
  TableState,
  vFlex,
  type Window,
} from "gpui-canvas";

const letter = (ix: number): string => "BDFGKLMNPRSTVZ"[ix % 14];

class Quotes implements TableDelegate {
  private readonly quotes = Array.from({ length: 2000 }, (_, ix) => {
    const open = 8 + ((ix * 7919) % 40_000) / 100;
    const symbol = `Q${letter(ix * 5)}${letter(Math.floor(ix / 14) + ix)}${letter(Math.floor(ix / 196) + ix * 3)}`;
    return { symbol, open, price: open * (1 + Math.sin(ix * 2.3 + 1) / 40), volume: 1000 + ((ix * 104_729) % 90_000) };
  });
  private readonly columns = [
    new Column("symbol", "Symbol").fixedLeft(),
    ...["Price", "Change", "Percent", "Bid", "Ask", "Volume"].map((name) =>
      new Column(name, name).width(115).textRight(),
    ),
  ];

  tick(): void {
    for (const quote of this.quotes) {
      quote.price *= 1 + (Math.random() - 0.5) / 500;
      quote.volume += Math.floor(Math.random() * 40);
    }
  }

  columnsCount(): number {
    return this.columns.length;
  }

  rowsCount(): number {
    return this.quotes.length;
  }

  column(colIx: number): Column {
    return this.columns[colIx];
  }

  cellText(rowIx: number, colIx: number): string {
    const { symbol, open, price, volume } = this.quotes[rowIx];
    const signed = (value: number): string => `${value < 0 ? "" : "+"}${value.toFixed(2)}`;
    switch (this.columns[colIx].key) {
      case "symbol":
        return symbol;
      case "Change":
        return signed(price - open);
      case "Percent":
        return `${signed((price / open - 1) * 100)}%`;
      case "Bid":
        return (price * 0.9995).toFixed(2);
      case "Ask":
        return (price * 1.0005).toFixed(2);
      case "Volume":
        return String(volume);
      default:
        return price.toFixed(2);
    }
  }

  renderTd(rowIx: number, colIx: number, _window: Window, cx: Context<TableState<Quotes>>): IntoElement {
    const { key } = this.columns[colIx];
    const text = this.cellText(rowIx, colIx);
    if (key === "symbol") return div().fontSemibold().child(text);
    if (key !== "Change" && key !== "Percent") return text;
    const { red, green } = cx.theme();
    return div()
      .textColor(text.startsWith("-") ? red : green)
      .child(text);
  }
}

export class Ticker implements Render {
  private readonly table: Entity<TableState<Quotes>>;
  private timer: Subscription | undefined;

  constructor(window: Window, cx: Context<Ticker>) {
    this.table = cx.new((cx) => new TableState(new Quotes(), window, cx));
    if (!cx.preferences().reducedMotion) this.tick(cx);
  }

  private tick(cx: Context<Ticker>): void {
    this.table.update(cx, (table, cx) => {
      table.delegate().tick();
      cx.notify();
    });
    this.timer = cx.setTimeout(() => this.tick(cx), 50);
  }

  private toggle(cx: Context<Ticker>): void {
    if (this.timer) {
      this.timer.dispose();
      this.timer = undefined;
    } else {
      this.tick(cx);
    }
    cx.notify();
  }

  render(_window: Window, cx: Context<Ticker>): IntoElement {
    const button = new Button("run")
      .label(this.timer ? "Pause prices" : "Start prices")
      .outline()
      .small();
    return vFlex()
      .gap3()
      .child(hFlex().child(button.onClick(() => this.toggle(cx))))
      .child(new DataTable(this.table).xsmall().h(288).tabularNums().ariaLabel("Prices"));
  }
}
