import { LocateFixed } from "lucide";
import { type Color, color, type Edges, type IntoElement, type Theme } from "../../core/index.js";
import {
  boxModelOf,
  formatNumber,
  type InspectedElement,
  type StyleEntry,
  stylesOf,
  textStylesOf,
} from "../../core/inspect/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { warningIcon } from "./element-tree.js";
import { BOX_COLORS, code, fact, hue, note, pane, section, swatch, titleText } from "./look.js";

/** All that is known of the selected element. */
export function renderDetails(
  element: InspectedElement | undefined,
  warnings: readonly string[],
  theme: Theme,
  scrollTo: (element: InspectedElement) => void,
): Div {
  const root = pane("details", "Selected element");
  if (!element?.isAlive) return root.child(note("Pick an element on screen, or select one in the tree.", theme));
  const { bounds, keyContexts } = element;
  const summary = div()
    .px(12)
    .py(10)
    .borderB1()
    .child(
      hFlex()
        .itemsStart()
        .gap2()
        .pb1()
        .child(titleText(element, theme).role("heading").ariaLevel(2).flex1().minW0().fontSemibold())
        .child(
          new Button("reveal")
            .ghost()
            .xsmall()
            .icon(LocateFixed)
            .ariaLabel("Scroll into view")
            .onClick(() => scrollTo(element)),
        ),
    )
    .children(warnings.map((message) => warningBox(message, theme)))
    .child(fact("View", element.viewName, theme))
    .child(
      fact(
        "Bounds",
        bounds ? `${sizeText(bounds)} at ${formatNumber(bounds.x)}, ${formatNumber(bounds.y)}` : "hidden",
        theme,
      ),
    )
    .child(fact("Key context", keyContexts.join(" > ") || "none", theme))
    .child(fact("Role", element.role ?? "none", theme));
  const states = [...element.states, ...(element.isFocusable ? [["focusable", "true"]] : [])];
  return root
    .selectText()
    .child(summary)
    .child(bounds && section("Box model", theme).child(boxDiagram(element, theme)))
    .child(section("Styles", theme).children(stylesOf(element).map((entry) => styleRow(entry, theme))))
    .child(section("Text", theme).children(textStylesOf(element).map((entry) => styleRow(entry, theme))))
    .child(
      states.length > 0 &&
        section("Accessibility", theme).children(states.map(([name, value]) => fact(name, value, theme))),
    );
}

export function sizeText({ width, height }: { readonly width: number; readonly height: number }): string {
  return `${formatNumber(width)} × ${formatNumber(height)}`;
}

function warningBox(message: string, theme: Theme): Div {
  return hFlex()
    .itemsStart()
    .gap2()
    .my1()
    .px2()
    .py1p5()
    .rounded(theme.radius)
    .bg(hue(theme, "warning").alpha(0.1))
    .child(warningIcon(theme))
    .child(div().flex1().minW0().child(message));
}

function styleRow({ name, value, color: fill, isIdle, isInherited }: StyleEntry, theme: Theme): Div {
  const remark = isIdle ? "no effect" : isInherited && "inherited";
  const shown = hFlex()
    .gap1p5()
    .child(fill && swatch(fill).border1())
    .child(
      div()
        .minW0()
        .when(isIdle, (box) => box.lineThrough())
        .child(value),
    )
    .child(
      remark &&
        div()
          .flexNone()
          .fontFamily(theme.fontFamily)
          .textColor(isIdle ? hue(theme, "warning") : theme.mutedForeground)
          .child(remark),
    );
  return fact(name, shown, theme);
}

function boxDiagram(element: InspectedElement, theme: Theme): IntoElement {
  const model = boxModelOf(element);
  const fill = (part: keyof typeof BOX_COLORS): Color =>
    color(BOX_COLORS[part])
      .alpha(theme.isDark ? 0.28 : 0.4)
      .over(theme.background);
  const format = (value: number | "auto"): string => (value === "auto" ? value : formatNumber(value));
  const side = (value: number | "auto"): Div =>
    div()
      .minW(28)
      .px(2)
      .textCenter()
      .child(value === 0 ? "–" : format(value));
  const ring = (part: "margin" | "border" | "padding", inner: Div): Div => {
    const { top, right, bottom, left }: Edges<number | "auto"> = model[part];
    return vFlex()
      .itemsCenter()
      .rounded(3)
      .bg(fill(part))
      .child(div().absolute().top0().left(5).fontFamily(theme.fontFamily).textSize(10).child(part))
      .child(side(top))
      .child(hFlex().child(side(left)).child(inner).child(side(right)))
      .child(side(bottom));
  };
  const content = div().minW(84).px2().py(2).rounded(3).textCenter().bg(fill("content")).child(sizeText(model.content));
  const spoken = (["margin", "border", "padding"] as const).map((part) => {
    const { top, right, bottom, left } = model[part];
    return `${part} ${[top, right, bottom, left].map(format).join(" ")}`;
  });
  return hFlex()
    .justifyCenter()
    .role("img")
    .ariaLabel(`${spoken.join(", ")}, content ${sizeText(model.content)}`)
    .child(
      code(ring("margin", ring("border", ring("padding", content))), theme)
        .textSize(11)
        .whitespaceNowrap()
        .ariaHidden(),
    );
}
