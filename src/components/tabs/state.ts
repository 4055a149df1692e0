import {
  type Bounds,
  type Context,
  containsPoint,
  type FocusHandle,
  ScrollHandle,
  type Window,
} from "../../core/index.js";
import type { Tab } from "./tab.js";

/** How much of its neighbour shows beside a tab that is scrolled into view. */
const PEEK = 24;

interface Slot {
  readonly focus: FocusHandle;
  readonly panel: FocusHandle;
  bounds?: Bounds;
}

/** What a `Tabs` keeps between renders. */
export class TabsState {
  readonly scroll = new ScrollHandle();
  private readonly slots = new Map<string, Slot>();
  private shown: string | undefined;
  private order: readonly string[] = [];
  private stripSize = 0;

  constructor(
    private chosen: string | undefined,
    private readonly cx: Context<TabsState>,
  ) {}

  choose(value: string): void {
    this.chosen = value;
    this.cx.notify();
  }

  slot(value: string): Slot {
    const slot = this.slots.get(value) ?? { focus: this.cx.focusHandle(), panel: this.cx.focusHandle() };
    this.slots.set(value, slot);
    return slot;
  }

  /** Takes in the tabs of this render, and returns the one to show. */
  sync(tabs: readonly Tab[], controlled: string | undefined, window: Window): Tab | undefined {
    const byValue = new Map(tabs.map((tab) => [tab.value, tab]));
    const wanted = controlled ?? this.chosen;
    const selected = (wanted === undefined ? undefined : byValue.get(wanted)) ?? this.heirOf(this.shown, byValue);
    if (selected && selected.value !== this.shown) this.passFocusTo(selected, window);
    for (const [value, { focus }] of this.slots) {
      if (byValue.has(value)) continue;
      const heir = focus.isFocused(window) && this.heirOf(value, byValue);
      if (heir) window.focus(this.slot(heir.value).focus);
      this.slots.delete(value);
    }
    if (selected?.value !== this.shown) window.afterLayout(() => this.revealShown());
    this.shown = selected?.value;
    // A default whose tab has yet to arrive is kept.
    if (this.chosen === undefined || this.order.includes(this.chosen)) this.chosen = this.shown;
    this.order = [...byValue.keys()];
    return selected;
  }

  stripMoved({ width, height }: Bounds, window: Window): void {
    if (width + height !== this.stripSize) window.afterLayout(() => this.revealShown());
    this.stripSize = width + height;
  }

  /** The focus would be lost with the panel that goes, as after a "Next" button in it. */
  private passFocusTo(tab: Tab, window: Window): void {
    if (this.shown === undefined || !this.slots.get(this.shown)?.panel.containsFocused(window)) return;
    const { focus, panel } = this.slot(tab.value);
    const heir = tab.childElements.length > 0 ? panel : focus;
    const held = window.focused();
    window.afterLayout(() => {
      // Unless it shows in the new panel too, or code has chosen another. A box around the tabs has only inherited it.
      const now = window.focused()?.bounds(window);
      const { x, y } = this.scroll.bounds();
      const corner = this.scroll.toWindow({ x: x + 0.5, y: y + 0.5, width: 0, height: 0 });
      const isLost = !held?.isShown(window) && (!now || containsPoint(now, corner));
      if (isLost) window.focus(heir, { reveal: false });
    });
  }

  /** The tab itself if it is still there, else the nearest usable one after it, before it, or anywhere. */
  private heirOf(value: string | undefined, tabs: ReadonlyMap<string, Tab>): Tab | undefined {
    const ix = value === undefined ? -1 : this.order.indexOf(value);
    const near = ix < 0 ? [] : [...this.order.slice(ix), ...this.order.slice(0, ix).reverse()];
    return [...near, ...tabs.keys()].map((other) => tabs.get(other)).find((tab) => tab && !tab.parts.disabled);
  }

  /** Scrolls the strip alone: `revealWhen` would scroll the page to it as well. */
  private revealShown(): void {
    const tab = this.shown === undefined ? undefined : this.slots.get(this.shown)?.bounds;
    if (!tab) return;
    const view = this.scroll.bounds();
    const distance = (start: number, length: number, room: number): number => {
      const peek = Math.max(0, Math.min(PEEK, (room - length) / 2));
      return Math.min(start - peek, Math.max(0, start + length + peek - room));
    };
    this.scroll.scrollBy(
      distance(tab.x - view.x, tab.width, view.width),
      distance(tab.y - view.y, tab.height, view.height),
    );
  }
}
