import {
  Avatar,
  Column,
  type Context,
  DataTable,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  linearGradient,
  type Render,
  relative,
  type TableDelegate,
  TableState,
  type Window,
} from "gpui-canvas";
import { translator } from "./translators.js";

const COUNT = new Intl.NumberFormat("en");

class Translators implements TableDelegate {
  private readonly columns = [
    new Column("name", "Translator").width(170).fixedLeft(),
    new Column("language", "Language").width(150),
    new Column("status", "Status").width(218),
    new Column("words", "Words").width(90).textRight(),
    new Column("progress", "Progress").width(200),
  ];

  columnsCount(): number {
    return this.columns.length;
  }

  rowsCount(): number {
    return 100_000;
  }

  column(colIx: number): Column {
    return this.columns[colIx];
  }

  cellText(rowIx: number, colIx: number): string {
    const { name, language, status, words, progress } = translator(rowIx);
    return [name, language, status, COUNT.format(words), `${Math.round(progress * 100)}%`][colIx];
  }

  renderTd(rowIx: number, colIx: number, _window: Window, cx: Context<TableState<Translators>>): IntoElement {
    const { key } = this.columns[colIx];
    const text = this.cellText(rowIx, colIx);
    if (key === "name") {
      const avatar = new Avatar().src(translator(rowIx).avatar).small();
      return hFlex().gap2().child(avatar).child(div().truncate().fontMedium().child(text));
    }
    if (key === "language" || key === "status") {
      // Apart, since in right-to-left text the emoji would stand at the right.
      const [emoji, ...words] = text.split(" ");
      return hFlex()
        .gap2()
        .child(emoji)
        .child(div().truncate().child(words.join(" ")));
    }
    if (key !== "progress") return text;

    const { blue, cyan, border, mutedForeground } = cx.theme();
    const fill = div()
      .w(relative(translator(rowIx).progress))
      .hFull()
      .roundedFull()
      .bg(linearGradient(90, cyan, blue));
    return hFlex()
      .gap2()
      .child(div().flex1().h(6).roundedFull().bg(border).child(fill))
      .child(div().w10().textRight().textXs().textColor(mutedForeground).child(text));
  }
}

export class RealContent implements Render {
  private readonly table: Entity<TableState<Translators>>;

  constructor(window: Window, cx: Context<RealContent>) {
    this.table = cx.new((cx) => new TableState(new Translators(), window, cx));
  }

  render(): IntoElement {
    return new DataTable(this.table).rowHeight(36).h(398).tabularNums().ariaLabel("Translators");
  }
}
