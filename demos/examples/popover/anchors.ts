import { Anchor, Button, hFlex, type IntoElement, Popover } from "gpui-canvas";

export function anchors(): IntoElement {
  return hFlex()
    .flexWrap()
    .gap2()
    .children(
      Object.entries(Anchor).map(([name, anchor]) =>
        new Popover(anchor)
          .anchor(anchor)
          .trigger(new Button("open").label(name).outline())
          .w56()
          .p3()
          .textSm()
          .child(`My ${anchor} touches the button, if there is room.`),
      ),
    );
}
