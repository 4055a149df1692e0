import {
  type Context,
  div,
  type Entity,
  IconName,
  type IntoElement,
  type PopupMenu,
  type Render,
  Tree,
  type TreeItem,
  TreeState,
  type Window,
} from "gpui-canvas";
import { DeleteFile, NewFile, RenameFile } from "./commands.js";
import type { Editors } from "./editors.js";
import type { Layout } from "./layout.js";
import { treeItems } from "./paths.js";
import type { Project } from "./project.js";

/** The file tree. It follows the file in front, and remembers which folders are open. */
export class Explorer implements Render {
  readonly tree: Entity<TreeState>;

  constructor(
    project: Entity<Project>,
    layout: Entity<Layout>,
    editors: Entity<Editors>,
    window: Window,
    cx: Context<Explorer>,
  ) {
    const items = (): TreeItem[] => treeItems(project.read().paths());
    const { expanded } = layout.read(cx).arrangement;
    this.tree = cx.new<TreeState>((own) => new TreeState(window, own).items(items()).defaultExpanded(expanded));
    const tree = this.tree.read(cx);
    tree.setSelectedIds([editors.read(cx).activePath() ?? []].flat(), window, cx);

    cx.subscribe(
      project,
      (_explorer, _project, { type }) => type === "PathsChanged" && tree.setItems(items(), window, cx),
    );
    cx.subscribe(editors, (_explorer, _editors, { path }) => tree.reveal(path, window, cx));
    cx.subscribe(this.tree, (_explorer, _tree, event) => {
      if (event.type === "Confirm") editors.read().open(event.item.id);
    });
    cx.observe(this.tree, () => {
      const now = tree.expandedIds();
      if (now.join("\n") !== layout.read().arrangement.expanded.join("\n")) layout.read().change({ expanded: now });
    });
  }

  selected(): TreeItem | undefined {
    return this.tree.read().selectedItems().at(0);
  }

  render(_window: Window, cx: Context<Explorer>): IntoElement {
    const entries = (menu: PopupMenu): PopupMenu => {
      const item = this.selected();
      const disabled = !item || item.children !== undefined;
      return menu
        .actionContext(this.tree.read().focusHandle())
        .menuWithIcon("New file…", IconName.Plus, new NewFile())
        .menu("Rename…", new RenameFile(), { icon: IconName.Pencil, disabled })
        .separator()
        .menu("Delete…", new DeleteFile(), { icon: IconName.Trash, disabled, destructive: true });
    };
    const empty = div().p3().textColor(cx.theme().mutedForeground).child("There are no files.");
    return div()
      .sizeFull()
      .keyContext("Explorer")
      .child(new Tree(this.tree).ariaLabel("Files").confirmOnClick().empty(empty).p1().contextMenu(entries));
  }
}
