/** Runs in the page: a small app with text, a picture, buttons, a scroll area and a bare text field. */
import { type App, type Context, div, type InputHandler, img, mount, ScrollHandle, type TextEdit } from "gpui-canvas";

class Sample implements InputHandler {
  clicks = 0;
  text = "";
  caret = 0;
  readonly scroll = new ScrollHandle();

  constructor(private readonly cx: Context<Sample>) {}

  state() {
    return { text: this.text, selection: { start: this.caret, end: this.caret, reversed: false } };
  }

  edit(edit: TextEdit): void {
    if (edit.type !== "replace" && edit.type !== "compose") return;
    this.text = this.text.slice(0, edit.range.start) + edit.text + this.text.slice(edit.range.end);
    this.caret = edit.range.start + edit.text.length;
    this.cx.notify();
  }

  caretBounds(): undefined {}

  render() {
    const add = (): void => {
      this.clicks++;
      this.cx.notify();
    };
    const rows = Array.from({ length: 40 }, (_, ix) => div().h(20).child(`Row ${ix}`));
    return div()
      .sizeFull()
      .bg("#eef")
      .textColor("black")
      .child(
        div().id("add").role("button").focusable().tabStop(true).h(30).rounded(8).bg("#ccf").onClick(add).child("Add"),
      )
      .child(
        div()
          .id("name")
          .role("textbox")
          .ariaLabel("Name")
          .focusable()
          .tabStop(true)
          .h(30)
          .handleInput(this)
          .child(this.text),
      )
      .child(div().h(20).child(`Count: ${this.clicks}`))
      .child(img(RED_SQUARE).size(20))
      .child(div().id("rows").h(100).overflowYScroll().trackScroll(this.scroll).children(rows));
  }
}

const RED_SQUARE = new Blob([
  `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="4" height="4" fill="red"/></svg>`,
]);

/** The app and view that {@link start} made last. */
export let app: App;
export let view: Sample;

export function build(_window: unknown, cx: App) {
  return cx.new<Sample>((cx) => {
    view = new Sample(cx);
    return view;
  });
}

export async function start(canvas = document.querySelector("canvas")!): Promise<App> {
  app = await mount(canvas, build);
  return app;
}
