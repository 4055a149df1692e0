import { Basics } from "../examples/slider/basics.js";
import basicsSource from "../examples/slider/basics.ts?source";
import { ColourMixer } from "../examples/slider/colour-mixer.js";
import colourMixerSource from "../examples/slider/colour-mixer.ts?source";
import { PriceFilter } from "../examples/slider/price-filter.js";
import priceFilterSource from "../examples/slider/price-filter.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "Picks a number or a range, by pointer, touch or keyboard.",
  examples: [
    { title: "Steps, scales and styles", source: basicsSource, build: view(Basics) },
    {
      title: "A price filter",
      description: "The label follows each change, and the list waits for the release.",
      source: priceFilterSource,
      build: view(PriceFilter),
    },
    {
      title: "A colour mixer",
      description: "Vertical sliders whose tracks are gradients.",
      source: colourMixerSource,
      build: view(ColourMixer),
    },
  ],
};
