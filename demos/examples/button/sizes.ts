import { Button, hFlex, IconName, type IntoElement, Size } from "gpui-canvas";

export function sizes(): IntoElement {
  return hFlex()
    .flexWrap()
    .gap4()
    .children(
      Object.entries(Size).map(([name, size]) =>
        hFlex()
          .id(size)
          .gap1()
          .child(new Button("labelled").label(name).outline().withSize(size))
          .child(new Button("add").icon(IconName.Plus).outline().withSize(size)),
      ),
    );
}
