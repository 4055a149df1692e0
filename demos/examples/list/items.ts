import {
  type Context,
  div,
  type Entity,
  hFlex,
  Icon,
  IconName,
  type IndexPath,
  type IntoElement,
  List,
  type ListDelegate,
  ListItem,
  ListSeparatorItem,
  type Render,
  type Window,
} from "gpui-canvas";

const FOLDERS = [
  { name: "Inbox", icon: IconName.Inbox, unread: 12 },
  { name: "Starred", icon: IconName.Star, unread: 3 },
  { name: "Sent", icon: IconName.Send },
  undefined,
  { name: "Archive", icon: IconName.Archive },
  { name: "Locked", icon: IconName.Lock, disabled: true },
  { name: "Bin", icon: IconName.Trash },
];

class Folders implements ListDelegate {
  private selected: IndexPath | undefined;
  private open = 0;

  itemsCount(): number {
    return FOLDERS.length;
  }

  renderItem(ix: IndexPath): IntoElement {
    const folder = FOLDERS[ix.row];
    if (!folder) return new ListSeparatorItem();
    return new ListItem(ix)
      .child(hFlex().gap2().child(new Icon(folder.icon)).child(folder.name))
      .suffix((_window, cx) => div().textXs().textColor(cx.theme().mutedForeground).child(folder.unread))
      .confirmed(ix.row === this.open)
      .disabled(folder.disabled ?? false);
  }

  setSelectedIndex(ix: IndexPath | undefined): void {
    this.selected = ix;
  }

  confirm(): void {
    this.open = this.selected?.row ?? this.open;
  }
}

export class Items implements Render {
  private readonly list: Entity<List<Folders>>;

  constructor(window: Window, cx: Context<Items>) {
    this.list = cx.new<List<Folders>>((own) =>
      new List(new Folders(), window, own).noQuery().maxH(300).ariaLabel("Folders"),
    );
  }

  render(_window: Window, cx: Context<Items>): IntoElement {
    return div().maxW(280).border1().rounded(cx.theme().radiusLg).overflowHidden().child(this.list);
  }
}
