import { Infinite } from "../examples/list/infinite.js";
import infiniteSource from "../examples/list/infinite.ts?source";
import { Items } from "../examples/list/items.js";
import itemsSource from "../examples/list/items.ts?source";
import { Remote } from "../examples/list/remote.js";
import remoteSource from "../examples/list/remote.ts?source";
import { Sections } from "../examples/list/sections.js";
import sectionsSource from "../examples/list/sections.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description:
    "Search, selection, sections and loading over a delegate. The arrows move, Enter confirms and Escape cancels.",
  examples: [
    {
      title: "Sections and search",
      description: "A section without matches loses its header and footer.",
      source: sectionsSource,
      build: view(Sections),
    },
    {
      title: "Kinds of item",
      description: "Icons, suffixes and a check mark. The arrows skip the separator and the disabled item.",
      source: itemsSource,
      build: view(Items),
    },
    {
      title: "A slow search",
      description: "An initial view shows until there is a query, and the list is as high as its results.",
      source: remoteSource,
      build: view(Remote),
    },
    {
      title: "Infinite loading",
      description: "A skeleton stands in for the first page. Further pages load as the end comes near.",
      source: infiniteSource,
      build: view(Infinite),
    },
  ],
};
