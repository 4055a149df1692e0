import { runs } from "../examples/text/runs.js";
import runsSource from "../examples/text/runs.ts?source";
import { scale } from "../examples/text/scale.js";
import scaleSource from "../examples/text/scale.ts?source";
import { wrapping } from "../examples/text/wrapping.js";
import wrappingSource from "../examples/text/wrapping.ts?source";
import { type Page, stateless } from "../gallery/page.js";

export const page: Page = {
  description: "Shaped by Skia, in Inter and a monospace face that ship in the package.",
  examples: [
    { title: "Sizes and weights", source: scaleSource, build: stateless(scale) },
    {
      title: "Wrapping",
      description: "Alignment, ellipsis and line clamp.",
      source: wrappingSource,
      build: stateless(wrapping),
    },
    { title: "Styled runs and selection", source: runsSource, build: stateless(runs) },
  ],
};
