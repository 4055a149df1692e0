import { type AppContext, anchored, deferred, div, hFlex, type IntoElement, type Window } from "gpui-canvas";

export function position(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const frame = (label: string) => div().flex1().minW32().h24().p3().pr8().border1().roundedLg().textSm().child(label);
  const dot = () => div().absolute().topNeg2().rightNeg2().size8().roundedFull().bg(theme.blue);
  const note = div().px2().py1().roundedMd().bg(theme.primary).textColor(theme.primaryForeground).child("Not clipped");
  return hFlex()
    .flexWrap()
    .gap6()
    .child(frame("An absolute child").child(dot()))
    .child(frame("The same, clipped").overflowHidden().child(dot()))
    .child(
      frame("A scroll area")
        .id("scroll")
        .overflowYScroll()
        .children(
          ["one", "two", "three", "four", "five"].map((word) => div().textColor(theme.mutedForeground).child(word)),
        ),
    )
    .child(
      frame("Hover: anchored and deferred")
        .overflowHidden()
        .group("frame")
        .child(
          deferred(
            anchored()
              .gap(4)
              .child(note.invisible().groupHover("frame", (style) => style.visible())),
          ),
        ),
    );
}
