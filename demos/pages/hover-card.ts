import { preview } from "../examples/hover-card/preview.js";
import previewSource from "../examples/hover-card/preview.ts?source";
import { timing } from "../examples/hover-card/timing.js";
import timingSource from "../examples/hover-card/timing.ts?source";
import { tooltips } from "../examples/hover-card/tooltips.js";
import tooltipsSource from "../examples/hover-card/tooltips.ts?source";
import { type Page, stateless } from "../gallery/page.js";

export const page: Page = {
  description: "Previews and hints that show while the pointer rests on something.",
  examples: [
    {
      title: "Preview",
      description: "The card stays open while the pointer is on it.",
      source: previewSource,
      build: stateless(preview),
    },
    {
      title: "Timing and place",
      description: "By default it opens below after 600 ms and closes after 300.",
      source: timingSource,
      build: stateless(timing),
    },
    {
      title: "Tooltips",
      description: "They also show on keyboard focus, and name a button that has only an icon.",
      source: tooltipsSource,
      build: stateless(tooltips),
    },
  ],
};
