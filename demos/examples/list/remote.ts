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

const PARCELS = Array.from({ length: 5000 }, (_, ix) => `Parcel ${(ix * 7919) % 100_000}`);

class Parcels implements ListDelegate {
  private found: string[] = [];

  itemsCount(): number {
    return this.found.length;
  }

  renderItem(ix: IndexPath): IntoElement {
    return new ListItem(ix).child(this.found[ix.row]);
  }

  renderInitial(_window: Window, cx: Context<List<Parcels>>): IntoElement {
    return div().py10().textCenter().textSm().textColor(cx.theme().mutedForeground).child("Type part of a number.");
  }

  performSearch(query: string, _window: Window, cx: Context<List<Parcels>>): Task {
    // The next query cancels this task, so the wait also keeps quick typing from starting a search for each key.
    return cx.spawn(async (_list, later) => {
      await later.timer(400);
      this.found = PARCELS.filter((parcel) => parcel.includes(query));
    });
  }
}

export class Remote implements Render {
  private readonly list: Entity<List<Parcels>>;

  constructor(window: Window, cx: Context<Remote>) {
    this.list = cx.new<List<Parcels>>((own) =>
      new List(new Parcels(), window, own).maxH(200).ariaLabel("Parcels").searchPlaceholder("Parcel number"),
    );
  }

  render(_window: Window, cx: Context<Remote>): IntoElement {
    return div().maxW(400).border1().rounded(cx.theme().radiusLg).overflowHidden().child(this.list);
  }
}
