import { PanelBottom, PanelRight, SquareDashedMousePointer, X } from "lucide";
import {
  type AppContext,
  type Context,
  deferred,
  type Entity,
  type FocusHandle,
  type IntoElement,
  type Point,
  type Size,
  type Subscription,
  type Theme,
  Window,
} from "../../core/index.js";
import {
  type FrameRecord,
  type InspectedElement,
  Inspection,
  rootElements,
  type Warning,
  warningsIn,
} from "../../core/inspect/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { Tab, Tabs } from "../tabs/index.js";
import { bindInspectorKeys, InspectorAction } from "./actions.js";
import { renderDetails } from "./details.js";
import { Docking } from "./docking.js";
import { ElementTree } from "./element-tree.js";
import { FramesPanel } from "./frames-panel.js";
import { Highlights } from "./highlights.js";
import { groupWarnings, renderWarnings, type WarningGroup } from "./warnings-panel.js";

/** Above every layer of the app. */
const PRIORITY = Number.MAX_SAFE_INTEGER;
const REFRESH_MS = 150;
/** On a large tree refreshes come less often, so that they take no more than this share of the time. */
const REFRESH_SHARE = 0.1;

/** Opens the inspector beside the window's content, or closes it. Returns whether it is open now. */
export function toggleInspector(window: Window, _cx?: AppContext): boolean {
  if (!(window instanceof Window))
    throw new Error("toggleInspector(): expected a Window, as in toggleInspector(window, cx)");
  return Inspection.toggle<Inspector>(window, (inspection, cx) => new Inspector(inspection, window, cx));
}

class Inspector {
  private readonly focus: FocusHandle;
  private readonly tree: ElementTree;
  private readonly highlights: Entity<Highlights>;
  private readonly frames: FramesPanel;
  private readonly docking: Docking;
  private tab = "elements";
  private selected: InspectedElement | undefined;
  private isPicking = false;
  /** Where the pointer is over the app while picking. */
  private pointer: Point | undefined;
  private warnings: readonly Warning[] = [];
  private groups = new Map<string, WarningGroup>();
  private pendingRefresh: Subscription | undefined;
  private refreshDelay = REFRESH_MS;

  constructor(
    private readonly inspection: Inspection,
    private readonly window: Window,
    private readonly cx: Context<Inspector>,
  ) {
    this.focus = cx.focusHandle().tabStop(false);
    this.tree = new ElementTree(window, cx, (element) => this.selectedInTree(element));
    this.highlights = cx.new<Highlights>((own) => new Highlights(own));
    this.frames = new FramesPanel(
      () => cx.notify(),
      ({ repainted }) => this.overlay.flash(repainted, []),
    );
    this.docking = new Docking(() => {
      inspection.resized();
      cx.notify();
    });
    bindInspectorKeys(cx);
    const here = (run: () => void) => (_action: unknown, from: Window) => (from === window ? run() : cx.propagate());
    cx.onAction(
      InspectorAction.SwitchFocus,
      here(() => (inspection.dockHasFocus ? inspection.focusApp(true) : this.takeFocus())),
    );
    cx.onAction(
      InspectorAction.Pick,
      here(() => this.setPicking(!this.isPicking)),
    );
    window.afterLayout(() => {
      if (cx.entity().released) return;
      this.refresh();
      const first = inspection.focused ?? rootElements(window)[0];
      if (first) this.show(first);
    });
  }

  contentSize(window: Size): Size {
    return this.docking.contentSize(window);
  }

  appDrew(frame: FrameRecord, rendered: readonly InspectedElement[]): void {
    const { frames, overlay } = this;
    frames.add(frame);
    overlay.follow();
    overlay.flash(frames.flashesRepaints ? frame.repainted : [], frames.outlinesRenders ? rendered : []);
    if (this.pointer) overlay.point(this.inspection.elementAt(this.pointer));
    this.pendingRefresh ??= this.cx.setTimeout(() => this.refresh(), this.refreshDelay);
  }

  render(_window: Window, cx: Context<Inspector>): IntoElement {
    const theme = cx.theme();
    const whole = this.inspection.windowSize;
    const isRight = this.docking.side(whole) === "right";
    const overApp = div().flexNone().size(this.contentSize(whole)).child(this.highlights);
    const panel = vFlex()
      .flex1()
      .minW0()
      .minH0()
      .map((box) => (isRight ? box.borderL1() : box.borderT1()))
      .bg(theme.background)
      .textSize(12)
      .lineHeight(18)
      .role("complementary")
      .ariaLabel("Inspector")
      .keyContext("Inspector")
      .trackFocus(this.focus)
      .onAction(InspectorAction.Cancel, () =>
        this.isPicking ? this.setPicking(false) : this.inspection.focusApp(true),
      )
      .child(this.renderTabs(whole, isRight, cx))
      .child(this.docking.handle(whole, theme));
    const frame = (isRight ? div().flex() : vFlex()).sizeFull();
    return deferred(frame.child(this.isPicking ? this.listenToPicks(overApp) : overApp).child(panel)).withPriority(
      PRIORITY,
    );
  }

  private get overlay(): Highlights {
    return this.highlights.read();
  }

  private renderTabs(whole: Size, isRight: boolean, cx: Context<Inspector>): IntoElement {
    const theme = cx.theme();
    const { tab, groups } = this;
    const tool = (id: string, label: string): Button => new Button(id).ghost().xsmall().ariaLabel(label);
    const tools = hFlex()
      .gap0p5()
      .child(
        tool("pick", "Pick an element")
          .icon(SquareDashedMousePointer)
          .selected(this.isPicking)
          .ariaPressed(this.isPicking)
          .onClick(() => this.setPicking(!this.isPicking)),
      )
      .child(
        tool("side", isRight ? "Dock at the bottom" : "Dock at the right")
          .icon(isRight ? PanelBottom : PanelRight)
          .onClick(() => this.docking.flip(whole)),
      )
      .child(
        tool("close", "Close the inspector")
          .icon(X)
          .onClick(() => cx.entity().release()),
      );
    const hover = (element: InspectedElement, isOver: boolean): void =>
      isOver ? this.overlay.point(element) : this.overlay.unpoint(element);
    return new Tabs("tabs")
      .ariaLabel("Inspector panels")
      .withVariant("underline")
      .small()
      .flex1()
      .gap0()
      .selected(tab)
      .onChange((value) => {
        this.tab = value;
        this.overlay.point(undefined);
        cx.notify();
      })
      .suffix(tools)
      .child(
        new Tab("elements").label("Elements").child(tab === "elements" && this.renderElements(isRight, hover, theme)),
      )
      .child(new Tab("frames").label("Frames").child(tab === "frames" && this.frames.render(cx.app)))
      .child(
        new Tab("warnings")
          .label(groups.size > 0 ? `Warnings (${groups.size})` : "Warnings")
          .child(tab === "warnings" && renderWarnings(groups, theme, (element) => this.choose(element), hover)),
      );
  }

  private renderElements(
    isRight: boolean,
    hover: (element: InspectedElement, isOver: boolean) => void,
    theme: Theme,
  ): Div {
    const { selected, warnings } = this;
    const own = warnings.filter(({ element }) => element.id === selected?.id).map(({ message }) => message);
    const tree = this.tree.render(new Set(warnings.map(({ element }) => element.id)), hover);
    const treeBox = div().flex1().minW0().minH0().child(tree);
    return (isRight ? vFlex() : div().flex())
      .flex1()
      .minH0()
      .child(isRight ? treeBox.flexGrow(0.7).borderB1() : treeBox.borderR1())
      .child(renderDetails(selected, own, theme, (element) => this.inspection.scrollIntoView(element)));
  }

  private listenToPicks(area: Div): Div {
    const pointAt = (position: Point | undefined): void => {
      this.pointer = position;
      this.overlay.point(position && this.inspection.elementAt(position));
    };
    return area
      .cursor("crosshair")
      .onMouseMove(({ position }) => pointAt(position))
      .onHover((isOver) => isOver || pointAt(undefined))
      .onScrollWheel(({ position, delta }, _window, cx) => {
        cx.stopPropagation();
        this.inspection.scrollAt(position, delta);
      })
      .onClick(({ position }) => {
        const element = this.inspection.elementAt(position);
        this.setPicking(false);
        if (element) this.show(element);
      });
  }

  private setPicking(isPicking: boolean): void {
    this.isPicking = isPicking;
    this.pointer = undefined;
    this.overlay.point(undefined);
    // Escape must reach the inspector, and no key the app.
    if (isPicking && !this.inspection.dockHasFocus) this.takeFocus();
    this.cx.notify();
  }

  private takeFocus(): void {
    if (this.tab === "elements") this.tree.focus();
    else this.window.focusFirstIn(this.focus);
  }

  private selectedInTree(element: InspectedElement | undefined): void {
    this.selected = element;
    this.overlay.select(element);
    this.cx.notify();
  }

  private choose(element: InspectedElement): void {
    if (!element.isAlive) return;
    this.inspection.scrollIntoView(element);
    this.overlay.point(undefined);
    this.show(element);
  }

  private show(element: InspectedElement): void {
    this.tab = "elements";
    this.tree.reveal(element);
    this.selectedInTree(element);
    this.tree.focus();
  }

  private refresh(): void {
    const started = this.cx.now();
    this.pendingRefresh?.dispose();
    this.pendingRefresh = undefined;
    this.tree.refresh();
    this.warnings = warningsIn(rootElements(this.window));
    this.groups = groupWarnings(this.warnings);
    this.refreshDelay = Math.max(REFRESH_MS, (this.cx.now() - started) / REFRESH_SHARE);
    this.cx.notify();
  }
}
