import {
  type Context,
  type Div,
  div,
  focusRing,
  type IntoElement,
  type Render,
  type Theme,
  vFlex,
  type Window,
} from "gpui-canvas";

const COLUMNS = ["To do", "Doing", "Done"];

class Card {
  constructor(
    readonly title: string,
    public column: number,
  ) {}
}

function face({ title }: Card, theme: Theme): Div {
  return div().px3().py2().border1().rounded(theme.radius).bg(theme.card).textSm().child(title);
}

export class Board implements Render {
  cards = [
    new Card("Sand the hull", 0),
    new Card("Order new rope", 0),
    new Card("Patch the sail", 1),
    new Card("Check the tide table", 2),
  ];

  move(card: Card, column: number, window: Window, cx: Context<Board>): void {
    if (!COLUMNS[column]) return;
    card.column = column;
    this.cards = [...this.cards.filter((other) => other !== card), card];
    window.announce(`${card.title} moved to ${COLUMNS[column]}`);
    cx.notify();
  }

  render(window: Window, cx: Context<Board>): IntoElement {
    const theme = cx.theme();
    const draggable = (card: Card): Div =>
      face(card, theme)
        .id(card.title)
        .role("listitem")
        .focusable()
        .focusVisible(focusRing)
        .cursorGrab()
        .onDrag(card, () => face(card, theme).w48().shadowLg())
        .onKeyDown(({ keystroke: { key } }) => {
          if (key !== "left" && key !== "right") return;
          this.move(card, card.column + (key === "left" ? -1 : 1), window, cx);
          cx.stopPropagation();
        });
    const columns = COLUMNS.map((name, column) =>
      vFlex()
        .w40()
        .flexGrow()
        .minH48()
        .p2()
        .gap2()
        .rounded(theme.radiusLg)
        .bg(theme.muted)
        .dragOver(Card, (style) => style.bg(theme.dropTarget).ring(1, theme.dragBorder))
        .onDrop(Card, (card) => this.move(card, column, window, cx))
        .child(div().px1().textXs().fontMedium().textColor(theme.mutedForeground).child(name))
        .child(
          vFlex()
            .role("list")
            .ariaLabel(name)
            .gap2()
            .children(this.cards.filter((card) => card.column === column).map(draggable)),
        ),
    );
    return div().flex().flexWrap().gap3().children(columns);
  }
}
