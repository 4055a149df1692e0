import { boxes } from "../examples/paint/boxes.js";
import boxesSource from "../examples/paint/boxes.ts?source";
import { Chart } from "../examples/paint/chart.js";
import chartSource from "../examples/paint/chart.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Boxes, borders, gradients and shadows, and custom painting where they end.",
  examples: [
    { title: "Boxes", source: boxesSource, build: stateless(boxes) },
    {
      title: "Custom painting",
      description: "A canvas element draws quads, paths and text.",
      source: chartSource,
      build: view(Chart),
    },
  ],
};
