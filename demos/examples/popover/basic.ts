import {
  Button,
  DismissEvent,
  div,
  hFlex,
  IconName,
  type IntoElement,
  Popover,
  PopoverContent,
  vFlex,
} from "gpui-canvas";

export function basic(): IntoElement {
  return hFlex().child(
    new Popover("clear-history")
      .trigger(new Button("clear").icon(IconName.Trash).label("Clear history").outline())
      .content((window, cx) =>
        cx.new((cx) =>
          new PopoverContent(window, cx, (_window, cx) => {
            const keep = cx.listener(() => cx.emit(DismissEvent));
            const clear = cx.listener(() => {
              window.pushNotification("History cleared", cx);
              cx.emit(DismissEvent);
            });
            return vFlex()
              .gap1()
              .textSm()
              .child(div().fontSemibold().child("Clear 128 searches?"))
              .child(div().textColor(cx.theme().mutedForeground).child("Saved searches stay where they are."))
              .child(
                hFlex()
                  .mt3()
                  .gap2()
                  .justifyEnd()
                  .child(new Button("keep").label("Keep").small().outline().onClick(keep))
                  .child(new Button("confirm").label("Clear").small().destructive().onClick(clear)),
              );
          })
            .p4()
            .w72(),
        ),
      ),
  );
}
