import { AUTO_TRACK, type GridTemplate, MAX_TRACKS, type TrackSize } from "../style/grid-template.js";
import type { Align, Distribute } from "../style/style.js";
import {
  type Algorithm,
  LEAST_HEIGHT,
  LEAST_WIDTH,
  MAX_WIDTH,
  MIN_WIDTH,
  type Pass,
  PLACE,
  type WidthQuery,
} from "./algorithm.js";
import { alignWithMargins, distribution, leadingSpace, spaceBetween } from "./align.js";
import { columnGap, rowGap } from "./block.js";
import { type Cell, placeCells, type Span } from "./grid-placement.js";
import { type Contributor, extent, sizeTracks, sizingOf, Track } from "./grid-tracks.js";
import type { Item } from "./item.js";
import { AUTO, isAuto, or, resolve, SLACK } from "./lengths.js";

interface Grid {
  readonly cells: Cell[];
  readonly columns: Track[];
  readonly rows: Track[];
}

/** Sizes the columns, then the items' widths, then the rows. */
export const gridLayout: Algorithm = {
  width(container, query) {
    const grid = buildGrid(container, AUTO);
    const gap = columnGap(container, 0);
    sizeColumns(grid, query === MAX_WIDTH ? Infinity : 0, gap, query === LEAST_WIDTH ? LEAST_WIDTH : MIN_WIDTH);
    return extent(grid.columns, gap);
  },

  layOut(container, pass) {
    const { style, innerWidth, innerHeight } = container;
    const grid = buildGrid(container, innerWidth);
    const { cells, columns, rows } = grid;
    const across = columnGap(container, innerWidth);
    sizeColumns(grid, innerWidth, across, MIN_WIDTH);
    placeTracks(
      columns,
      innerWidth,
      across,
      style.justify === "start" && !style.packsColumns ? "stretch" : style.justify,
    );
    for (const cell of cells) prepareCell(cell, container, areaOf(columns, cell.column), AUTO);
    alignBaselines(cells);

    const down = Math.max(0, resolve(style.rowGap, innerHeight) || 0);
    const contributors = cells.map((cell) => rowContributor(cell, pass));
    // Under a height that came from the content, only `fr` rows follow what a minimum or maximum made of it.
    const room = rows.some(({ max }) => max === "fr") ? innerHeight : container.innerBase;
    sizeTracks(rows, contributors, or(room, Infinity), down);
    if (pass !== PLACE) return extent(rows, down);
    placeTracks(rows, innerHeight, down, style.alignContent);
    for (const cell of cells) placeCell(cell, container, grid);
    const top = cells.reduce((least, { row }) => Math.min(least, row.start), Infinity);
    const first = cells.filter(({ row }) => row.start === top).sort((a, b) => a.column.start - b.column.start);
    container.topLine = first.map(({ item }) => item);
    return innerHeight;
  },

  baseline({ topLine }) {
    const item = topLine.find(({ align }) => align === "baseline") ?? topLine[0];
    return item ? item.y + or(item.baseline(), item.height) : AUTO;
  },
};

function buildGrid(container: Item, width: number): Grid {
  const { style, inFlow, innerBase, innerHeight, box } = container;
  const { gridColumns, gridRows } = style;
  const insetX = box.boxStyle.insets ? container.insetX : 0;
  const maxWidth = or(width, resolve(style.maxWidth, AUTO) - insetX);
  const columnSizes = expand(
    gridColumns,
    maxWidth,
    resolve(style.minWidth, AUTO) - insetX,
    columnGap(container, width),
  );
  const maxHeight = or(innerBase, container.innerLimit("maxHeight"));
  const rowSizes = expand(gridRows, maxHeight, container.innerLimit("minHeight"), rowGap(container));
  const { cells, columns, rows, columnsBefore, rowsBefore } = placeCells(inFlow, columnSizes.length, rowSizes.length);
  return {
    cells,
    columns: makeTracks(
      gridColumns,
      columnSizes,
      columnsBefore,
      columns,
      width,
      cells.map(({ column }) => column),
    ),
    rows: makeTracks(
      gridRows,
      rowSizes,
      rowsBefore,
      rows,
      innerHeight,
      cells.map(({ row }) => row),
    ),
  };
}

/** The template's tracks, with its automatic part repeated as often as fits in `max`, or else as fills `min`. */
function expand(template: GridTemplate | undefined, max: number, min: number, gap: number): readonly TrackSize[] {
  if (!template?.repeated) return template?.tracks ?? [];
  const { tracks, repeated, repeatAt } = template;
  const room = or(max, min);
  const pixels = (breadth: TrackSize["min"]): number => Number(sizingOf(breadth, room)) || 0;
  const length = (sizes: readonly TrackSize[], least: number): number =>
    sizes.reduce((total, size) => total + Math.max(least, pixels(size.min), pixels(size.max)) + gap, 0);
  const fit = (room + gap - length(tracks, 0)) / length(repeated, 1);
  const count = (isAuto(max) ? Math.ceil(fit) : Math.floor(fit + SLACK / length(repeated, 1))) || 1;
  const times = Math.max(1, Math.min(count, Math.floor(MAX_TRACKS / repeated.length)));
  return [...tracks.slice(0, repeatAt), ...new Array(times).fill(repeated).flat(), ...tracks.slice(repeatAt)];
}

/** Adds the implicit tracks, and leaves out the empty ones of `auto-fit`, renumbering `spans` to match. */
function makeTracks(
  template: GridTemplate | undefined,
  sizes: readonly TrackSize[],
  before: number,
  count: number,
  whole: number,
  spans: Span[],
): Track[] {
  const tracks = Array.from({ length: count }, (_, ix) => new Track(sizes[ix - before] ?? AUTO_TRACK, whole));
  if (!template?.collapses) return tracks;
  const first = before + template.repeatAt;
  const kept = new Array<boolean>(count).fill(true).fill(false, first, first + sizes.length - template.tracks.length);
  for (const { start, end } of spans) kept.fill(true, start, end);
  const lines = [0];
  for (const [ix, keep] of kept.entries()) lines.push(lines[ix] + (keep ? 1 : 0));
  for (const span of spans) {
    span.start = lines[span.start];
    span.end = lines[span.end];
  }
  return tracks.filter((_, ix) => kept[ix]);
}

function sizeColumns({ cells, columns }: Grid, room: number, gap: number, least: WidthQuery): void {
  const contributors = cells.map(({ item, column }): Contributor => {
    item.prepare(AUTO, AUTO, Infinity);
    const minContent = (): number => item.contribution(least);
    const { width, contentWidth, minWidth } = item.style;
    const sized =
      typeof width === "number" || (width === undefined && (contentWidth === "min" || contentWidth === "max"));
    const floor = item.minWidth + item.marginX;
    return {
      span: column,
      minContent,
      maxContent: () => item.contribution(MAX_WIDTH),
      minimum: (limit) => minimumOf(sized, minWidth === undefined && !item.clips ? limit : 0, floor, minContent),
    };
  });
  sizeTracks(columns, contributors, room, gap);
}

function rowContributor({ item, row }: Cell, pass: Pass): Contributor {
  const outside = item.marginY + item.ascent;
  const content = (): number => outside + item.leastHeight(item.width, item.align === "stretch");
  const natural = (): number => {
    item.sizeTo(item.width);
    return outside + item.height;
  };
  const size = pass === LEAST_HEIGHT ? content : natural;
  const { height, minHeight } = item.style;
  const automatic = minHeight === undefined && !item.clips;
  return {
    span: row,
    minContent: size,
    maxContent: size,
    minimum: (limit) =>
      minimumOf(typeof height === "number", automatic ? limit : 0, item.marginY + item.minHeight, size),
  };
}

function minimumOf(sized: boolean, limit: number, floor: number, content: () => number): number {
  if (sized) return content();
  return limit > floor ? Math.min(content(), limit) : floor;
}

/** Sets the item's `width` and `align` for an area of the given size. */
function prepareCell({ item }: Cell, container: Item, width: number, height: number): void {
  const { style } = item;
  item.prepare(width, height, or(height, container.innerRoom));
  const autoMargin = style.marginTop === "auto" || style.marginBottom === "auto";
  const align = style.alignSelf ?? container.style.alignItems;
  const fills = justifyOf(item, container) === "stretch" && style.marginLeft !== "auto" && style.marginRight !== "auto";
  const hasWidth = style.width !== undefined || (fills && !style.contentWidth);
  const sized = style.height !== undefined || (style.aspectRatio !== undefined && hasWidth && !style.alignSelf);
  item.align = autoMargin || (align === "stretch" && sized) ? "start" : align;
  if (item.align === "stretch" && style.aspectRatio) item.givenHeight = height - item.marginY;
  item.width = item.widthIn(width - item.marginX, fills, MIN_WIDTH);
}

function justifyOf({ style }: Item, container: Item): Align {
  return style.justifySelf ?? container.style.justifyItems;
}

/** Sets each item's `ascent` to how far it must move down to share the baseline of its row. */
function alignBaselines(cells: Cell[]): void {
  const lowest: number[] = [];
  for (const { item, row } of cells) {
    item.ascent = 0;
    if (item.align !== "baseline") continue;
    item.sizeTo(item.width);
    item.ascent = item.marginTop + or(item.baseline(), item.height);
    lowest[row.start] = Math.max(lowest[row.start] ?? -Infinity, item.ascent);
  }
  for (const { item, row } of cells) if (item.align === "baseline") item.ascent = lowest[row.start] - item.ascent;
}

function placeCell(cell: Cell, container: Item, { columns, rows }: Grid): void {
  const { item, column, row } = cell;
  const { style } = item;
  const width = areaOf(columns, column);
  const height = areaOf(rows, row);
  prepareCell(cell, container, width, height);
  if (item.align === "stretch") item.stretchTo(item.width, height - item.marginY);
  else item.sizeTo(item.width);
  const spareX = width - item.width - item.marginX;
  const spareY = height - item.height - item.marginY;
  const justify = alignWithMargins(justifyOf(item, container), style.marginLeft, style.marginRight, spareX);
  const align = alignWithMargins(item.align, style.marginTop, style.marginBottom, spareY);
  item.x = columns[column.start].start + item.marginLeft + leadingSpace(justify, spareX, 1);
  item.y = rows[row.start].start + item.marginTop + item.ascent + leadingSpace(align, spareY, 1);
}

function placeTracks(tracks: Track[], room: number, gap: number, alignment: Distribute | "stretch"): void {
  const autos = alignment === "stretch" ? tracks.filter(({ max }) => max === "auto") : [];
  const extra = Math.max(0, room - extent(tracks, gap)) / autos.length;
  for (const track of autos) track.size += extra;
  const spare = room - extent(tracks, gap);
  const mode = distribution(alignment, spare, false);
  const step = gap + spaceBetween(mode, spare, tracks.length);
  let at = leadingSpace(mode, spare, tracks.length);
  for (const track of tracks) {
    track.start = at;
    at += track.size + step;
  }
}

function areaOf(tracks: Track[], { start, end }: Span): number {
  return tracks[end - 1].start - tracks[start].start + tracks[end - 1].size;
}
