/** Runs in the page: the web platform with a host that records what it is told and answers as the test says. */
import { color } from "../../../src/core/color/constructors.js";
import type * as Contract from "../../../src/core/host/platform.js";
import type { InputHandler, TextEdit, TextFieldState } from "../../../src/core/input/input-handler.js";
import { Scene } from "../../../src/core/paint/scene.js";
import type { SemanticsAction, SemanticsNode } from "../../../src/core/semantics/semantics.js";
import { createWebPlatform, type WebPlatformOptions } from "../../../src/platform/web/platform.js";

/** A node of the host's tree. `at` is x, y, width and height. */
export interface NodeSpec extends Partial<Omit<SemanticsNode, "children">> {
  id: number;
  at?: [number, number, number, number];
  children?: NodeSpec[];
}

export class RecordingHost implements Contract.WindowHost {
  window!: Contract.PlatformWindow;
  nodes: NodeSpec[] = [];
  focusedId: number | undefined;
  /** What the host takes: "down", "move", "wheel", "files" or a key's name. */
  takes: string[] = [];
  pointers: Contract.PointerInput[] = [];
  wheels: Contract.WheelInput[] = [];
  keys: Contract.KeyInput[] = [];
  edits: TextEdit[] = [];
  actions: [number, SemanticsAction][] = [];
  log: string[] = [];
  snapshots = 0;
  private readonly scene = new Scene();

  constructor(readonly platform: Contract.Platform) {}

  /** Blue, with a red frame one device pixel wide. */
  frame(): void {
    const { size, scale, renderer } = this.window;
    const hair = 1 / scale;
    this.scene.begin({ x: 0, y: 0, ...size }, scale, color("#00000000"));
    this.scene.quad(0, 0, size.width, size.height, color("red"));
    this.scene.quad(hair, hair, size.width - 2 * hair, size.height - 2 * hair, color("blue"));
    this.scene.end();
    renderer.draw(this.scene);
  }

  show(nodes: NodeSpec[]): void {
    this.nodes = nodes;
    this.window.semanticsChanged();
  }

  focus(id: number | undefined, requested = true): void {
    this.focusedId = id;
    this.window.focusChanged(requested);
  }

  node(id = this.focusedId): NodeSpec | undefined {
    return flatten(this.nodes).find((node) => node.id === id);
  }

  setField(change: Partial<TextFieldState>, id = this.focusedId): void {
    const node = this.node(id)!;
    Object.assign(node, { textField: { ...node.textField, ...change } });
    this.window.semanticsChanged();
    this.window.requestFrame();
  }

  inputHandler(): InputHandler | undefined {
    const node = this.node();
    if (!node?.textField) return undefined;
    const edit = (edit: TextEdit): void => {
      this.edits.push(edit);
      if (edit.type === "select") this.setField({ selection: edit.selection });
      if (edit.type === "unmark") this.setField({ marked: undefined }, node.id);
      if (edit.type !== "replace" && edit.type !== "compose") return;
      const { start, end } = edit.range;
      const { text } = node.textField!;
      const caret = start + edit.text.length;
      this.setField({
        text: text.slice(0, start) + edit.text + text.slice(end),
        selection: { ...(edit.type === "compose" ? edit.selection : { start: caret, end: caret }), reversed: false },
        marked: edit.type === "compose" ? { start, end: caret } : undefined,
      });
    };
    return { state: () => node.textField!, edit, caretBounds: () => ({ x: 77, y: 14, width: 1, height: 20 }) };
  }

  key(input: Contract.KeyInput): boolean {
    this.keys.push(input);
    const { key, modifiers } = input.keystroke;
    if (key !== "tab" || input.type === "up") return this.takes.includes(key);
    const stops = this.tabStops();
    const next = stops[stops.indexOf(this.focusedId!) + (modifiers.shift ? -1 : 1)];
    if (next !== undefined) this.focus(next, false);
    return next !== undefined;
  }

  focusEntered(from: "start" | "end"): boolean {
    this.focus(this.tabStops().at(from === "start" ? 0 : -1), false);
    return this.focusedId !== undefined;
  }

  semantics(): SemanticsNode {
    this.snapshots++;
    const build = ({ at: [x, y, width, height] = [0, 0, 100, 20], ...spec }: NodeSpec): SemanticsNode => ({
      ...{ role: undefined, states: {}, relations: {}, text: undefined, fontSize: 14, textField: undefined },
      ...{ bounds: { x, y, width, height }, visibleBounds: { x, y, width, height } },
      ...{ focusable: !!spec.tabStop, tabStop: false, clickable: false, scrollable: false },
      ...spec,
      focused: spec.id === this.focusedId,
      children: (spec.children ?? []).map(build),
    });
    return build({ id: 0, at: [0, 0, this.window.size.width, this.window.size.height], children: this.nodes });
  }

  semanticsAction(id: number, action: SemanticsAction): void {
    this.actions.push([id, action]);
    if (action.type === "focus") this.focus(id);
    if (action.type === "setValue" && this.node(id)?.textField) this.setField({ text: action.value }, id);
  }

  pointer(input: Contract.PointerInput): boolean {
    this.pointers.push(input);
    return this.takes.includes(input.type);
  }

  wheel(input: Contract.WheelInput): boolean {
    this.wheels.push(input);
    return this.takes.includes("wheel");
  }

  fileDrag({ type, files, position }: Contract.FileDragInput): boolean {
    this.log.push(`${type} ${position.x},${position.y} ${files.map((file) => file.name)}`.trim());
    return this.takes.includes("files");
  }

  copy(cut: boolean): Contract.ClipboardContent {
    return { text: cut ? "was cut" : "was copied", html: "<b>bold</b>" };
  }

  paste({ text }: Contract.ClipboardContent): boolean {
    this.log.push(`paste ${text}`);
    return true;
  }

  modifiersChanged({ shift }: { shift: boolean }): void {
    this.log.push(`shift ${shift}`);
  }

  activeChanged(active: boolean): void {
    this.log.push(`active ${active}`);
  }

  surfaceChanged(): void {}
  flush(): void {}
  focusedBounds(): undefined {}

  quit(): void {
    this.window.dispose();
    this.platform.dispose();
  }

  private tabStops(): number[] {
    return flatten(this.nodes).flatMap((node) => (node.tabStop ? [node.id] : []));
  }
}

function flatten(nodes: NodeSpec[]): NodeSpec[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);
}

/** The host that {@link start} made last. */
export let host: RecordingHost;

export async function start(
  canvas = document.querySelector("canvas")!,
  options: Partial<WebPlatformOptions> = {},
): Promise<RecordingHost> {
  const platform = await createWebPlatform(canvas, { onError: console.error, ...options });
  const made = new RecordingHost(platform);
  made.window = platform.openWindow(canvas, made);
  made.frame();
  host = made;
  return made;
}
