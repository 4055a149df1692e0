import { X } from "lucide";
import {
  Animation,
  type App,
  deferred,
  easeOut,
  type FocusHandle,
  type IntoElement,
  ParentComponent,
  rems,
  ScrollHandle,
  type Window,
} from "../../core/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { innerFocusRing, LAYER } from "../common/look.js";
import { isThenable, whenSettled } from "../common/thenables.js";
import { FIRST_OPACITY } from "../overlay/entrance.js";
import { useOverlayEntry } from "../overlay/overlay-entry.js";
import { Scrollbar } from "../scroll/scrollbar.js";
import type { ModalHandle } from "./modal-layer.js";

const ENTRANCE_MS = 150;

/** How a kind of modal lays its panel out in the window. */
export interface ModalShape {
  /** The box that fills the window, arranged to place the panel. */
  readonly frame: Div;
  readonly panel: Div;
  /** Where the panel starts from, relative to its place. */
  readonly from: { readonly x: number; readonly y: number };
}

interface ModalState {
  readonly ariaId: string;
  readonly scroll: ScrollHandle;
  readonly headerScroll: ScrollHandle;
  /** Whether the last press on the backdrop found no popup open. */
  pressCloses: boolean;
  /** Whether `onCancel` has yet to answer. */
  isAsking: boolean;
}

/** What Dialog and Sheet share. Children form the body, which scrolls; styles and ARIA calls apply to the panel. */
export abstract class Modal extends ParentComponent {
  private heading: IntoElement;
  private summary: IntoElement;
  private actions: readonly IntoElement[] = [];
  private hasCloseButton = true;
  private isFlush = false;
  private closesOutside = true;
  private closesOnEscape = true;
  private firstFocus: FocusHandle | undefined;
  private guard: ((window: Window, cx: App) => unknown) | undefined;

  /** @internal */
  constructor(private readonly handle: ModalHandle) {
    super();
  }

  /** The heading, which also names it for screen readers. */
  title(title: IntoElement): this {
    this.heading = title;
    return this;
  }

  /** A line under the title, which also describes it for screen readers. */
  description(description: IntoElement): this {
    this.summary = description;
    return this;
  }

  /** The buttons at the bottom, which stay in sight while the body scrolls. */
  footer(...actions: readonly IntoElement[]): this {
    this.actions = actions;
    return this;
  }

  /** Leaves out the padding around the body, for a list or a picture that reaches the edges. */
  flush(flush = arguments.length === 0): this {
    this.isFlush = flush;
    return this;
  }

  /** Whether it has a close button in its corner; it does by default. */
  closeButton(shown = true): this {
    this.hasCloseButton = shown;
    return this;
  }

  /** Whether a click on the backdrop closes it; it does by default. */
  overlayClosable(closable = true): this {
    this.closesOutside = closable;
    return this;
  }

  /** Whether Escape closes it; it does by default. */
  escapeClosable(closable = true): this {
    this.closesOnEscape = closable;
    return this;
  }

  /** What has the focus at first, instead of the first control. */
  initialFocus(handle: FocusHandle): this {
    this.firstFocus = handle;
    return this;
  }

  /** Called on Escape, the close button or a click on the backdrop. Return `false`, or a promise of it, to stay open. */
  onCancel(listener: (window: Window, cx: App) => unknown): this {
    this.guard = listener;
    return this;
  }

  /** Closes it, without asking `onCancel`. */
  close(): void {
    this.handle.close();
  }

  /** @internal */
  protected abstract shape(window: Window, cx: App): ModalShape;

  /** Builds the backdrop and the panel. */
  render(window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const entry = useOverlayEntry("modal", this.firstFocus ?? "first", window, cx);
    const local = window.useKeyedState<ModalState>("modal", cx, (_, own) => ({
      ariaId: `modal-${own.entityId()}`,
      scroll: new ScrollHandle(),
      headerScroll: new ScrollHandle(),
      pressCloses: false,
      isAsking: false,
    }));
    const state = local.read(cx);
    const { ariaId } = state;
    const { frame, panel, from } = this.shape(window, cx);
    const entrance = new Animation(ENTRANCE_MS).withEasing(easeOut);
    const cancel = (): void => {
      if (state.isAsking) return;
      const answer = this.guard?.(window, cx);
      const end = (agreed: unknown): void => {
        state.isAsking = false;
        if (agreed !== false) this.close();
      };
      const failed = (error: unknown): void => {
        end(false);
        cx.reportError(error);
      };
      state.isAsking = isThenable(answer);
      if (isThenable(answer)) whenSettled(answer, { done: end, cancelled: () => end(false), failed });
      else end(answer);
    };

    const backdrop = div()
      .absolute()
      .inset0()
      .bg(theme.overlay)
      .ariaHidden()
      .onScrollWheel(() => window.preventDefault())
      .onAnyMouseDown(() => {
        // The focus stays in the panel, and a press that closes a popup closes nothing else.
        window.preventDefault();
        state.pressCloses = entry.isTop();
      })
      .onClick(({ clickCount }) => {
        // The second click of a double click on the opener lands here.
        if (this.closesOutside && state.pressCloses && clickCount === 1) cancel();
      });
    panel
      .bg(theme.popover)
      .textColor(theme.popoverForeground)
      .textSm()
      .when(!this.isFlush || this.heading || this.summary, (box) => box.pt5())
      .when(!this.isFlush || this.actions.length > 0, (box) => box.pb5())
      .when(this.isFlush, (box) => box.overflowHidden())
      .gap3()
      .when(theme.shadow, (box) => box.shadowLg())
      .role("dialog")
      .ariaLabelledBy(this.heading ? `${ariaId}-title` : undefined)
      .ariaDescribedBy(this.summary ? `${ariaId}-description` : undefined)
      .refine(this)
      .ariaModal(true)
      .trackFocus(entry.handle)
      .child(this.renderHeader(state, window, cx))
      .child(this.renderBody(state.scroll))
      .child(
        this.actions.length > 0 && hFlex().mtAuto().px6().pt1().gap2().justifyEnd().flexWrap().children(this.actions),
      )
      .child(
        this.hasCloseButton &&
          new Button("modal-close")
            .icon(X)
            .ariaLabel("Close")
            .ghost()
            .small()
            .absolute()
            .top(rems(this.heading ? 1.125 : 0.75))
            .right(rems(this.heading ? 1 : 0.75))
            .onClick(cancel),
      );
    entry.listen(panel, () => this.closesOnEscape && cancel());

    return deferred(
      frame
        .absolute()
        .inset0()
        .child(backdrop.withAnimation("backdrop", entrance, (box, delta) => box.opacity(delta)))
        .child(
          panel.withAnimation("panel", entrance, (box, delta) =>
            box
              .opacity(FIRST_OPACITY + (1 - FIRST_OPACITY) * delta)
              .translate(Math.round(from.x * (1 - delta)), Math.round(from.y * (1 - delta))),
          ),
        ),
    ).withPriority(LAYER.popup);
  }

  private renderHeader({ ariaId, headerScroll }: ModalState, window: Window, cx: App): IntoElement {
    const { heading, summary } = this;
    if (!heading && !summary) return undefined;
    const title = div().role("heading").ariaLevel(2).ariaId(`${ariaId}-title`).textBase().fontSemibold();
    const description = div().ariaId(`${ariaId}-description`).textColor(cx.theme().mutedForeground);
    // A long description must not push the buttons out of a small window.
    return scrolling(vFlex().id("modal-header"), headerScroll)
      .when(this.childElements.length > 0, (box) => box.flexShrink0().maxH(window.viewportSize().height / 3))
      .px6()
      .gap1()
      .child(heading && title.when(this.hasCloseButton, (box) => box.pr6()).child(heading))
      .child(summary && description.child(summary))
      .attach(new Scrollbar("vertical"));
  }

  private renderBody(scroll: ScrollHandle): IntoElement {
    if (this.childElements.length === 0) return undefined;
    // The padding keeps focus rings inside the clip.
    return scrolling(vFlex().id("modal-body"), scroll)
      .flexAuto()
      .when(!this.isFlush, (body) => body.px6().py1())
      .gap4()
      .children(this.childElements)
      .attach(new Scrollbar("vertical"));
  }
}

/** Keys can scroll only what the focus can enter. */
function scrolling(box: Div, scroll: ScrollHandle): Div {
  return box
    .overflowYScroll()
    .trackScroll(scroll)
    .focusable(scroll.maxOffset().y > 0)
    .focusVisible(innerFocusRing);
}
