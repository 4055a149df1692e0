import { type AppContext, hFlex, IconName, type IntoElement, parseSvg, svg, type Window } from "gpui-canvas";

const BOAT = parseSvg(`<svg viewBox="0 0 48 48">
  <path d="M25 4v28h15z" fill="#f97316"/>
  <path d="M22 12v20H10z" fill="#38bdf8"/>
  <path d="M6 35h36l-6 8H12z" fill="currentColor"/>
</svg>`);

export function drawings(_window: Window, cx: AppContext): IntoElement {
  return hFlex()
    .flexWrap()
    .gap6()
    .children([16, 24, 48].map((size) => svg(IconName.Settings).size(size)))
    .child(svg(IconName.Check).size12().textColor(cx.theme().green))
    .child(svg(BOAT).size16())
    .child(svg(BOAT).size16().rotate(0.04));
}
