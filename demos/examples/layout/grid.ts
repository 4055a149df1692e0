import { type AppContext, type Div, div, hFlex, type IntoElement, vFlex, type Window } from "gpui-canvas";

const DETAILS = [
  ["Ship", "Northern Tern"],
  ["Port of call", "Saltmere, by way of the outer islands if the weather holds"],
  ["Cargo", "Timber and wool"],
];
const MONTHS = ["January", "February", "March", "April", "May", "June", "July"];

export function grid(_window: Window, cx: AppContext): IntoElement {
  const { secondary, secondaryForeground, mutedForeground } = cx.theme();
  const tile = (label: string): Div =>
    hFlex().minH9().justifyCenter().roundedMd().bg(secondary).textColor(secondaryForeground).child(label);
  const spans = div()
    .gridCols(4)
    .gap2()
    .child(tile("colSpanFull").colSpanFull())
    .child(tile("rowSpan(2)").rowSpan(2))
    .child(tile("colSpan(2)").colSpan(2))
    .child(tile("auto"))
    .child(tile("colStart(3)").colStart(3).colEnd(-1));
  const details = div()
    .gridTemplateColumns("max-content 1fr")
    .gapX6()
    .gapY2()
    .children(DETAILS.flatMap(([label, value]) => [div().textColor(mutedForeground).child(label), value]));
  const cards = div().gridTemplateColumns("repeat(auto-fill, minmax(8rem, 1fr))").gap2().children(MONTHS.map(tile));
  return vFlex().gap6().textSm().child(spans).child(details).child(cards);
}
