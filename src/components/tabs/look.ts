import { X } from "lucide";
import { type App, Color, type ComponentSize, type Theme } from "../../core/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { CONTROL, DISABLED_OPACITY, innerFocusRing } from "../common/look.js";
import { Icon } from "../icon/icon.js";
import type { Tab } from "./tab.js";

/** How tabs look: a switch between a few views, a line under a page's sections, or an editor's documents. */
export type TabsVariant = "segmented" | "underline" | "document";

export interface TabsLook {
  readonly variant: TabsVariant;
  readonly size: ComponentSize;
  readonly isVertical: boolean;
  readonly theme: Theme;
}

const SEGMENT_INSET = 3;

/** The bar around the tabs. */
export function barBox({ variant, isVertical, theme }: TabsLook): Div {
  const bar = (isVertical ? vFlex() : hFlex()).flexShrink0();
  if (variant === "segmented") {
    const radius = theme.radius > 0 ? theme.radius + SEGMENT_INSET - 1 : 0;
    return bar.selfStart().maxWFull().maxHFull().rounded(radius).bg(theme.tabBar);
  }
  // The line lies under the tabs, so that the selected one can cover its part of it.
  const line = div().absolute().right0().bottom0().bg(theme.border);
  if (variant === "document") bar.bg(theme.tabBar);
  return bar.child(isVertical ? line.top0().wPx() : line.left0().hPx());
}

/** The part of the bar that scrolls. */
export function stripBox({ variant, isVertical }: TabsLook): Div {
  const strip = isVertical ? vFlex().overflowYScroll().minH0() : div().flex().overflowXScroll().minW0();
  return strip.flexAuto().when(variant === "segmented", (box) => box.p(SEGMENT_INSET));
}

/** A tab without its behaviour. */
export function tabBox(tab: Tab, isSelected: boolean, { variant, size, isVertical, theme }: TabsLook): Div {
  const { label, icon, suffix, disabled, closable } = tab.parts;
  const { height, paddingX, textSize } = CONTROL[size];
  const none = Color.transparent();
  const box = hFlex()
    .flexNone()
    .maxW64()
    .gap1p5()
    .px(paddingX)
    .textSize(textSize)
    .fontMedium()
    .textColor(isSelected ? theme.tabActiveForeground : theme.tabForeground)
    .selectText(false)
    .focusVisible(innerFocusRing);
  if (closable) box.pr1p5();
  if (disabled) box.opacity(DISABLED_OPACITY).cursorNotAllowed();
  else if (!isSelected) box.hover((style) => style.textColor(theme.foreground));

  if (variant === "segmented") {
    box.h(height).rounded(theme.radius).border1().borderColor(none);
    if (isSelected)
      box
        .bg(theme.tabActive)
        .borderColor(theme.border)
        .when(theme.shadow, (it) => it.shadowXs());
  } else if (variant === "underline") {
    box.h(CONTROL[size === "xsmall" ? "small" : size === "small" ? "medium" : "large"].height);
    const mark = div().absolute().right0().bottom0().bg(theme.primary);
    if (isSelected) box.textColor(theme.foreground).child(isVertical ? mark.top0().w0p5() : mark.left0().h0p5());
  } else {
    (isVertical ? box.borderB1() : box.borderR1()).h(height).fontNormal();
    if (isSelected) box.bg(theme.tabActive);
    else (isVertical ? box.borderR1() : box.borderB1().ptPx()).bg(theme.tab);
  }

  const text = label ?? (icon ? undefined : tab.value);
  return box
    .child(icon && new Icon(icon).withSize(size))
    .child(text ? div().flexAuto().minW0().truncate().child(text) : undefined)
    .child(suffix ? hFlex().flexNone().child(suffix) : undefined);
}

/** The keyboard closes a tab with Delete, so this takes no focus. */
export function closeBox(name: string, cx: App): Div {
  const theme = cx.theme();
  return hFlex()
    .flexNone()
    .size5()
    .justifyCenter()
    .rounded(Math.min(theme.radius, 4))
    .textColor(theme.mutedForeground)
    .hover((style) => style.bg(theme.secondaryHover).textColor(theme.foreground))
    .role("button")
    .ariaLabel(`Close ${name}`)
    .child(new Icon(X).small());
}
