import {
  Axis,
  Button,
  type Context,
  div,
  hFlex,
  type IntoElement,
  innerFocusRing,
  point,
  type Render,
  ScrollableMask,
  Scrollbar,
  ScrollbarState,
  ScrollHandle,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Manual implements Render {
  private readonly handle = new ScrollHandle();
  private readonly bars = new ScrollbarState();
  private lines = 30;

  render(_window: Window, cx: Context<Manual>): IntoElement {
    const theme = cx.theme();
    const { handle } = this;
    // A component of its own reads the offset, so scrolling renders only this label.
    const position = { render: (): string => `${Math.round(handle.offset().y)} of ${handle.maxOffset().y} px` };
    const addLine = cx.listener((view: Manual) => {
      view.lines++;
      handle.scrollToBottom();
      cx.notify();
    });
    const toolbar = hFlex()
      .p2()
      .gap2()
      .flexWrap()
      .borderB1()
      .child(
        new Button("top")
          .label("To the top")
          .small()
          .onClick(() => handle.setOffset(point(0, 0))),
      )
      .child(new Button("add").label("Add a line").small().onClick(addLine))
      .child(div().flex1().px1().textRight().textSm().textColor(theme.mutedForeground).child(position))
      .child(new ScrollableMask(cx.entityId(), Axis.Vertical, handle));
    const log = div()
      .role("log")
      .ariaLabel("Build log")
      .focusable()
      .focusVisible(innerFocusRing)
      .h(180)
      .p3()
      .textSm()
      .overflowYScroll()
      .trackScroll(handle)
      .children(
        Array.from({ length: this.lines }, (_, ix) =>
          div()
            .py0p5()
            .child(`Compiled module ${ix + 1}`),
        ),
      );
    return vFlex()
      .border1()
      .rounded(theme.radius)
      .child(toolbar)
      .child(div().child(log).child(Scrollbar.vertical(this.bars, handle).maxFps(60)));
  }
}
