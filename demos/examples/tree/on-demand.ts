import {
  Button,
  type Context,
  type Entity,
  hFlex,
  IconName,
  type IntoElement,
  type Render,
  Tree,
  type TreeItem,
  TreeState,
  vFlex,
  type Window,
} from "gpui-canvas";

function folder(id: string, label: string): TreeItem {
  return { id, label, icon: IconName.Folder, expandedIcon: IconName.FolderOpen, hasChildren: true };
}

export class OnDemand implements Render {
  private readonly tree: Entity<TreeState>;
  private reports = 3;
  private archiveIsAwake = false;

  constructor(window: Window, cx: Context<OnDemand>) {
    const sites = ["Harbour", "Meadow", "Archive"].map((name) => folder(name, name));
    this.tree = cx.new<TreeState>((cx) =>
      new TreeState(window, cx).items(sites).loadChildren((item) => this.fetchChildren(item, cx)),
    );
  }

  private async fetchChildren({ id }: TreeItem, cx: Context<TreeState>): Promise<TreeItem[]> {
    await cx.spawn((_tree, task) => task.timer(600));
    if (id === "Archive" && !this.archiveIsAwake) {
      this.archiveIsAwake = true;
      throw new Error("The archive did not answer");
    }
    if (!id.includes("/")) return ["Spring", "Summer", "Autumn"].map((season) => folder(`${id}/${season}`, season));
    return Array.from({ length: this.reports }, (_, ix) => ({
      id: `${id}/${ix + 1}`,
      label: `Report ${ix + 1}`,
      icon: IconName.FileText,
    }));
  }

  render(window: Window, cx: Context<OnDemand>): IntoElement {
    const reveal = cx.listener((view) =>
      view.tree.read(cx).reveal(["Meadow", "Meadow/Summer", "Meadow/Summer/2"], window, cx),
    );
    const add = cx.listener((view) => {
      view.reports++;
      view.tree.read(cx).refreshAll(window, cx);
    });
    return vFlex()
      .gap3()
      .child(new Tree(this.tree).ariaLabel("Survey reports").maxW96().h64().border1().roundedLg())
      .child(
        hFlex()
          .gap2()
          .flexWrap()
          .child(new Button("reveal").label("Reveal a report").outline().small().onClick(reveal))
          .child(new Button("add").label("Add one and refresh").outline().small().onClick(add)),
      );
  }
}
