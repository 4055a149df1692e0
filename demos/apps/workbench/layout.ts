import { type Context, type Entity, ResizableState, type Window } from "gpui-canvas";
import { readStored, type Store, writeStored } from "./storage.js";

export const LAYOUT_KEY = "gpui-canvas.workbench.layout";

export type SidebarView = "files" | "search";
export type PanelView = "problems" | "output";

/** How the workbench is arranged, apart from the sizes of its panels. */
export interface Arrangement {
  readonly showsSidebar: boolean;
  readonly sidebarView: SidebarView;
  readonly showsPanel: boolean;
  readonly panelView: PanelView;
  /** The paths of the open files, in the order of their tabs. */
  readonly tabs: readonly string[];
  readonly activeTab: string | undefined;
  readonly expanded: readonly string[];
}

const DEFAULTS: Arrangement = {
  showsSidebar: true,
  sidebarView: "files",
  showsPanel: true,
  panelView: "problems",
  tabs: ["README.md", "src/forecast.ts"],
  activeTab: "src/forecast.ts",
  expanded: ["src"],
};

/** Takes each field that is sound, and the default for the others. */
function arrangementFrom(stored: Record<string, unknown>): Arrangement {
  const strings = (value: unknown): string[] | undefined =>
    Array.isArray(value) ? [...new Set(value.filter((item) => typeof item === "string"))] : undefined;
  return {
    showsSidebar: stored.showsSidebar !== false,
    sidebarView: stored.sidebarView === "search" ? "search" : DEFAULTS.sidebarView,
    showsPanel: stored.showsPanel !== false,
    panelView: stored.panelView === "output" ? "output" : DEFAULTS.panelView,
    tabs: strings(stored.tabs) ?? DEFAULTS.tabs,
    activeTab: typeof stored.activeTab === "string" ? stored.activeTab : DEFAULTS.activeTab,
    expanded: strings(stored.expanded) ?? DEFAULTS.expanded,
  };
}

/** The arrangement and the panels' sizes. Each change is stored at once, as a page may close without warning. */
export class Layout {
  readonly columns: Entity<ResizableState>;
  readonly rows: Entity<ResizableState>;
  arrangement: Arrangement;

  constructor(
    private readonly store: Store | undefined,
    private readonly window: Window,
    private readonly cx: Context<Layout>,
  ) {
    const stored = readStored(store, LAYOUT_KEY);
    this.arrangement = arrangementFrom(stored);
    this.columns = this.group(stored.columns);
    this.rows = this.group(stored.rows);
  }

  change(changes: Partial<Arrangement>): void {
    this.arrangement = { ...this.arrangement, ...changes };
    this.remember();
    this.cx.notify();
  }

  /** Puts the panels back, and leaves the open files alone. */
  reset(): void {
    for (const group of [this.columns, this.rows])
      group.update(this.cx, (state, cx) => state.resetSizes(this.window, cx));
    const { tabs, activeTab, expanded } = this.arrangement;
    this.change({ ...DEFAULTS, tabs, activeTab, expanded });
  }

  private group(saved: unknown): Entity<ResizableState> {
    const group = ResizableState.create(this.cx);
    group.update(this.cx, (state, cx) => {
      try {
        state.restoreSizes(saved, this.window, cx);
      } catch {
        // Sizes that are missing or damaged leave the defaults in place.
      }
    });
    this.cx.subscribe(group, (layout) => layout.remember());
    return group;
  }

  private remember(): void {
    const [columns, rows] = [this.columns, this.rows].map((group) => group.read().saveSizes());
    writeStored(this.store, LAYOUT_KEY, { ...this.arrangement, columns, rows });
  }
}
