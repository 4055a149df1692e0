import { Board } from "../examples/drag-and-drop/board.js";
import boardSource from "../examples/drag-and-drop/board.ts?source";
import { DropZone } from "../examples/drag-and-drop/files.js";
import filesSource from "../examples/drag-and-drop/files.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "Typed values are dragged between elements, and files in from outside.",
  examples: [
    {
      title: "A board",
      description: "Drag a card, or focus it and press Left or Right. Escape cancels a drag.",
      source: boardSource,
      build: view(Board),
    },
    { title: "Files", source: filesSource, build: view(DropZone) },
  ],
};
