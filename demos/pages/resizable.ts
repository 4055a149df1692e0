import { Ide } from "../examples/resizable/ide.js";
import ideSource from "../examples/resizable/ide.ts?source";
import { Limits } from "../examples/resizable/limits.js";
import limitsSource from "../examples/resizable/limits.ts?source";
import { SavedLayout } from "../examples/resizable/saved.js";
import savedSource from "../examples/resizable/saved.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description:
    "Panels with handles between them. Drag a handle, or focus it and use the arrow keys; a double click resets it.",
  examples: [
    {
      title: "An editor layout",
      description: "Groups nest in both directions. A hidden panel gets its size back.",
      source: ideSource,
      build: view(Ide),
    },
    {
      title: "Size ranges",
      description: "A drag pushes on through further panels once a neighbour is at its limit.",
      source: limitsSource,
      build: view(Limits),
    },
    { title: "Events, saving and resizing from code", source: savedSource, build: view(SavedLayout) },
  ],
};
