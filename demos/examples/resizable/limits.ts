import {
  type Context,
  div,
  type Entity,
  hResizable,
  type IntoElement,
  type Render,
  type ResizablePanel,
  ResizableState,
  resizablePanel,
  type Window,
} from "gpui-canvas";

export class Limits implements Render {
  private readonly state: Entity<ResizableState>;

  constructor(_window: Window, cx: Context<Limits>) {
    this.state = ResizableState.create(cx);
  }

  render(_window: Window, cx: Context<Limits>): IntoElement {
    const sizes = this.state.read(cx).sizes();
    const panel = (ix: number, rule: string): ResizablePanel =>
      resizablePanel()
        .itemsCenter()
        .justifyCenter()
        .child(
          div()
            .fontSemibold()
            .tabularNums()
            .child(Math.round(sizes[ix] ?? 0)),
        )
        .child(div().textXs().textColor(cx.theme().mutedForeground).child(rule));
    return hResizable("limits", this.state)
      .size(140)
      .border1()
      .rounded(cx.theme().radius)
      .child(panel(0, "80 to 260").size(160).sizeRange(80, 260))
      .child(panel(1, "100 or more"))
      .child(panel(2, "60 to 300").size(200).sizeRange(60, 300));
  }
}
