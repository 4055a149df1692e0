import { type Algorithm, LEAST_HEIGHT, type WidthQuery } from "./algorithm.js";
import { alignWithMargins, leadingSpace } from "./align.js";
import type { Item } from "./item.js";
import { AUTO, isAuto, resolve } from "./lengths.js";

/** Stacks the children, each as wide as the container. Margins do not collapse. */
export const blockLayout: Algorithm = {
  width: widestChild,

  layOut(container, pass) {
    const { inFlow, innerWidth } = container;
    const gap = rowGap(container);
    let y = 0;
    for (let ix = 0; ix < inFlow.length; ix++) {
      const item = inFlow[ix];
      item.prepareIn(container);
      const width = item.widthIn(innerWidth - item.marginX, true);
      if (pass === LEAST_HEIGHT) item.height = item.leastHeight(width, false);
      else item.sizeTo(width);
      const spare = innerWidth - item.marginX - width;
      const align = alignWithMargins("start", item.style.marginLeft, item.style.marginRight, spare);
      item.x = item.marginLeft + leadingSpace(align, spare, 1);
      item.y = y + item.marginTop;
      y += item.height + item.marginY + gap;
    }
    return inFlow.length > 0 ? Math.max(0, y - gap) : 0;
  },

  baseline({ inFlow }) {
    for (const item of inFlow) {
      const baseline = item.baseline();
      if (!isAuto(baseline)) return item.y + baseline;
    }
    return AUTO;
  },
};

export function widestChild({ inFlow, innerBase }: Item, query: WidthQuery): number {
  let width = 0;
  for (let ix = 0; ix < inFlow.length; ix++) {
    inFlow[ix].prepare(AUTO, innerBase, Infinity);
    width = Math.max(width, inFlow[ix].contribution(query));
  }
  return width;
}

export function rowGap({ style, innerBase }: Item): number {
  return Math.max(0, resolve(style.rowGap, innerBase) || 0);
}

export function columnGap({ style }: Item, whole: number): number {
  return Math.max(0, resolve(style.columnGap, whole) || 0);
}
