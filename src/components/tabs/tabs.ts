import {
  type App,
  type ElementId,
  type IntoElement,
  type Listener,
  localEvent,
  type Window,
} from "../../core/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { swallowPresses } from "../button/swallow-presses.js";
import { checkChoice } from "../common/checks.js";
import { focusRing, innerFocusRing } from "../common/look.js";
import { SizedComponent } from "../common/sized.js";
import { reportRejection } from "../common/thenables.js";
import { bindTabsKeys, TabsAction } from "./actions.js";
import { barBox, closeBox, stripBox, type TabsLook, type TabsVariant, tabBox } from "./look.js";
import { ScrollArrow } from "./scroll-arrow.js";
import { TabsState } from "./state.js";
import { Tab } from "./tab.js";

/** One render of a `Tabs`. */
interface Frame {
  readonly state: TabsState;
  readonly look: TabsLook;
  readonly selected: Tab | undefined;
  /** The tab that Tab stops at. */
  readonly stop: Tab | undefined;
  readonly panelId: string;
}

/** A row of tabs, and the panel of the selected one. It keeps the selection itself unless it is given `selected`. */
export class Tabs extends SizedComponent {
  private items: Tab[] = [];
  private variant: TabsVariant = "segmented";
  private isVertical = false;
  private isManual = false;
  private listName: string | undefined;
  private listLabelId: string | undefined;
  private controlled: string | undefined;
  private initial: string | undefined;
  private trailing: IntoElement;
  private changeListener: Listener<string> | undefined;
  private closeListener: Listener<string> | undefined;

  constructor(id: ElementId) {
    super();
    this.elementId = id;
  }

  /** Adds a tab. */
  child(tab: Tab): this {
    return this.children([tab]);
  }

  /** Adds several tabs. */
  children(tabs: Iterable<Tab>): this {
    this.items = [...this.items, ...tabs];
    const values = new Set<string>();
    for (const tab of this.items) {
      if (!(tab instanceof Tab)) throw new Error("Tabs: every child must be a Tab");
      if (values.has(tab.value)) throw new Error(`Tabs: two tabs have the value ${JSON.stringify(tab.value)}`);
      values.add(tab.value);
    }
    return this;
  }

  /** The value of the selected tab, for a view that keeps it and updates it in `onChange`. */
  selected(value: string | undefined): this {
    this.controlled = value;
    return this;
  }

  /** The tab that is selected at first; by default the first that is not disabled. */
  defaultSelected(value: string): this {
    this.initial = value;
    return this;
  }

  /** The user chose another tab. */
  onChange(listener: Listener<string>): this {
    this.changeListener = listener;
    return this;
  }

  /** The user asks to close a tab. Stop rendering it, and its neighbour takes over the selection and the focus. */
  onClose(listener: Listener<string>): this {
    this.closeListener = listener;
    return this;
  }

  /** Sets the look; `"segmented"` by default. */
  withVariant(variant: TabsVariant): this {
    this.variant = checkChoice(variant, ["segmented", "underline", "document"], "withVariant");
    return this;
  }

  /** Puts the tabs in a column beside the panel. */
  vertical(vertical = arguments.length === 0): this {
    this.isVertical = vertical;
    return this;
  }

  /** Has the arrow keys move only the focus, and Enter or Space select. For panels that are slow to show. */
  manualActivation(manual = arguments.length === 0): this {
    this.isManual = manual;
    return this;
  }

  /** Something at the end of the bar that does not scroll, such as a button that adds a tab. */
  suffix(suffix: IntoElement): this {
    this.trailing = suffix;
    return this;
  }

  /** Names the list of tabs. */
  override ariaLabel(label: string | undefined): this {
    this.listName = label;
    return this;
  }

  /** The `ariaId` of the element that names the list of tabs. */
  override ariaLabelledBy(id: string | undefined): this {
    this.listLabelId = id;
    return this;
  }

  /** Builds the bar and the panel. */
  render(window: Window, cx: App): IntoElement {
    bindTabsKeys(cx);
    const { items, isVertical, variant } = this;
    if (!this.closeListener && items.some((tab) => tab.parts.closable)) {
      throw new Error("Tabs: a tab is closable, but there is no onClose() to remove it");
    }
    const entity = window.useKeyedState<TabsState>("tabs", cx, (_, own) => new TabsState(this.initial, own));
    const state = entity.read(cx);
    const selected = state.sync(items, this.controlled, window);
    const usable = items.filter((tab) => !tab.parts.disabled);
    const focused = usable.find((tab) => state.slot(tab.value).focus.isFocused(window));
    const look = { variant, isVertical, size: this.componentSize, theme: cx.theme() };
    const stop = focused ?? usable.find((tab) => tab === selected) ?? usable.at(0);
    const frame = { state, look, selected, stop, panelId: `tabs-${entity.entityId}` };

    const bar = barBox(look)
      .child(!isVertical && new ScrollArrow(state.scroll, -1))
      .child(this.renderStrip(frame, usable, cx))
      .child(!isVertical && new ScrollArrow(state.scroll, 1))
      .child(this.trailing ? hFlex().flexNone().px1().child(this.trailing) : undefined);
    // Without a least height it gives way, so that a panel that fills its parent leaves room for the bar.
    return (isVertical ? div().flex() : vFlex())
      .minH0()
      .when(variant !== "document", (root) => root.gap3())
      .refine(this)
      .child(bar)
      .child(renderPanel(frame))
      .children(this.childElements);
  }

  private renderStrip(frame: Frame, usable: readonly Tab[], app: App): Div {
    const { state, stop } = frame;
    const axis = this.isVertical ? "vertical" : "horizontal";
    const here = stop ? usable.indexOf(stop) : 0;
    const goTo =
      (ix: number): Listener<unknown> =>
      (_action, window, cx) => {
        const tab = usable.at(ix % usable.length);
        if (!tab) return;
        window.focus(state.slot(tab.value).focus);
        if (!this.isManual) this.select(tab, frame, window, cx);
      };
    return stripBox(frame.look)
      .id("strip")
      .trackScroll(state.scroll)
      .role("tablist")
      .aria({ orientation: axis, label: this.listName })
      .ariaLabelledBy(this.listLabelId)
      .keyContext(`Tabs axis=${axis}`)
      .onBoundsChange((event, window) => state.stripMoved(localEvent(event).bounds, window))
      .onAction(TabsAction.SelectNext, goTo(here + 1))
      .onAction(TabsAction.SelectPrevious, goTo(here - 1))
      .onAction(TabsAction.SelectFirst, goTo(0))
      .onAction(TabsAction.SelectLast, goTo(-1))
      .children(this.items.map((tab) => this.renderTab(tab, frame, app)));
  }

  private renderTab(tab: Tab, frame: Frame, app: App): Div {
    const { label, icon, disabled, closable } = tab.parts;
    const slot = frame.state.slot(tab.value);
    const isSelected = tab === frame.selected;
    const name = label ?? tab.value;
    const box = tabBox(tab, isSelected, frame.look)
      .id(tab.value)
      .role("tab")
      .aria({ selected: isSelected, disabled, label: closable || (icon && !label) ? name : undefined })
      .onBoundsChange((event) => {
        slot.bounds = localEvent(event).bounds;
      });
    if (isSelected) box.ariaId(`${frame.panelId}-tab`).ariaControls(frame.panelId);
    if (disabled) return swallowPresses(box).refine(tab);

    box.trackFocus(slot.focus).tabStop(tab === frame.stop);
    box.onClick((_event, window, cx) => this.select(tab, frame, window, cx));
    if (closable) {
      const close: Listener<unknown> = (_event, window, cx) => {
        reportRejection(cx, this.closeListener?.(tab.value, window, cx));
        cx.stopPropagation();
      };
      const button = closeBox(name, app).onMouseDown("left", (_event, window) => window.preventDefault());
      box.ariaKeyShortcuts("Delete").onAction(TabsAction.Close, close).child(button.onClick(close));
      box.onAuxClick((event, window, cx) => event.button === "middle" && close(event, window, cx));
    }
    return box.refine(tab);
  }

  private select(tab: Tab, { state, selected }: Frame, window: Window, cx: App): void {
    // Where the view's own value names a tab that has gone, choosing the one that stood in for it is news.
    if (tab.value === (this.controlled ?? selected?.value)) return;
    if (this.controlled === undefined) state.choose(tab.value);
    reportRejection(cx, this.changeListener?.(tab.value, window, cx));
  }
}

function renderPanel({ state, selected, look, panelId }: Frame): IntoElement {
  if (!selected?.childElements.length) return undefined;
  const isFlush = look.variant === "document";
  return vFlex()
    .id(`panel ${selected.value}`)
    .when(
      look.isVertical,
      (panel) => panel.flex1().minSize0(),
      (panel) => panel.flexAuto().minH0(),
    )
    .rounded(isFlush ? 0 : look.theme.radius)
    .role("tabpanel")
    .ariaId(panelId)
    .ariaLabelledBy(`${panelId}-tab`)
    .trackFocus(state.slot(selected.value).panel)
    .focusVisible(isFlush ? innerFocusRing : focusRing)
    .children(selected.childElements);
}
