import { drawings } from "../examples/images/drawings.js";
import drawingsSource from "../examples/images/drawings.ts?source";
import { fit } from "../examples/images/fit.js";
import fitSource from "../examples/images/fit.ts?source";
import { States } from "../examples/images/states.js";
import statesSource from "../examples/images/states.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Pictures that load in the background, and vector drawings.",
  examples: [
    { title: "Object fit", source: fitSource, build: stateless(fit) },
    { title: "Loading and failure", source: statesSource, build: view(States) },
    {
      title: "Icons and SVG",
      description: "Drawings take the text colour as their currentColor.",
      source: drawingsSource,
      build: stateless(drawings),
    },
  ],
};
