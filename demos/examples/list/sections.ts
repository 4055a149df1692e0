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
  vFlex,
  type Window,
} from "gpui-canvas";

const GROUPS = [
  { name: "Herbs", plants: ["Basil", "Chervil", "Dill", "Lovage", "Sage"] },
  { name: "Roots", plants: ["Beetroot", "Carrot", "Parsnip", "Radish", "Salsify"] },
  { name: "Fruit", plants: ["Blackcurrant", "Damson", "Gooseberry", "Medlar", "Quince"] },
];

class Plants implements ListDelegate {
  groups = GROUPS;

  sectionsCount(): number {
    return this.groups.length;
  }

  itemsCount(section: number): number {
    return this.groups[section].plants.length;
  }

  renderItem(ix: IndexPath): IntoElement {
    return new ListItem(ix).child(this.nameAt(ix));
  }

  renderSectionHeader(section: number, _window: Window, cx: Context<List<Plants>>): IntoElement {
    const { name } = this.groups[section];
    return div().px2().pt2().pb1().textXs().fontMedium().textColor(cx.theme().mutedForeground).child(name);
  }

  renderSectionFooter(section: number, _window: Window, cx: Context<List<Plants>>): IntoElement {
    const shown = `${this.itemsCount(section)} of ${GROUPS[section].plants.length} shown`;
    return div().px2().py1().textXs().textColor(cx.theme().mutedForeground).child(shown);
  }

  performSearch(query: string): void {
    const matches = (plant: string): boolean => plant.toLowerCase().includes(query.toLowerCase());
    this.groups = GROUPS.map(({ name, plants }) => ({ name, plants: plants.filter(matches) }));
  }

  nameAt({ section, row }: IndexPath): string {
    return this.groups[section].plants[row];
  }
}

export class Sections implements Render {
  private readonly list: Entity<List<Plants>>;
  private lastEvent = "No event yet";

  constructor(window: Window, cx: Context<Sections>) {
    const plants = new Plants();
    this.list = cx.new<List<Plants>>((own) => new List(plants, window, own).ariaLabel("Plants"));
    cx.subscribe(this.list, (view, _list, event) => {
      view.lastEvent = event.type === "Cancel" ? "Cancel" : `${event.type}: ${plants.nameAt(event.ix)}`;
      cx.notify();
    });
  }

  render(_window: Window, cx: Context<Sections>): IntoElement {
    const theme = cx.theme();
    return vFlex()
      .maxW(400)
      .gap2()
      .child(div().h(320).border1().rounded(theme.radiusLg).overflowHidden().child(this.list))
      .child(div().textSm().textColor(theme.mutedForeground).child(this.lastEvent));
  }
}
