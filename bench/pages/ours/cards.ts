import { type Div, div, hFlex } from "gpui-canvas";
import { LINE_COLOR, MUTED_COLOR, TEXT_COLOR } from "../../scenes/content.js";
import { CARD_COLOR, COLUMNS, cardLabel, cardValue, ROW_HEIGHT, ROWS } from "../../scenes/tree.js";

function card(row: number, column: number, frame: number): Div {
  return hFlex()
    .justifyBetween()
    .w(127)
    .h(28)
    .px1()
    .rounded(4)
    .bg(CARD_COLOR)
    .child(div().child(cardLabel(row, column, frame)))
    .child(
      div()
        .textColor(MUTED_COLOR)
        .child(cardValue(row, column, frame)),
    );
}

/** The same elements as peers/react-tree.jsx. */
export function cards(frame: number, rows: readonly number[] = ROWS, columns: readonly number[] = COLUMNS): Div {
  const tree = div().sizeFull().bg("#fff").textColor(TEXT_COLOR).textXs().whitespaceNowrap();
  for (const row of rows) {
    const line = hFlex().h(ROW_HEIGHT);
    for (const column of columns) {
      if (column > 0) line.child(div().w(1).h4().bg(LINE_COLOR));
      line.child(card(row, column, frame));
    }
    tree.child(line);
  }
  return tree;
}
