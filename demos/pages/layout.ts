import { Flexbox } from "../examples/layout/flexbox.js";
import flexboxSource from "../examples/layout/flexbox.ts?source";
import { grid } from "../examples/layout/grid.js";
import gridSource from "../examples/layout/grid.ts?source";
import { position } from "../examples/layout/position.js";
import positionSource from "../examples/layout/position.ts?source";
import { sizes } from "../examples/layout/sizes.js";
import sizesSource from "../examples/layout/sizes.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Flexbox, grid and block layout, written with Tailwind's vocabulary.",
  examples: [
    {
      title: "Flexbox",
      description: "Place items along a row and across it.",
      source: flexboxSource,
      build: view(Flexbox),
    },
    {
      title: "Sizes",
      description: "Fixed sizes, fractions, growing and wrapping.",
      source: sizesSource,
      build: stateless(sizes),
    },
    {
      title: "Grid",
      description: "Equal columns with spans, a form whose labels set their column, and as many cards as fit.",
      source: gridSource,
      build: stateless(grid),
    },
    {
      title: "Position and overflow",
      description: "Children that leave the flow, are clipped, scroll, or escape a clip.",
      source: positionSource,
      build: stateless(position),
    },
  ],
};
