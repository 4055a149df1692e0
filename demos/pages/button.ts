import { icons } from "../examples/button/icons.js";
import iconsSource from "../examples/button/icons.ts?source";
import { sizes } from "../examples/button/sizes.js";
import sizesSource from "../examples/button/sizes.ts?source";
import { States } from "../examples/button/states.js";
import statesSource from "../examples/button/states.ts?source";
import { variants } from "../examples/button/variants.js";
import variantsSource from "../examples/button/variants.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Starts an action, by pointer, by Enter or Space, or from a screen reader.",
  examples: [
    {
      title: "Variants",
      description: "From the one main action of a view down to a link.",
      source: variantsSource,
      build: stateless(variants),
    },
    {
      title: "Sizes",
      description: "The same four heights as every other control.",
      source: sizesSource,
      build: stateless(sizes),
    },
    {
      title: "Icons",
      description: "Before the label, after it, or alone. Any Lucide icon works.",
      source: iconsSource,
      build: stateless(icons),
    },
    {
      title: "Loading, disabled and selected",
      description: "Save ignores further presses until it is done.",
      source: statesSource,
      build: view(States),
    },
  ],
};
