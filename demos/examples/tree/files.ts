import {
  type Context,
  div,
  type Entity,
  IconName,
  type IntoElement,
  type Render,
  Tree,
  type TreeItem,
  TreeState,
  vFlex,
  type Window,
} from "gpui-canvas";

function file(id: string): TreeItem {
  return { id, label: id.slice(id.lastIndexOf("/") + 1), icon: IconName.FileText };
}

function folder(id: string, children: TreeItem[]): TreeItem {
  return { ...file(id), icon: IconName.Folder, expandedIcon: IconName.FolderOpen, children };
}

const PROJECT = [
  folder("docs", [file("docs/guide.md"), file("docs/planting.md")]),
  folder("src", [
    folder("src/beds", [file("src/beds/layout.ts"), file("src/beds/rotation.ts")]),
    folder("src/weather", [file("src/weather/frost.ts"), file("src/weather/rain.ts")]),
    file("src/main.ts"),
  ]),
  { ...file("garden.lock"), icon: IconName.Lock, disabled: true },
  file("README.md"),
];

export class Files implements Render {
  private readonly tree: Entity<TreeState>;
  private status = "Nothing is selected.";

  constructor(window: Window, cx: Context<Files>) {
    this.tree = cx.new<TreeState>((cx) =>
      new TreeState(window, cx).multiple().items(PROJECT).defaultExpanded(["src", "src/beds"]),
    );
    cx.subscribe(this.tree, (view, _tree, event, cx) => {
      if (event.type === "Select") view.status = `${event.items.length} selected.`;
      else if (event.type === "Confirm") view.status = `Opened ${event.item.id}.`;
      cx.notify();
    });
  }

  render(_window: Window, cx: Context<Files>): IntoElement {
    return vFlex()
      .gap3()
      .child(new Tree(this.tree).ariaLabel("Project files").maxW96().h72().border1().roundedLg())
      .child(div().textSm().textColor(cx.theme().mutedForeground).child(this.status));
  }
}
