import {
  Button,
  type Context,
  type Div,
  div,
  type Entity,
  hFlex,
  hResizable,
  Icon,
  IconName,
  type IntoElement,
  type Render,
  ResizableState,
  resizablePanel,
  type Theme,
  vFlex,
  vResizable,
  type Window,
} from "gpui-canvas";

const FILES = ["harbour.ts", "moon.ts", "tides.ts", "tides.test.ts"];
const SYMBOLS = ["PERIOD", "tideAt", "nextHighWater"];
const CODE = [
  "const PERIOD = 12.42;",
  " ",
  "export function tideAt(hour: number): number {",
  "  return Math.cos((2 * Math.PI * hour) / PERIOD);",
  "}",
  " ",
  "export function nextHighWater(hour: number): number {",
  "  return Math.ceil(hour / PERIOD) * PERIOD;",
  "}",
];

function pane(title: string, rows: IntoElement[], theme: Theme): Div {
  const heading = div().pb1().textXs().fontMedium().textColor(theme.mutedForeground).child(title);
  return vFlex().p3().gap1().textSm().whitespaceNowrap().child(heading).children(rows);
}

export class Ide implements Render {
  private readonly columns: Entity<ResizableState>;
  private readonly sidebar: Entity<ResizableState>;
  private readonly editor: Entity<ResizableState>;
  private showsSidebar = true;

  constructor(_window: Window, cx: Context<Ide>) {
    this.columns = ResizableState.create(cx);
    this.sidebar = ResizableState.create(cx);
    this.editor = ResizableState.create(cx);
  }

  render(_window: Window, cx: Context<Ide>): IntoElement {
    const theme = cx.theme();
    const code = (line: string): Div => div().fontFamily(theme.monoFontFamily).textSize(13).child(line);
    const file = (name: string): Div =>
      hFlex().gap2().child(new Icon(IconName.File).small().textColor(theme.mutedForeground)).child(name);
    const toggle = cx.listener((view: Ide) => {
      view.showsSidebar = !view.showsSidebar;
      cx.notify();
    });

    const sidebar = vResizable("sidebar", this.sidebar)
      .child(
        resizablePanel()
          .size(180)
          .ariaLabel("Files")
          .child(pane("Files", FILES.map(file), theme)),
      )
      .child(resizablePanel().child(pane("Outline", SYMBOLS, theme)));
    const editor = vResizable("editor", this.editor)
      .child(
        resizablePanel()
          .ariaLabel("Editor")
          .child(pane("tides.ts", CODE.map(code), theme)),
      )
      .child(
        resizablePanel()
          .size(100)
          .sizeRange(48, 240)
          .child(pane("Terminal", [code("$ npm test")], theme)),
      );
    const toolbar = hFlex()
      .p1()
      .borderB1()
      .child(
        new Button("sidebar").icon(IconName.PanelLeft).ghost().small().selected(this.showsSidebar).onClick(toggle),
      );
    return vFlex()
      .h(400)
      .border1()
      .rounded(theme.radius)
      .overflowHidden()
      .child(toolbar)
      .child(
        hResizable("columns", this.columns)
          .child(
            resizablePanel()
              .size(200)
              .sizeRange(120, 360)
              .visible(this.showsSidebar)
              .ariaLabel("Sidebar")
              .bg(theme.sidebar)
              .child(sidebar),
          )
          .group(editor),
      );
  }
}
