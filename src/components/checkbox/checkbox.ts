import type { App, IconNode, Window } from "../../core/index.js";
import { type Div, hFlex } from "../../elements/index.js";
import { Icon } from "../icon/icon.js";
import { markBorder, markSize } from "./choice.js";
import { Toggle } from "./toggle.js";

// Thin outlines, which come out heavier than an icon's single stroke: the marks are small, and light on dark.
const TICK: IconNode = [["path", { d: "M5 12.8l5 5 9-10.3-.7-.6L10 16.4l-4.3-4.3z" }]];
const DASH: IconNode = [["path", { d: "M6 11.5h12v1H6z" }]];

/** A box that is checked, unchecked or `"mixed"`. A click on a mixed one checks it. */
export class Checkbox extends Toggle<boolean | "mixed"> {
  /** @internal */
  protected override identify(row: Div): Div {
    return row.role("checkbox").keyContext("Checkbox");
  }

  /** @internal */
  protected override renderMark(checked: boolean | "mixed", _window: Window, cx: App): Div {
    const theme = cx.theme();
    const on = checked !== false;
    return hFlex()
      .justifyCenter()
      .size(markSize(this.componentSize))
      .border1()
      .borderColor(markBorder(theme, on, this.isInvalid))
      .rounded(Math.min(theme.radius, 4))
      .bg(on ? theme.primary : theme.background)
      .textColor(theme.primaryForeground)
      .child(on && new Icon(checked === "mixed" ? DASH : TICK).flexNone().size(markSize(this.componentSize, 0.875)));
  }
}
