import {
  Button,
  type Context,
  div,
  hFlex,
  IconName,
  type IntoElement,
  type PopupMenu,
  type Render,
  type Window,
} from "gpui-canvas";

export class Checks implements Render {
  showHidden = false;
  order = "Name";

  render(_window: Window, cx: Context<Checks>): IntoElement {
    const change = (changes: Partial<Checks>) => (): void => {
      Object.assign(this, changes);
      cx.notify();
    };
    const entries = (menu: PopupMenu): PopupMenu => {
      menu.menuWithCheck("Hidden files", this.showHidden, change({ showHidden: !this.showHidden }));
      menu.separator().label("Sort by");
      for (const order of ["Name", "Size", "Date modified"]) {
        menu.menu(order, change({ order }), { radio: true, checked: order === this.order });
      }
      return menu;
    };
    const summary = `${this.showHidden ? "All" : "Visible"} files, by ${this.order.toLowerCase()}`;
    return hFlex()
      .gap3()
      .child(new Button("view").icon(IconName.Eye).label("View").outline().dropdownMenu(entries))
      .child(div().textSm().textColor(cx.theme().mutedForeground).child(summary));
  }
}
