import {
  ClientSideRowModelModule,
  createGrid,
  InfiniteRowModelModule,
  RenderApiModule,
  themeQuartz,
} from "ag-grid-community";
import { LINE_COLOR, scrollOffset, TEXT_COLOR } from "../../scenes/content.js";
import {
  CELL_PADDING,
  CELL_WIDTH,
  cellText,
  columnTitle,
  FONT_SIZE,
  ROW_HEIGHT,
  richCell,
} from "../../scenes/table.js";
import { loadInter, noteWork } from "../driver.js";
import "./ag-grid-table.css";

const theme = themeQuartz.withParams({
  fontFamily: "Inter",
  fontSize: FONT_SIZE,
  dataFontSize: FONT_SIZE,
  headerFontSize: FONT_SIZE,
  foregroundColor: TEXT_COLOR,
  borderColor: LINE_COLOR,
  cellHorizontalPadding: CELL_PADDING,
  columnBorder: true,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
});

function element(className, ...children) {
  const created = document.createElement("div");
  created.className = className;
  created.append(...children);
  return created;
}

// Plain DOM, with no framework in between, is the fastest kind of cell renderer.
function renderRichCell({ value: { kind, text, initial, tint, share } }) {
  if (kind === "bar") {
    const fill = element("fill");
    fill.style.width = `${share * 100}%`;
    return element("rich", element("track", fill));
  }
  const shape = element(kind, kind === "badge" ? text : initial);
  shape.style.background = tint;
  return kind === "badge" ? element("rich", shape) : element("rich", shape, text);
}

const rowsBetween = (start, end) => Array.from({ length: end - start }, (_, offset) => ({ index: start + offset }));

/** The client-side row model while the rows fit in memory, and the infinite one beyond. */
function rowOptions(count) {
  if (count <= 1_000_000) return { rowData: rowsBetween(0, count) };
  return {
    rowModelType: "infinite",
    infiniteInitialRowCount: count,
    datasource: {
      getRows: ({ startRow, endRow, successCallback }) => successCallback(rowsBetween(startRow, endRow), count),
    },
  };
}

export default async function setUp(root, scene) {
  const isRich = scene.content === "rich";
  let tick = 0;
  const columnDefs = Array.from({ length: scene.columns }, (_, column) => ({
    colId: String(column),
    headerName: columnTitle(column),
    valueGetter({ node }) {
      noteWork();
      return isRich ? richCell(scene, node.rowIndex, column) : cellText(scene, node.rowIndex, column, tick);
    },
  }));

  await loadInter();
  const api = await new Promise((resolve) => {
    const options = {
      ...rowOptions(scene.rows),
      columnDefs,
      defaultColDef: { width: CELL_WIDTH, cellDataType: false, cellRenderer: isRich ? renderRichCell : undefined },
      rowHeight: ROW_HEIGHT,
      headerHeight: ROW_HEIGHT,
      animateRows: false,
      theme,
      onFirstDataRendered: (event) => resolve(event.api),
    };
    createGrid(root, options, { modules: [ClientSideRowModelModule, InfiniteRowModelModule, RenderApiModule] });
  });

  if (!scene.scroll) {
    return {
      step(frame) {
        tick = frame;
        api.refreshCells();
      },
    };
  }
  const scroller = root.querySelector(".ag-grid-viewport");
  // Past the browser's greatest height, AG Grid moves the rows faster than the scroller.
  const stretch = Math.max(1, (scene.rows * ROW_HEIGHT) / scroller.scrollHeight);
  const step = (frame) => {
    scroller.scrollTop = scrollOffset(scene.scroll, frame) / stretch;
  };
  step(0);
  return { step };
}
