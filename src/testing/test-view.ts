import type { App, Bounds, Context, ElementId, Entity, Role, Window } from "../core/index.js";
import { layoutTreeText, rootElements, warningsIn } from "../core/inspect/index.js";
import type { Node } from "../core/tree/node.js";
import { BOX } from "../core/tree/node-flags.js";
import { windowBounds } from "../core/tree/placement.js";
import type { WindowEngine } from "../core/window/window-engine.js";
import type { HeadlessWindow } from "../platform/headless/window.js";
import { type RoleQuery, Snapshot, type TestElement, type TextMatch } from "./queries.js";
import type { TestSystem } from "./test-system.js";

/** Counts that show how much work was done and what is held. */
export interface TestStats {
  /** Frames in which pixels changed, so far. */
  readonly frames: number;
  /** Calls of views' `render`, so far. */
  readonly renders: number;
  /** Runs of the general layout, so far. Text that only moves boxes along its line takes none. */
  readonly layouts: number;
  /** Boxes that the general layout holds in this window. */
  readonly layoutNodes: number;
  /** How often layout has visited a box, so far: a measure of its work. */
  readonly layoutSteps: number;
  /** How often each fast path was taken in this window, so far, by name. The names may change between releases. */
  readonly shortcuts: Readonly<Record<string, number>>;
  /** Entities that are alive in the app. */
  readonly entities: number;
  /** Timers that are waiting. */
  readonly timers: number;
  /** Whether a frame has been asked for. */
  readonly frameRequested: boolean;
}

/** What a test can see of a window. Everything here first draws the frame that is due. */
export class TestView<V> {
  readonly app: App;
  readonly window: Window;
  /** @internal */
  protected readonly surface: HeadlessWindow;

  /** @internal */
  constructor(
    /** The clock, clipboard, preferences and errors of the app. */
    readonly system: TestSystem,
    /** @internal */ protected readonly engine: WindowEngine,
    /** The root view. */
    readonly view: Entity<V>,
  ) {
    this.app = engine.app;
    this.window = engine.window;
    this.surface = engine.platformWindow as HeadlessWindow;
  }

  /** The root view's state. */
  get state(): V {
    return this.view.read(this.app);
  }

  /** The CSS cursor that is shown. */
  get cursor(): string {
    return this.surface.cursor;
  }

  /** All that was announced to screen readers. */
  get announcements(): readonly string[] {
    return this.surface.announcements;
  }

  /** Changes the root view, notifies it, and draws. */
  update<R>(change: (view: V, window: Window, cx: Context<V>) => R = () => undefined as R): R {
    const result = this.view.update(this.app, (view, cx) => {
      cx.notify();
      return change(view, this.window, cx);
    });
    this.system.draw();
    return result;
  }

  /** Moves the clock on, firing timers and drawing a frame every 16 ms while frames are asked for. */
  advance(milliseconds: number): Promise<void> {
    return this.system.advance(milliseconds);
  }

  /** Waits for tasks that need no time, and for fonts and pictures, then draws. */
  settle(): Promise<void> {
    return this.system.settle();
  }

  /** Changes the window's size in CSS pixels, and its pixel ratio. */
  resize(width: number, height: number, scale = this.surface.scale): void {
    this.surface.setTarget({ width, height, scale });
    this.engine.surfaceChanged();
    this.system.draw();
  }

  /** The one element with this role. Fails, listing what there is, when there is none or several. */
  getByRole(role: Role, query: RoleQuery = {}): TestElement {
    const { name, within: _, ...states } = query;
    const detail = [name && `named ${name}`, ...Object.entries(states).map((state) => state.join("="))].filter(Boolean);
    return this.only(this.allByRole(role, query), [role, ...detail].join(" "));
  }

  /** The first element with this role, if any. */
  queryByRole(role: Role, query: RoleQuery = {}): TestElement | undefined {
    return this.allByRole(role, query)[0];
  }

  /** All elements with this role, in reading order. */
  allByRole(role: Role, query: RoleQuery = {}): TestElement[] {
    return this.snapshot().byRole(role, query);
  }

  /** The one element that shows this text. */
  getByText(text: TextMatch): TestElement {
    return this.only(this.allByText(text), `text ${text}`);
  }

  /** The first element that shows this text, if any. */
  queryByText(text: TextMatch): TestElement | undefined {
    return this.allByText(text)[0];
  }

  /** All elements that show this text. */
  allByText(text: TextMatch): TestElement[] {
    return this.snapshot().byText(text);
  }

  /** The element that has the focus. */
  focused(): TestElement | undefined {
    return this.snapshot().where((node) => node.focused)[0];
  }

  /** All the text that assistive tools can read, with spaces between. */
  text(): string {
    return this.snapshot().text();
  }

  /** The semantics tree as indented text. */
  outline(): string {
    return this.snapshot().outline();
  }

  /** The inspector's tree as indented text: each box with its size and place in the window, and its warnings. */
  layoutTree(): string {
    this.system.draw();
    return layoutTreeText(rootElements(this.window));
  }

  /** The inspector's warnings, each after the names of its view and element. */
  warnings(): string[] {
    this.system.draw();
    const found = warningsIn(rootElements(this.window));
    return found.map(({ element, message }) => `${element.viewName}, ${element.title}: ${message}`);
  }

  /** The bounds of the first element with this `id`. */
  boundsOf(id: ElementId): Bounds {
    this.system.draw();
    const find = (node: Node): Node | undefined => {
      if (node.key === id) return node.kind === BOX ? node : node.box();
      for (const child of node.contents()) {
        const found = find(child);
        if (found) return found;
      }
      return undefined;
    };
    const node = find(this.engine.tree.root);
    if (!node?.geometry.isPlaced) throw new Error(`No element with the id ${JSON.stringify(id)} is shown`);
    return windowBounds(node);
  }

  /** The colour at a point in CSS pixels, as `#rrggbb`, with alpha appended unless it is opaque. */
  pixel(x: number, y: number): string {
    this.system.draw();
    const { scale } = this.surface;
    const channels = [...this.surface.readPixels(Math.floor(x * scale), Math.floor(y * scale), 1, 1)];
    if (channels[3] === 255) channels.pop();
    return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
  }

  /** All device pixels, as rows of RGBA bytes. */
  pixels(): { readonly width: number; readonly height: number; readonly data: Uint8Array } {
    this.system.draw();
    const { width, height } = this.surface.pixelSize;
    return { width, height, data: this.surface.readPixels(0, 0, width, height) };
  }

  /** The window as a PNG file. */
  png(): Uint8Array {
    this.system.draw();
    return this.surface.encodePng();
  }

  /** Counts of work done and things held. This alone does not draw first. */
  stats(): TestStats {
    const { frameRequested } = this.surface;
    const { liveEntities: entities } = this.app.runtime;
    const counts = {
      ...this.engine.tree.stats,
      frameRequested,
      entities,
      timers: this.system.platform.clock.pendingTimers,
    };
    // Not enumerable, so that a test that compares all the counts does not depend on the shortcuts.
    return Object.defineProperty(counts, "shortcuts", { value: { ...this.engine.tree.shortcuts } }) as TestStats;
  }

  private snapshot(): Snapshot {
    this.system.draw();
    return new Snapshot(this.engine.semantics());
  }

  private only(found: readonly TestElement[], what: string): TestElement {
    if (found.length === 1) return found[0];
    throw new Error(`Expected one ${what}, found ${found.length}. The window has:\n${this.outline().slice(0, 4000)}`);
  }
}
