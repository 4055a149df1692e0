import {
  type App,
  type Context,
  type Display,
  defineKeys,
  type ElementId,
  type InteractiveElement,
  type IntoElement,
  type Length,
  type Listener,
  localEvent,
  type MouseButton,
  NoAction,
  ParentComponent,
  Styled,
  StyleRefinement,
  type Window,
} from "../../core/index.js";
import { div, type Placement } from "../../elements/index.js";
import { reportRejection } from "../common/thenables.js";
import { Icon } from "../icon/icon.js";
import { isMenuKey } from "../menu/menu-key.js";
import { Overlay } from "../overlay/overlay.js";
import { copyTrigger, isSelectable, markTrigger, showOpen, triggerId } from "../overlay/trigger.js";
import { type BuildPopoverContent, LazyContent } from "./lazy-content.js";

/** The plain form of a style for the box around a popover's trigger. */
export interface TriggerStyle {
  /** The box's width and height. */
  readonly size?: { readonly width?: Length | "auto"; readonly height?: Length | "auto" };
  /** Whether it is a block, a flex row, or hidden. */
  readonly display?: Display;
}

/** Keeps a list or table around the trigger from taking the keys that the controls in the panel rely on. */
const bindPopoverKeys = /* @__PURE__ */ defineKeys(() => {
  const keys = "tab shift-tab enter space up down left right home end pageup pagedown".split(" ");
  return { Popover: Object.fromEntries(keys.map((key) => [key, new NoAction()])) };
});

class PopoverState {
  /** What was last rendered, whether the state or the owner decides it. */
  shown = false;
  onOpenChange: Listener<boolean> | undefined;
  /** Whether unstyled content is too tall for the window. Until then nothing clips its shadow. */
  overflows = false;
  readonly ariaId: string;

  constructor(
    public open: boolean,
    private readonly window: Window,
    readonly cx: Context<PopoverState>,
  ) {
    this.ariaId = `popover-${cx.entityId()}`;
    bindPopoverKeys(cx);
    cx.onRelease(() => this.request(false));
  }

  request(open: boolean): void {
    if (open === this.shown) return;
    this.open = this.shown = open;
    this.cx.notify();
    reportRejection(this.cx, this.onOpenChange?.(open, this.window, this.cx.app));
  }
}

/** A floating panel that a click on its trigger opens. Styles and ARIA calls on it apply to the panel. */
export class Popover extends ParentComponent {
  private triggerElement: IntoElement;
  private build: BuildPopoverContent | undefined;
  private placement: Placement = "top-left";
  private button: MouseButton = "left";
  private wrapperStyle: Styled | undefined;
  private isBare = false;
  private closesOutside: boolean | undefined;
  private controlled: boolean | undefined;
  private startsOpen = false;
  private changeListener: Listener<boolean> | undefined;

  constructor(id: ElementId) {
    super();
    this.elementId = id;
  }

  /** What opens the popover: any element. It becomes a button if it has no role. */
  trigger(trigger: IntoElement): this {
    this.triggerElement = trigger;
    return this;
  }

  /** Builds the content when the popover opens. It follows any children. */
  content(build: BuildPopoverContent): this {
    if (typeof build !== "function") throw new Error("content(): expected a function; pass an element to child()");
    this.build = build;
    return this;
  }

  /** The popover's own corner that touches the trigger: `TopLeft`, the default, opens below with left edges level. */
  anchor(anchor: Placement): this {
    this.placement = anchor;
    return this;
  }

  /** The button that opens it; the left by default. Enter and Space always do. */
  mouseButton(button: MouseButton): this {
    this.button = button;
    return this;
  }

  /** Styles the box around the trigger. */
  triggerStyle(style: Styled | TriggerStyle): this {
    this.wrapperStyle = style instanceof Styled ? style : refinementOf(style);
    return this;
  }

  /** Leaves out the background, border and shadow. A press outside then no longer closes it. */
  noStyle(bare = arguments.length === 0): this {
    this.isBare = bare;
    return this;
  }

  /** Whether a press outside closes it: by default, unless `noStyle`. */
  overlayClosable(closable = true): this {
    this.closesOutside = closable;
    return this;
  }

  /** Decides whether it is open. The popover then only asks for changes, through `onOpenChange`. */
  open(open: boolean | undefined = arguments.length === 0 || undefined): this {
    this.controlled = open;
    return this;
  }

  /** Has it start open, when `open` does not decide. */
  defaultOpen(open = arguments.length === 0): this {
    this.startsOpen = open;
    return this;
  }

  /** Called when the user opens or closes it, and when its trigger goes while it is open. */
  onOpenChange(listener: Listener<boolean>): this {
    this.changeListener = listener;
    return this;
  }

  /** Builds the trigger, and the panel while it is open. */
  render(window: Window, cx: App): IntoElement {
    if (!this.triggerElement) throw new Error(`Popover ${JSON.stringify(this.elementId)} has no trigger()`);
    const state = window
      .useKeyedState<PopoverState>("state", cx, (_, own) => new PopoverState(this.startsOpen, window, own))
      .read(cx);
    const open = this.controlled ?? state.open;
    state.shown = open;
    state.overflows &&= open;
    state.onOpenChange = this.changeListener;

    const trigger = copyTrigger(this.triggerElement);
    if (open) showOpen(trigger);
    if (trigger instanceof Icon && !trigger.semantics().label) trigger.ariaTitle("More");
    trigger.enhance((element) => {
      if (markTrigger(element, "dialog", open)) this.listenTo(element, () => state.request(!open));
      const labelledBy = triggerId(element, state.cx.entityId());
      if (open) element.ariaControls(state.ariaId).attach(this.renderPanel(state, labelledBy));
    });
    return div()
      .when(isSelectable(trigger), (box) => box.flexShrink0())
      .whenSome(this.wrapperStyle, (box, style) => box.refineStyle(style))
      .child(trigger);
  }

  private listenTo(element: InteractiveElement, toggle: () => void): void {
    const { button } = this;
    const take = (cx: App): void => {
      cx.stopPropagation();
      toggle();
    };
    element.onClick(({ source }, _window, cx) => {
      // A finger has a long press for the right button, but nothing for the middle one.
      const standsIn = source === "keyboard" || source === "assistive" || (source === "touch" && button !== "right");
      if (button === "left" || standsIn) take(cx);
    });
    if (button !== "left") element.onMouseDown(button, (_event, _window, cx) => take(cx));
    if (button !== "right") return;
    element.onKeyDown(({ keystroke }, _window, cx) => {
      if (isMenuKey(keystroke)) take(cx);
    });
  }

  private renderPanel(state: PopoverState, labelledBy: string): IntoElement {
    const closesOutside = this.closesOutside ?? !this.isBare;
    const close = (): void => state.request(false);
    const content = [...this.childElements, this.build && new LazyContent(this.build, close)];
    const panel = new Overlay({
      placement: this.placement,
      focus: "first",
      bare: this.isBare,
      onDismiss: (reason) => {
        if (reason !== "outside" || closesOutside) close();
      },
    })
      .role("dialog")
      .ariaLabelledBy(this.semantics().label ? undefined : labelledBy)
      .refine(this)
      .keyContext("Popover")
      .ariaId(state.ariaId);
    if (!this.isBare) return panel.children(content);

    let room = Number.POSITIVE_INFINITY;
    return panel
      .when(state.overflows, (surface) => surface.overflowYScroll())
      .onBoundsChange((event) => {
        room = localEvent(event).bounds.height;
      })
      .child(
        div()
          .children(content)
          .onBoundsChange((event) => {
            if (state.overflows || localEvent(event).bounds.height <= room + 1) return;
            state.overflows = true;
            state.cx.notify();
          }),
      );
  }
}

function refinementOf({ size, display, ...rest }: TriggerStyle): StyleRefinement {
  const [unknown] = Object.keys(rest);
  if (unknown) throw new Error(`triggerStyle(): the plain form has no "${unknown}"; pass a StyleRefinement instead`);
  const style = new StyleRefinement()
    .whenSome(size?.width, (self, width) => self.w(width))
    .whenSome(size?.height, (self, height) => self.h(height));
  if (display === "flex") return style.flex();
  return display === "none" ? style.hidden() : style;
}
