import {
  type Context,
  div,
  hFlex,
  type IntoElement,
  type Render,
  Scrollbar,
  ScrollbarState,
  size,
  VirtualList,
  VirtualListScrollHandle,
  vFlex,
  type Window,
} from "gpui-canvas";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const ROW = size(140 + MONTHS.length * 88, 32);

function line(name: string, cells: readonly string[]) {
  return hFlex()
    .w(ROW.width)
    .h(ROW.height)
    .borderB1()
    .child(div().w(140).px3().child(name))
    .children(cells.map((cell) => div().w(88).px4().textRight().child(cell)));
}

export class Grid implements Render {
  private readonly handle = new VirtualListScrollHandle();
  private readonly bars = new ScrollbarState();

  render(_window: Window, cx: Context<Grid>): IntoElement {
    const theme = cx.theme();
    // The header follows the sideways offset in a component of its own, so that this view does not render on scroll.
    const header = { render: (): IntoElement => line("Rainfall, mm", MONTHS).translate(-this.handle.offset().x, 0) };
    const row = (ix: number): IntoElement =>
      line(
        `Station ${ix + 1}`,
        MONTHS.map((_, month) => `${(ix * 31 + month * month * 7) % 140}`),
      );
    return vFlex()
      .h(240)
      .border1()
      .rounded(theme.radius)
      .overflowHidden()
      .textSm()
      .child(div().flexNone().bg(theme.listHead).fontMedium().child(header))
      .child(
        new VirtualList(this.handle, 50_000, () => ROW, row)
          .ariaLabel("Rainfall by station")
          .flex1()
          .child(Scrollbar.both(this.bars, this.handle)),
      );
  }
}
