import {
  Button,
  type Context,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  Tree,
  type TreeItem,
  TreeState,
  vFlex,
  type Window,
} from "gpui-canvas";

interface Place extends TreeItem {
  readonly parcels: number;
}

const KINDS = ["Aisle", "Shelf", "Parcel"];

/** A hundred aisles of a hundred shelves of a hundred parcels. */
function placesIn(parent?: Place): Place[] {
  const depth = parent ? parent.id.split("-").length : 0;
  return Array.from({ length: 100 }, (_, ix) => ({
    id: parent ? `${parent.id}-${ix + 1}` : `${ix + 1}`,
    label: `${KINDS[depth]} ${ix + 1}`,
    parcels: 100 ** (2 - depth),
    hasChildren: depth < 2,
  }));
}

function withChildren(place: Place): Place {
  return place.hasChildren ? { ...place, children: placesIn(place).map(withChildren) } : place;
}

export class Million implements Render {
  private readonly tree: Entity<TreeState<Place>>;
  private isComplete = false;

  constructor(window: Window, cx: Context<Million>) {
    this.tree = cx.new<TreeState<Place>>((cx) =>
      new TreeState<Place>(window, cx).items(placesIn()).loadChildren(placesIn),
    );
  }

  render(window: Window, cx: Context<Million>): IntoElement {
    const tree = this.tree.read(cx);
    const note = (text: string): IntoElement => div().textXs().textColor(cx.theme().mutedForeground).child(text);
    const button = (label: string, run: () => unknown): Button =>
      new Button(label).label(label).outline().small().onClick(run);
    const expandAll = (): void => {
      if (!this.isComplete) tree.setItems(placesIn().map(withChildren), window, cx);
      this.isComplete = true;
      tree.expandAll(window, cx);
    };
    return vFlex()
      .gap3()
      .child(
        new Tree(this.tree)
          .ariaLabel("Warehouse")
          .maxW96()
          .h80()
          .border1()
          .roundedLg()
          .renderItem(({ item }) =>
            hFlex()
              .flex1()
              .justifyBetween()
              .pr1()
              .child(item.label)
              .child(note(item.hasChildren ? item.parcels.toLocaleString("en") : item.id)),
          ),
      )
      .child(
        hFlex()
          .gap2()
          .flexWrap()
          .child(button("Expand all", expandAll))
          .child(button("Collapse all", () => tree.collapseAll(window, cx)))
          .child(button("Find 73-41-9", () => tree.reveal(["73", "73-41", "73-41-9"], window, cx)))
          .child(note(`${tree.rowCount().toLocaleString("en")} rows`)),
      );
  }
}
