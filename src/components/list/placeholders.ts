import { Inbox } from "lucide";
import { type IntoElement, relative, type Theme } from "../../core/index.js";
import { div, hFlex, vFlex } from "../../elements/index.js";
import { Icon } from "../icon/icon.js";
import { Skeleton } from "../skeleton/skeleton.js";
import { Spinner } from "../spinner/spinner.js";

export function emptyView(searched: boolean, theme: Theme): IntoElement {
  return vFlex()
    .flexGrow()
    .py8()
    .gap2()
    .itemsCenter()
    .justifyCenter()
    .textSm()
    .textColor(theme.mutedForeground)
    .child(new Icon(Inbox).size6())
    .child(searched ? "No results" : "No items");
}

export function loadingView(): IntoElement {
  const line = (width: number): IntoElement =>
    div()
      .px2()
      .py2()
      .child(new Skeleton().w(relative(width)));
  return div().children([0.6, 0.8, 0.45, 0.7].map(line));
}

/** The last row while more items load. Screen readers hear that from the list itself. */
export function loadingFooter(theme: Theme): IntoElement {
  return hFlex().ariaHidden().h10().justifyCenter().textColor(theme.mutedForeground).child(new Spinner());
}
