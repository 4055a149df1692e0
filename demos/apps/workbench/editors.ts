import { type Context, type Entity, type FocusHandle, InputState, type TextRange, type Window } from "gpui-canvas";
import type { Layout } from "./layout.js";
import type { Project } from "./project.js";

/** The open files. Each has a text field of its own, so its caret, scroll position and history outlast a switch. */
export class Editors {
  declare readonly emits: { readonly type: "Opened"; readonly path: string };
  /** Takes the focus while no file is open. */
  readonly emptyFocus: FocusHandle;
  private readonly inputs = new Map<string, Entity<InputState>>();

  constructor(
    private readonly project: Entity<Project>,
    private readonly layout: Entity<Layout>,
    private readonly window: Window,
    private readonly cx: Context<Editors>,
  ) {
    this.emptyFocus = cx.focusHandle();
    for (const path of this.tabs()) this.addInput(path);
  }

  /** A remembered tab may name a file that is gone. */
  tabs(): string[] {
    return this.layout.read().arrangement.tabs.filter((path) => this.project.read().has(path));
  }

  activePath(): string | undefined {
    const tabs = this.tabs();
    return tabs.find((path) => path === this.layout.read().arrangement.activeTab) ?? tabs.at(0);
  }

  activeInput(): Entity<InputState> | undefined {
    return this.inputs.get(this.activePath() ?? "");
  }

  focus(): void {
    this.window.focus(this.activeInput()?.read().focusHandle() ?? this.emptyFocus);
  }

  /** Brings a file to the front, and leaves the focus where it is. */
  show(path: string): void {
    const tabs = this.tabs();
    if (!this.inputs.has(path)) this.addInput(path);
    this.layout.read().change({ tabs: tabs.includes(path) ? tabs : [...tabs, path], activeTab: path });
    this.cx.emit({ type: "Opened", path });
  }

  open(path: string, selection?: TextRange): void {
    this.show(path);
    if (selection) this.activeInput()?.update(this.cx, (input, cx) => input.setSelection(selection, this.window, cx));
    this.focus();
  }

  step(by: 1 | -1): void {
    const tabs = this.tabs();
    const next = tabs.at((tabs.indexOf(this.activePath() ?? "") + by) % tabs.length);
    if (next) this.open(next);
  }

  /** Closes a tab, and drops its unsaved edits. */
  close(path: string): void {
    const project = this.project.read();
    const before = this.tabs();
    const tabs = before.filter((other) => other !== path);
    const active = this.activePath();
    const activeTab = active === path ? (tabs[before.indexOf(path)] ?? tabs.at(-1)) : active;
    const hadFocus = this.inputs.get(path)?.read().focusHandle().isFocused(this.window);
    this.inputs.get(path)?.release();
    this.inputs.delete(path);
    if (project.isModified(path)) project.edit(path, project.savedText(path));
    this.layout.read().change({ tabs, activeTab });
    if (hadFocus || tabs.length === 0) this.focus();
  }

  rename(from: string, to: string): void {
    const follow = (path: string): string => (path === from ? to : path);
    const changes = { tabs: this.tabs().map(follow), activeTab: follow(this.activePath() ?? "") };
    const input = this.inputs.get(from);
    this.inputs.delete(from);
    if (input) this.inputs.set(to, input);
    this.project.read().rename(from, to);
    this.layout.read().change(changes);
  }

  private addInput(path: string): void {
    const text = this.project.read().text(path);
    const input = this.cx.new((own) => new InputState(this.window, own).multiLine().defaultValue(text));
    input.update(this.cx, (state, cx) => state.setSelection({ start: 0, end: 0 }, this.window, cx));
    this.inputs.set(path, input);
    this.cx.subscribe(input, (_editors, _input, event) => {
      if (event.type !== "Change") return;
      // The file may have been renamed since.
      for (const [current, known] of this.inputs) if (known === input) this.project.read().edit(current, event.value);
    });
  }
}
