import { TriangleAlert } from "lucide";
import type { AppContext, Entity, IntoElement, Theme, Window } from "../../core/index.js";
import { type InspectedElement, rootElements } from "../../core/inspect/index.js";
import { hFlex } from "../../elements/index.js";
import { Icon } from "../icon/icon.js";
import { Tree, type TreeItem, TreeState } from "../tree/index.js";
import { hue, titleText } from "./look.js";

/** Levels that start expanded. */
const OPEN_LEVELS = 3;

/** A copy of what the row shows, since its node may be recycled before the next refresh. */
export interface ElementItem extends TreeItem, Pick<InspectedElement, "name" | "owners" | "key" | "role" | "excerpt"> {
  readonly element: InspectedElement;
  readonly isHidden: boolean;
}

/** The window's elements as a tree. Only expanded branches are read. */
export class ElementTree {
  readonly state: Entity<TreeState<ElementItem>>;
  private readonly expanded = new Map<number, boolean>();

  constructor(
    private readonly window: Window,
    private readonly cx: AppContext,
    onSelect: (element: InspectedElement | undefined) => void,
  ) {
    this.state = cx.new<TreeState<ElementItem>>((own) => new TreeState(window, own));
    window.subscribe(this.state, cx, (_tree, event) => {
      if (event.type === "Select") onSelect(event.items[0]?.element);
      if (event.type !== "Expand" && event.type !== "Collapse") return;
      this.expanded.set(event.item.element.id, event.type === "Expand");
      if (event.type === "Expand") this.refresh();
    });
  }

  refresh(): void {
    const items = rootElements(this.window).map((element) => this.itemOf(element, 0));
    this.state.update(this.cx, (tree) => tree.setItems(items));
  }

  reveal(element: InspectedElement): void {
    const { path } = element;
    for (const { id } of path.slice(0, -1)) this.expanded.set(id, true);
    this.refresh();
    const ids = path.map(({ id }) => String(id));
    this.state.update(this.cx, (tree) => void tree.reveal(ids, this.window, this.cx));
  }

  focus(): void {
    this.state.read().focus(this.window);
  }

  render(
    warned: ReadonlySet<number>,
    onHover: (element: InspectedElement, isOver: boolean) => void,
  ): Tree<ElementItem> {
    return new Tree(this.state)
      .ariaLabel("Elements")
      .xsmall()
      .rowHeight(22)
      .indent(10)
      .renderItem(({ item }, _window, cx) =>
        hFlex()
          .flex1()
          .minW0()
          .hFull()
          .gap1()
          .onHover((isOver) => onHover(item.element, isOver))
          .child(warned.has(item.element.id) && warningIcon(cx.theme()))
          .child(rowText(item, cx.theme())),
      );
  }

  private itemOf(element: InspectedElement, level: number): ElementItem {
    const { id, name, owners, key, role, excerpt, hasChildren } = element;
    const expanded = hasChildren && (this.expanded.get(id) ?? level < OPEN_LEVELS);
    const children = expanded ? element.children.map((child) => this.itemOf(child, level + 1)) : [];
    const isHidden = !element.isLaidOut;
    const item = { id: String(id), label: name, element, name, owners, key, role, excerpt, isHidden, expanded };
    return hasChildren ? { ...item, children } : item;
  }
}

export function warningIcon(theme: Theme): IntoElement {
  return hFlex()
    .flexNone()
    .h(18)
    .role("img")
    .ariaLabel("Warning")
    .textColor(hue(theme, "warning"))
    .child(new Icon(TriangleAlert).size(13));
}

function rowText(item: ElementItem, theme: Theme): IntoElement {
  const text = titleText(item, theme).flexInitial().truncate();
  if (item.role) text.span(` [${item.role}]`, { color: theme.mutedForeground });
  if (item.excerpt) text.span(` ${item.excerpt}`, { color: hue(theme, "text") });
  return item.isHidden ? text.span(" hidden", { color: theme.mutedForeground }) : text;
}
