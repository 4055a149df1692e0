import { Editing } from "../examples/data-table/editing.js";
import editingSource from "../examples/data-table/editing.ts?source";
import { Infinite } from "../examples/data-table/infinite.js";
import infiniteSource from "../examples/data-table/infinite.ts?source";
import { MillionRows } from "../examples/data-table/million-rows.js";
import millionSource from "../examples/data-table/million-rows.ts?source";
import { RealContent } from "../examples/data-table/real-content.js";
import realContentSource from "../examples/data-table/real-content.ts?source";
import { SelectionModes } from "../examples/data-table/selection.js";
import selectionSource from "../examples/data-table/selection.ts?source";
import { Ticker } from "../examples/data-table/ticker.js";
import tickerSource from "../examples/data-table/ticker.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "A grid that renders only the cells in view, however many rows and columns there are.",
  examples: [
    {
      title: "A million rows",
      description: "Drag a header to move it, or its edge to resize it. A double click on the edge fits the column.",
      source: millionSource,
      build: view(MillionRows),
    },
    {
      title: "Scripts, emoji and pictures",
      description: "Cells hold text in any script, or any element: here avatars and gradient bars, in 100,000 rows.",
      source: realContentSource,
      build: view(RealContent),
    },
    {
      title: "Live data",
      description: "Every price changes twenty times a second.",
      source: tickerSource,
      build: view(Ticker),
    },
    {
      title: "Selection",
      description: "Drag, or hold Shift, Cmd or Ctrl. Copy the selection and paste it into a spreadsheet.",
      source: selectionSource,
      build: view(SelectionModes),
    },
    {
      title: "Editing in place",
      description: "A double click, Enter or F2 edits a cell, and Escape cancels. A right click opens a menu.",
      source: editingSource,
      build: view(Editing),
    },
    {
      title: "Infinite loading",
      description: "Forty more rows arrive as you near the end.",
      source: infiniteSource,
      build: view(Infinite),
    },
  ],
};
