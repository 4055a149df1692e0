import {
  div,
  hFlex,
  type IntoElement,
  type Range,
  Scrollbar,
  ScrollbarState,
  size,
  svg,
  svgFromIconNode,
  uniformList,
  VirtualList,
  VirtualListScrollHandle,
} from "gpui-canvas";
import { LINE_COLOR, MUTED_COLOR, scrollOffset, TEXT_COLOR } from "../../scenes/content.js";
import {
  FONT_SIZE,
  ICON_PATHS,
  type ListScene,
  ROW_HEIGHT,
  rowDetail,
  rowHeight,
  rowIcon,
  rowTitle,
} from "../../scenes/list.js";
import { noteWork, type Page } from "../driver.js";
import { mountView } from "./mount-view.js";

const ICONS = ICON_PATHS.map((d) => svgFromIconNode([["path", { d }]]));

function row(ix: number, height: number): IntoElement {
  noteWork();
  return hFlex()
    .h(height)
    .px(12)
    .gap(8)
    .borderB1()
    .borderColor(LINE_COLOR)
    .child(svg(ICONS[rowIcon(ix)]).size(16))
    .child(div().flex1().child(rowTitle(ix)))
    .child(div().textColor(MUTED_COLOR).child(rowDetail(ix)));
}

export default async function setUp(root: HTMLElement, { count, varied, scroll }: ListScene): Promise<Page> {
  const handle = new VirtualListScrollHandle();
  const bars = new ScrollbarState();
  const step = (frame: number): void => handle.setOffset({ x: 0, y: scrollOffset(scroll, frame) });
  step(0);
  await mountView(root, {
    render() {
      const list = varied
        ? new VirtualList(
            handle,
            count,
            (ix) => size(0, rowHeight(ix)),
            (ix, { height }) => row(ix, height),
          )
        : uniformList("rows", count, (range: Range) => range.map((ix) => row(ix, ROW_HEIGHT))).trackScroll(handle);
      return list
        .bg("#ffffff")
        .textColor(TEXT_COLOR)
        .textSize(FONT_SIZE)
        .lineHeight(18)
        .child(Scrollbar.vertical(bars, handle));
    },
  });
  return { step };
}
