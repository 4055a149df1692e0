import { type Context, type Entity, type ModalHandle, Notification, type TreeItem, type Window } from "gpui-canvas";
import type { Editors } from "./editors.js";
import { ask, askForPath } from "./file-dialogs.js";
import { openPicker, type Picker } from "./palette.js";
import { folderOf, kindOf, nameOf } from "./paths.js";
import type { Project } from "./project.js";

/** The commands that have to ask the user something. Whatever they have open closes with the workbench. */
export class FileCommands {
  private modal: ModalHandle | undefined;

  constructor(
    private readonly project: Entity<Project>,
    private readonly editors: Entity<Editors>,
    private readonly window: Window,
    private readonly cx: Context<FileCommands>,
  ) {
    cx.onRelease(() => this.modal?.close());
    cx.subscribe(project, (_commands, _project, { type }) => {
      if (type !== "NotStored") return;
      const message = "The browser's storage is full or blocked, so this change will be lost when the page closes.";
      window.pushNotification(Notification.error(message).title("Not saved").id("workbench-storage"), cx);
    });
  }

  pick(picker: Picker): void {
    this.modal = openPicker(picker, this.window, this.cx);
  }

  goToFile(): void {
    const paths = this.project
      .read()
      .paths()
      .sort((a, b) => a.localeCompare(b));
    const choices = paths.map((path) => ({
      title: path,
      icon: kindOf(path).icon,
      run: () => this.editors.read().open(path),
    }));
    this.pick({ name: "Files", placeholder: "Go to a file…", choices });
  }

  /** Offers the folder that `near` is, or lies in. */
  create(near: TreeItem | undefined): void {
    const project = this.project.read();
    const folder = near?.children ? near.id : folderOf(near?.id ?? "");
    const accept = (path: string): void => {
      project.create(path);
      this.editors.read().open(path);
    };
    const question = {
      title: "New file",
      verb: "Create",
      initial: folder && `${folder}/`,
      others: project.paths(),
      accept,
    };
    this.modal = askForPath(question, this.window, this.cx);
  }

  rename(path: string): void {
    const others = this.project
      .read()
      .paths()
      .filter((other) => other !== path);
    const accept = (to: string): void => {
      if (to !== path) this.editors.read().rename(path, to);
      this.editors.read().open(to);
    };
    this.modal = askForPath(
      { title: "Rename file", verb: "Rename", initial: path, others, accept },
      this.window,
      this.cx,
    );
  }

  delete(path: string): void {
    const run = (): void => {
      this.editors.read().close(path);
      this.project.read().delete(path);
    };
    const answers = [{ label: "Delete", variant: "destructive", run }] as const;
    this.modal = ask(`Delete ${nameOf(path)}?`, "This cannot be undone.", answers, this.window, this.cx);
  }

  close(path: string): void {
    const project = this.project.read();
    const close = (): void => this.editors.read().close(path);
    const save = (): void => {
      project.save(path);
      if (!project.isModified(path)) close();
    };
    const answers = [
      { label: "Don't save", variant: "secondary", run: close },
      { label: "Save", variant: "primary", run: save },
    ] as const;
    if (!project.isModified(path)) close();
    else this.modal = ask(`Save ${nameOf(path)}?`, "It has changes that are not saved.", answers, this.window, this.cx);
  }
}
