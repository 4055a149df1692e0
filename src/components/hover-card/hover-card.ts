import {
  type App,
  type Context,
  type ElementId,
  type Entity,
  type IntoElement,
  type Listener,
  ParentComponent,
  type Window,
} from "../../core/index.js";
import type { Placement } from "../../elements/index.js";
import { reportRejection } from "../common/thenables.js";
import { HoverTiming } from "../overlay/hover-timing.js";
import { onSpareLongPress } from "../overlay/long-press.js";
import { Overlay } from "../overlay/overlay.js";
import { openPopups } from "../overlay/overlay-entry.js";
import { copyTrigger } from "../overlay/trigger.js";

/** Builds a hover card's content, for each render while the card is open. */
export type BuildHoverCardContent = (state: HoverCardState, window: Window, cx: Context<HoverCardState>) => IntoElement;

/** The state of one hover card, which its content builder gets. */
export class HoverCardState {
  /** @internal */ readonly timing: HoverTiming;
  /** @internal */ onOpenChange: Listener<boolean> | undefined;

  /** @internal */
  constructor(window: Window, cx: Context<HoverCardState>) {
    let popups = 0;
    const onChange = (open: boolean): void => {
      popups = openPopups(window).length;
      cx.notify();
      reportRejection(cx, this.onOpenChange?.(open, window, cx.app));
    };
    // The pointer leaves the card when it enters a menu that was opened from there.
    this.timing = new HoverTiming(cx, onChange, () => openPopups(window).length <= popups);
    cx.onRelease(() => this.timing.dismiss());
  }

  /** Whether the card is showing. */
  isOpen(): boolean {
    return this.timing.isOpen;
  }
}

/** A preview that shows while the pointer rests on its trigger, or after a long press. Styles and children go to the card. */
export class HoverCard extends ParentComponent {
  private triggerElement: IntoElement;
  private build: BuildHoverCardContent | undefined;
  private placement: Placement = "top-center";
  private openAfter = 600;
  private closeAfter = 300;
  private isStyled = true;
  private changeListener: Listener<boolean> | undefined;

  constructor(id: ElementId) {
    super();
    this.elementId = id;
  }

  /** What the pointer rests on: any element. */
  trigger(trigger: IntoElement): this {
    this.triggerElement = trigger;
    return this;
  }

  /** Builds content only while the card is open. It follows any children. */
  content(build: BuildHoverCardContent): this {
    if (typeof build !== "function") throw new Error("content(): expected a function; pass an element to child()");
    this.build = build;
    return this;
  }

  /** Milliseconds that the pointer must rest on the trigger; 600 by default. */
  openDelay(delay: number): this {
    this.openAfter = checkDelay(delay, "openDelay");
    return this;
  }

  /** Milliseconds that the card stays after the pointer has left; 300 by default. */
  closeDelay(delay: number): this {
    this.closeAfter = checkDelay(delay, "closeDelay");
    return this;
  }

  /** The card's own corner that touches the trigger; `TopCenter`, so below it, by default. */
  anchor(anchor: Placement): this {
    this.placement = anchor;
    return this;
  }

  /** Called when the card opens or closes. */
  onOpenChange(listener: Listener<boolean>): this {
    this.changeListener = listener;
    return this;
  }

  /** With `false`, leaves out the background, border, shadow and padding. */
  appearance(styled = true): this {
    this.isStyled = styled;
    return this;
  }

  /** Builds the trigger, and the card while it is open. */
  render(window: Window, cx: App): IntoElement {
    if (!this.triggerElement) throw new Error(`HoverCard ${JSON.stringify(this.elementId)} has no trigger()`);
    const entity = window.useKeyedState<HoverCardState>("state", cx, (_, own) => new HoverCardState(window, own));
    const state = entity.read(cx);
    state.onOpenChange = this.changeListener;
    const open = state.isOpen();
    return copyTrigger(this.triggerElement).enhance((element) => {
      element.onHover((hovered) => state.timing.want("trigger", hovered, this.openAfter, this.closeAfter));
      onSpareLongPress(element, () => state.timing.hold());
      if (open) element.attach(this.renderCard(entity, state));
    });
  }

  private renderCard(entity: Entity<HoverCardState>, { timing }: HoverCardState): IntoElement {
    const { build } = this;
    const content = build && {
      render: (window: Window, cx: App): IntoElement => entity.update(cx, (state, own) => build(state, window, own)),
    };
    return new Overlay({
      kind: "passive",
      placement: this.placement,
      bare: !this.isStyled,
      onDismiss: () => timing.dismiss(),
    })
      .when(this.isStyled, (card) => card.p3())
      .overflowScroll()
      .onHover((hovered) => timing.want("card", hovered, this.openAfter, this.closeAfter))
      .onMouseDownOut(() => timing.release())
      .refine(this)
      .children(this.childElements)
      .child(content);
  }
}

function checkDelay(delay: number, call: string): number {
  if (delay >= 0 && Number.isFinite(delay)) return delay;
  throw new Error(`${call}(): expected 0 or more milliseconds, got ${delay}`);
}
