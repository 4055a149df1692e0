import {
  Button,
  type Context,
  div,
  type Entity,
  hFlex,
  hResizable,
  type IntoElement,
  type Render,
  type ResizablePanel,
  ResizableState,
  resizablePanel,
  vFlex,
  type Window,
} from "gpui-canvas";

export class SavedLayout implements Render {
  private readonly state: Entity<ResizableState>;
  // An application would keep this text in localStorage or on its server.
  private saved = '{"version":1,"panels":{"folders":{"size":140},"messages":{"weight":2},"reader":{"weight":3}}}';
  private resizes = 0;

  constructor(window: Window, cx: Context<SavedLayout>) {
    this.state = ResizableState.create(cx);
    this.state.update(cx, (state, cx) => state.restoreSizes(this.saved, window, cx));
    cx.subscribe(this.state, (view, _state, _event, cx) => {
      view.resizes += 1;
      cx.notify();
    });
  }

  render(window: Window, cx: Context<SavedLayout>): IntoElement {
    const theme = cx.theme();
    const panel = (id: string, title: string): ResizablePanel =>
      resizablePanel().id(id).sizeRange(88).ariaLabel(title).itemsCenter().justifyCenter().textSm().child(title);
    const button = (label: string, act: (state: ResizableState, cx: Context<ResizableState>) => void): Button =>
      new Button(label)
        .label(label)
        .outline()
        .small()
        .onClick(() => this.state.update(cx, act));
    return vFlex()
      .gap3()
      .child(
        hResizable("mail", this.state)
          .size(120)
          .border1()
          .rounded(theme.radius)
          .children([panel("folders", "Folders").size(100), panel("messages", "Messages"), panel("reader", "Reader")]),
      )
      .child(
        hFlex()
          .flexWrap()
          .gap2()
          .child(
            button("Save", (state) => {
              this.saved = JSON.stringify(state.saveSizes());
            }),
          )
          .child(button("Restore", (state, cx) => state.restoreSizes(this.saved, window, cx)))
          .child(button("Widen folders", (state, cx) => state.resizePanel(0, 280, window, cx)))
          .child(button("Reset", (state, cx) => state.resetSizes(window, cx)))
          .child(div().mlAuto().textSm().textColor(theme.mutedForeground).child(`Resized events: ${this.resizes}`)),
      );
  }
}
