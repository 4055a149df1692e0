import {
  Button,
  type Context,
  type Div,
  div,
  hFlex,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

const JUSTIFY: Record<string, (row: Div) => Div> = {
  start: (row) => row.justifyStart(),
  center: (row) => row.justifyCenter(),
  end: (row) => row.justifyEnd(),
  between: (row) => row.justifyBetween(),
  evenly: (row) => row.justifyEvenly(),
};

const ITEMS: Record<string, (row: Div) => Div> = {
  start: (row) => row.itemsStart(),
  center: (row) => row.itemsCenter(),
  end: (row) => row.itemsEnd(),
  baseline: (row) => row.itemsBaseline(),
};

export class Flexbox implements Render {
  chosen = { justify: "between", items: "center" };

  render(window: Window, cx: Context<Flexbox>): IntoElement {
    const theme = cx.theme();
    const choices = (property: "justify" | "items", names: string[]): Div =>
      hFlex()
        .id(property)
        .flexWrap()
        .gap1()
        .child(
          div()
            .w16()
            .when(window.viewportSize().width < 600, (label) => label.wFull())
            .textSm()
            .textColor(theme.mutedForeground)
            .child(property),
        )
        .children(
          names.map((name) =>
            new Button(name)
              .label(name)
              .ghost()
              .small()
              .selected(this.chosen[property] === name)
              .onClick(() => {
                this.chosen[property] = name;
                cx.notify();
              }),
          ),
        );
    const tiles = [14, 30, 20].map((size) =>
      div().px4().py2().roundedMd().bg(theme.primary).textColor(theme.primaryForeground).textSize(size).child("Ag"),
    );
    const row = div().flex().h32().p3().gap3().roundedLg().bg(theme.muted).children(tiles);
    return vFlex()
      .gap2()
      .child(choices("justify", Object.keys(JUSTIFY)))
      .child(choices("items", Object.keys(ITEMS)))
      .child(row.map(JUSTIFY[this.chosen.justify]).map(ITEMS[this.chosen.items]));
  }
}
