import { ChevronDown } from "lucide";
import {
  type App,
  type ComponentSize,
  type FocusHandle,
  type IntoElement,
  localEvent,
  type RenderOnce,
  rems,
  type Window,
} from "../../core/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { CONTROL, DISABLED_OPACITY, innerFocusRing } from "../common/look.js";
import { Icon } from "../icon/icon.js";
import { useEased } from "../spinner/motion.js";
import type { AccordionItem } from "./item.js";

const SLIDE_MS = 180;
const PADDING_REMS = { xsmall: 0.375, small: 0.625, medium: 0.875, large: 1.125 } as const;

export interface SectionOptions {
  readonly isOpen: boolean;
  readonly isDisabled: boolean;
  readonly isLast: boolean;
  readonly isInset: boolean;
  readonly size: ComponentSize;
  readonly level: number;
  readonly focus: FocusHandle;
  /** Adds the accordion's listeners to the header's button. */
  readonly listen: (button: Div) => Div;
}

/** A header and its sliding panel. It is a component of its own, so that the slide renders nothing else. */
export class Section implements RenderOnce {
  readonly elementId: string;

  constructor(
    private readonly item: AccordionItem,
    private readonly options: SectionOptions,
  ) {
    this.elementId = item.value;
  }

  render(window: Window, cx: App): IntoElement {
    const { isOpen, isLast, isInset, size, level, focus } = this.options;
    const entity = window.useKeyedState("panel", cx, () => ({ height: 0, focused: false }));
    const panel = entity.read(cx);
    const id = `accordion-${entity.entityId}`;
    const openness = useEased(isOpen ? 1 : 0, SLIDE_MS, window, cx);
    if (!isOpen && panel.focused) {
      panel.focused = false;
      window.focus(focus);
    }

    const root = div()
      .when(!isLast, (section) => section.borderB1())
      .refine(this.item)
      .child(
        div()
          .role("heading")
          .ariaLevel(level)
          .child(this.renderButton(id, openness, cx)),
      );
    if (!isOpen && openness === 0) return root;

    const content = vFlex()
      .gap2()
      .pb(rems(PADDING_REMS[size]))
      .px(isInset ? CONTROL[size].paddingX : 0)
      .role("region")
      .ariaId(id)
      .ariaLabelledBy(`${id}-header`)
      .onBoundsChange((event) => Object.assign(panel, { height: localEvent(event).bounds.height }))
      .onFocusIn(() => Object.assign(panel, { focused: true }))
      .onFocusOut(() => Object.assign(panel, { focused: false }))
      .children(this.item.childElements);
    const slide = div().ariaHidden(!isOpen);
    // The next key may be Tab, which must not land in a panel that is on its way out.
    if (!isOpen && focus.isFocusVisible(window)) slide.invisible();
    // Out of the flow, the content keeps its full height for the next frame to take a share of.
    if (openness < 1)
      slide
        .h(panel.height * openness)
        .overflowHidden()
        .child(content.absolute().wFull());
    else slide.child(content);
    return root.child(slide);
  }

  private renderButton(id: string, openness: number, cx: App): Div {
    const { isOpen, isDisabled, isInset, size, focus, listen } = this.options;
    const { title = this.item.value, icon } = this.item.parts;
    const theme = cx.theme();
    const button = hFlex()
      .gap2()
      .py(rems(PADDING_REMS[size]))
      .rounded(theme.radius)
      .fontMedium()
      .selectText(false)
      .role("button")
      .aria({ expanded: isOpen, disabled: isDisabled || undefined })
      .ariaId(`${id}-header`)
      .ariaControls(id);
    // Without an inset the button reaches a little past the text, to keep the focus ring clear of it.
    if (isInset) button.px(CONTROL[size].paddingX);
    else button.mxNeg1p5().px1p5();
    if (isDisabled) button.opacity(DISABLED_OPACITY).cursorNotAllowed();
    else
      listen(
        button
          .trackFocus(focus)
          .focusVisible(innerFocusRing)
          .hover((style) => style.underline()),
      );
    return button
      .child(icon && new Icon(icon).withSize(size).textColor(theme.mutedForeground))
      .child(div().flex1().child(title))
      .child(
        new Icon(ChevronDown)
          .withSize(size)
          .textColor(theme.mutedForeground)
          .rotate(openness / 2),
      );
  }
}
