import { DataEditor, GridCellKind } from "@glideapps/glide-data-grid";
import "@glideapps/glide-data-grid/dist/index.css";
import { createRoot } from "react-dom/client";
import { LINE_COLOR } from "../../scenes/content.js";
import {
  CHART,
  cellsOf,
  PICTURE_RADIUS,
  PICTURE_URLS,
  ROWS,
  registeredFonts,
  TABLE_HEIGHT,
  TABLE_WIDTH,
} from "../../scenes/content-table.js";
import { CELL_WIDTH, columnTitle, FONT_SIZE, ROW_HEIGHT } from "../../scenes/table.js";
import { loadInter, noteWork } from "../driver.js";
import { theme } from "./glide-theme.js";

/** The toolkit's font group that each kind of word needs beyond Inter's Latin part. */
const FONT_GROUPS = { accented: "inter", cyrillic: "inter", arabic: "alphabets", chinese: "sc", emoji: "emoji" };

/** Declares the files of one of the toolkit's font groups, as a web page would. Resolves to their family. */
async function addFontGroup(group) {
  const family = group === "inter" ? "Inter" : group;
  const files = await (await fetch(`assets/fonts/${group}/index.json`)).json();
  // The toolkit tries the first file first, and CSS the last.
  for (const { path, weight, ranges } of files.toReversed()) {
    const unicodeRange = ranges.map((code, ix) => (ix % 2 ? "-" : ",U+") + code.toString(16)).join("");
    const descriptors = { weight: weight.join(" "), unicodeRange: unicodeRange.slice(1) };
    document.fonts.add(new FontFace(family, `url(assets/${path})`, descriptors));
  }
  return family;
}

/** Loads the files that the toolkit uses for the scene. Resolves to the table's list of families. */
async function loadFonts(scene, characters) {
  const families = new Set([scene.font ?? "Inter"]);
  for (const group of new Set(scene.pattern.flatMap(({ kind }) => FONT_GROUPS[kind] ?? []))) {
    families.add(await addFontGroup(group));
  }
  await loadInter();
  for (const { family, url, weight } of registeredFonts(scene)) {
    document.fonts.add(await new FontFace(family, `url(${url})`, { weight: weight.join(" ") }).load());
  }
  const list = [...families].map((family) => `"${family}"`).join(", ");
  await document.fonts.load(`${FONT_SIZE}px ${list}`, characters);
  return list;
}

/** Glide's own loader drops a picture that scrolls out of view, and fetches it again. This one keeps them all. */
async function loadPictures() {
  const pictures = new Map();
  for (const src of PICTURE_URLS) pictures.set(src, Object.assign(new Image(), { src }));
  await Promise.all([...pictures.values()].map((picture) => picture.decode()));
  return { loadOrGetImage: (url) => pictures.get(url), setWindow() {}, setCallback() {} };
}

function Chart() {
  const line = CHART.points.map(({ x, y }) => `${x},${y}`).join(" ");
  return (
    <svg width={CHART.width} height={TABLE_HEIGHT} style={{ background: `linear-gradient(${CHART.background})` }}>
      <title>Chart</title>
      <polygon points={`${line} ${CHART.width},${TABLE_HEIGHT} 0,${TABLE_HEIGHT}`} fill={CHART.area} />
      <polyline points={line} fill="none" stroke={CHART.line} strokeWidth={2} />
    </svg>
  );
}

export default async function setUp(root, scene) {
  const cells = cellsOf(scene);
  const columns = Array.from({ length: scene.columns }, (_, ix) => {
    const { font } = cells.contentOf(ix);
    return { title: columnTitle(ix), width: CELL_WIDTH, themeOverride: font && { fontFamily: `"${font}"` } };
  });

  function getCellContent([column, row]) {
    noteWork();
    const value = cells.value(row, column);
    if (cells.contentOf(column).kind === "picture") {
      return { kind: GridCellKind.Image, data: [value], rounding: PICTURE_RADIUS, allowOverlay: false };
    }
    return { kind: GridCellKind.Text, data: value, displayData: value, allowOverlay: false };
  }

  const fontFamily = await loadFonts(scene, cells.characters);
  const pictures = scene.pattern.some(({ kind }) => kind === "picture") ? await loadPictures() : undefined;
  createRoot(root).render(
    <div style={{ display: "flex" }}>
      <div style={{ border: `1px solid ${LINE_COLOR}` }}>
        <DataEditor
          width={TABLE_WIDTH - 2}
          height={TABLE_HEIGHT - 2}
          columns={columns}
          rows={ROWS}
          getCellContent={getCellContent}
          imageWindowLoader={pictures}
          rowHeight={ROW_HEIGHT}
          headerHeight={ROW_HEIGHT}
          theme={{ ...theme, fontFamily }}
          verticalBorder={false}
          smoothScrollX
          smoothScrollY
        />
      </div>
      {scene.chart && <Chart />}
    </div>,
  );
  while (!root.querySelector(".dvn-scroller")) await new Promise(requestAnimationFrame);
  const scroller = root.querySelector(".dvn-scroller");
  return {
    rewind: () => scroller.scrollTo(0, 0),
    offset: () => ({ x: scroller.scrollLeft, y: scroller.scrollTop }),
  };
}
