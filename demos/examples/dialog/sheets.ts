import {
  type AppContext,
  Button,
  div,
  hFlex,
  type IntoElement,
  openSheet,
  type SheetSide,
  type Window,
} from "gpui-canvas";

const SIDES: readonly SheetSide[] = ["right", "left", "top", "bottom"];

export function sheets(window: Window, cx: AppContext): IntoElement {
  const builds = (): IntoElement[] =>
    Array.from({ length: 30 }, (_, ix) => div().child(`Build ${1480 - ix} passed in ${40 + ((ix * 7) % 19)} seconds`));
  const open = (side: SheetSide): void => {
    openSheet(window, cx, (sheet) =>
      sheet
        .side(side)
        .when(side === "top" || side === "bottom", (self) => self.h80())
        .title("Recent builds")
        .description("The newest comes first.")
        .children(builds())
        .footer(
          new Button("done")
            .label("Done")
            .primary()
            .onClick(() => sheet.close()),
        ),
    );
  };
  return hFlex()
    .flexWrap()
    .gap2()
    .children(
      SIDES.map((side) =>
        new Button(side)
          .label(`From the ${side}`)
          .outline()
          .onClick(() => open(side)),
      ),
    );
}
