import {
  type Context,
  div,
  hFlex,
  Icon,
  IconName,
  type IntoElement,
  type Render,
  size,
  type Theme,
  vVirtualList,
  type Window,
} from "gpui-canvas";

const isFolder = (ix: number): boolean => ix % 6 === 0;

export class Varied implements Render {
  private readonly sizes = Array.from({ length: 100_000 }, (_, ix) => size(0, isFolder(ix) ? 44 : 30));
  private selected = 2;

  render(_window: Window, cx: Context<Varied>): IntoElement {
    const theme = cx.theme();
    return vVirtualList(cx.entity(), "files", this.sizes, (view, range) => range.map((ix) => view.row(ix, theme, cx)))
      .ariaLabel("Files")
      .h(240)
      .p1()
      .border1()
      .rounded(theme.radius)
      .textSm()
      .scrollable();
  }

  private row(ix: number, theme: Theme, cx: Context<Varied>): IntoElement {
    const row = hFlex().hFull().px3().gap2().rounded(theme.radius);
    if (isFolder(ix))
      return row
        .fontMedium()
        .child(new Icon(IconName.Folder))
        .child(`Survey ${ix / 6 + 1}`);
    const select = cx.listener((view: Varied) => {
      view.selected = ix;
      cx.notify();
    });
    return row
      .pl8()
      .when(
        ix === this.selected,
        (row) => row.bg(theme.listActive),
        (row) => row.hover((style) => style.bg(theme.listHover)),
      )
      .onClick(select)
      .child(new Icon(IconName.File).textColor(theme.mutedForeground))
      .child(div().flex1().truncate().child(`transect-${ix}.csv`))
      .child(
        div()
          .textColor(theme.mutedForeground)
          .child(`${((ix * 53) % 900) + 12} KB`),
      );
  }
}
