import { Files } from "../examples/tree/files.js";
import filesSource from "../examples/tree/files.ts?source";
import { Million } from "../examples/tree/million.js";
import millionSource from "../examples/tree/million.ts?source";
import { OnDemand } from "../examples/tree/on-demand.js";
import onDemandSource from "../examples/tree/on-demand.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description:
    "Nested items. The arrow keys move, expand and collapse, letters jump to a name, and * expands a whole level.",
  examples: [
    {
      title: "Files",
      description: "Shift, and Cmd or Ctrl, select several. Enter or a double click opens one.",
      source: filesSource,
      build: view(Files),
    },
    {
      title: "Loaded on demand",
      description: "Each folder is fetched when it opens. The archive fails the first time.",
      source: onDemandSource,
      build: view(OnDemand),
    },
    {
      title: "A million items",
      description: "With rows of its own. The first Expand all makes up the data.",
      source: millionSource,
      build: view(Million),
    },
  ],
};
