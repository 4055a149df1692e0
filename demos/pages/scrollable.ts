import { directions } from "../examples/scrollable/directions.js";
import directionsSource from "../examples/scrollable/directions.ts?source";
import { Manual } from "../examples/scrollable/manual.js";
import manualSource from "../examples/scrollable/manual.ts?source";
import { nested } from "../examples/scrollable/nested.js";
import nestedSource from "../examples/scrollable/nested.ts?source";
import { showModes } from "../examples/scrollable/show-modes.js";
import showModesSource from "../examples/scrollable/show-modes.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Any element scrolls by wheel, finger, scrollbar and keyboard, and scrolling renders no view.",
  examples: [
    {
      title: "Directions",
      description:
        "One call makes an element scroll. Tab to an area, then use the arrows, Page Up and Down, Home and End.",
      source: directionsSource,
      build: stateless(directions),
    },
    {
      title: "Nested areas",
      description: "One gesture moves one area. At its end, the next gesture goes to the area around it.",
      source: nestedSource,
      build: stateless(nested),
    },
    {
      title: "A handle and a scrollbar of your own",
      description: "Code reads and sets the position. A mask has the wheel over the toolbar scroll the log too.",
      source: manualSource,
      build: view(Manual),
    },
    {
      title: "When scrollbars show",
      description: "This is a setting of the theme, so it changes every scrollbar on the page.",
      source: showModesSource,
      build: stateless(showModes),
    },
  ],
};
