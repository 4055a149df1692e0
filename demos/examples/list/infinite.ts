import {
  type Context,
  div,
  type Entity,
  type IndexPath,
  type IntoElement,
  List,
  type ListDelegate,
  ListItem,
  type Render,
  type Task,
  type Window,
} from "gpui-canvas";

class Orders implements ListDelegate {
  private loaded = 0;

  itemsCount(): number {
    return this.loaded;
  }

  renderItem(ix: IndexPath, _window: Window, cx: Context<List<Orders>>): IntoElement {
    const detail = `${2 + ((ix.row * 5) % 9)} items, ${["packed", "on its way", "delivered"][ix.row % 3]}`;
    return new ListItem(ix)
      .py1p5()
      .child(`Order ${1001 + ix.row}`)
      .child(div().textXs().textColor(cx.theme().mutedForeground).child(detail));
  }

  isEof(): boolean {
    return this.loaded >= 300;
  }

  loadMoreThreshold(): number {
    return 5;
  }

  loadMore(_window: Window, cx: Context<List<Orders>>): Task {
    return cx.spawn(async (_list, later) => {
      await later.timer(700);
      this.loaded += 30;
    });
  }
}

export class Infinite implements Render {
  private readonly list: Entity<List<Orders>>;

  constructor(window: Window, cx: Context<Infinite>) {
    this.list = cx.new<List<Orders>>((own) => new List(new Orders(), window, own).noQuery().ariaLabel("Orders"));
  }

  render(_window: Window, cx: Context<Infinite>): IntoElement {
    return div().maxW(400).h(260).border1().rounded(cx.theme().radiusLg).overflowHidden().child(this.list);
  }
}
