import { type Context, hFlex, Icon, IconName, type IntoElement, parseSvg, type Window } from "gpui-canvas";
import { Sailboat } from "lucide";

const GEM = parseSvg('<svg viewBox="0 0 24 24"><path d="M7 3h10l5 7-10 12L2 10z" fill="currentColor"/></svg>');

export function icons(_window: Window, cx: Context<object>): IntoElement {
  return hFlex()
    .gap4()
    .child(new Icon(IconName.Search).small())
    .child(new Icon(IconName.Folder))
    .child(new Icon(IconName.AlertTriangle).size5().textColor(cx.theme().warning).ariaLabel("Warning"))
    .child(new Icon(Sailboat).size6())
    .child(new Icon(GEM).size8().textColor(cx.theme().blue));
}
