import { DataEditor, GridCellKind } from "@glideapps/glide-data-grid";
import "@glideapps/glide-data-grid/dist/index.css";
import { createRef } from "react";
import { createRoot } from "react-dom/client";
import { LINE_COLOR, scrollOffset, TEXT_COLOR } from "../../scenes/content.js";
import {
  BAR_COLOR,
  CELL_PADDING,
  CELL_WIDTH,
  cellText,
  columnTitle,
  ROW_HEIGHT,
  richCell,
} from "../../scenes/table.js";
import { loadInter, noteWork } from "../driver.js";
import { theme } from "./glide-theme.js";

function fillPill(ctx, color, x, middle, width, height) {
  ctx.fillStyle = color;
  ctx.beginPath();
  ctx.roundRect(x, middle - height / 2, width, height, height / 2);
  ctx.fill();
}

const richRenderer = {
  kind: GridCellKind.Custom,
  isMatch: () => true,
  draw({ ctx, rect }, { data: { kind, text, initial, tint, share } }) {
    const x = rect.x + CELL_PADDING;
    const middle = rect.y + rect.height / 2;
    if (kind === "bar") {
      fillPill(ctx, LINE_COLOR, x, middle, 64, 6);
      fillPill(ctx, BAR_COLOR, x, middle, 64 * share, 6);
      return;
    }
    fillPill(ctx, tint, x, middle, kind === "badge" ? ctx.measureText(text).width + 12 : 18, 18);
    ctx.fillStyle = TEXT_COLOR;
    if (kind === "avatar") ctx.fillText(initial, x + 9 - ctx.measureText(initial).width / 2, middle);
    ctx.fillText(text, x + (kind === "badge" ? 6 : 22), middle);
  },
};

export default async function setUp(root, scene) {
  const isRich = scene.content === "rich";
  const columns = Array.from({ length: scene.columns }, (_, ix) => ({ title: columnTitle(ix), width: CELL_WIDTH }));
  const customRenderers = [richRenderer];
  const gridTheme = isRich ? { ...theme, baseFontStyle: "11px" } : theme;
  const grid = createRef();
  let tick = 0;

  function getCellContent([column, row]) {
    noteWork();
    if (isRich) {
      return { kind: GridCellKind.Custom, data: richCell(scene, row, column), copyData: "", allowOverlay: false };
    }
    const text = cellText(scene, row, column, tick);
    return { kind: GridCellKind.Text, data: text, displayData: text, allowOverlay: false };
  }

  await loadInter();
  createRoot(root).render(
    <DataEditor
      ref={grid}
      width={root.clientWidth}
      height={root.clientHeight}
      columns={columns}
      rows={scene.rows}
      getCellContent={getCellContent}
      customRenderers={customRenderers}
      rowHeight={ROW_HEIGHT}
      headerHeight={ROW_HEIGHT}
      theme={gridTheme}
      smoothScrollX
      smoothScrollY
    />,
  );
  while (!root.querySelector(".dvn-scroller")) await new Promise(requestAnimationFrame);
  const scroller = root.querySelector(".dvn-scroller");

  if (scene.scroll) {
    // Past the browser's greatest height, Glide reads a jump as a share of the whole and a small move as pixels.
    const stretch = Math.max(1, (scene.rows * ROW_HEIGHT) / scroller.scrollHeight);
    const scroll = { ...scene.scroll, start: Math.round(scene.scroll.start / stretch) };
    const step = (frame) => {
      scroller.scrollTop = scrollOffset(scroll, frame);
    };
    step(0);
    return { step };
  }

  const visibleCells = [];
  for (let row = 0; row < root.clientHeight / ROW_HEIGHT - 1; row++) {
    for (let column = 0; column < root.clientWidth / CELL_WIDTH; column++) visibleCells.push({ cell: [column, row] });
  }
  return {
    step(frame) {
      tick = frame;
      grid.current.updateCells(visibleCells);
    },
  };
}
