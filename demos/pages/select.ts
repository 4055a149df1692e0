import { Custom } from "../examples/select/custom.js";
import customSource from "../examples/select/custom.ts?source";
import { Many } from "../examples/select/many.js";
import manySource from "../examples/select/many.ts?source";
import { Multiple } from "../examples/select/multiple.js";
import multipleSource from "../examples/select/multiple.ts?source";
import { Single } from "../examples/select/single.js";
import singleSource from "../examples/select/single.ts?source";
import { Sizes } from "../examples/select/sizes.js";
import sizesSource from "../examples/select/sizes.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "A field that opens a list to choose from. The arrow keys or any letter open it, and Enter chooses.",
  examples: [
    {
      title: "One value",
      description: "With groups and a disabled option, with a clear button, and disabled.",
      source: singleSource,
      build: view(Single),
    },
    {
      title: "Several values",
      description: "The list stays open. The search ignores case and accents.",
      source: multipleSource,
      build: view(Multiple),
    },
    {
      title: "100,000 options",
      description: "Only the rows in view exist, and the search runs between keys.",
      source: manySource,
      build: view(Many),
    },
    {
      title: "Your own rows",
      description: "Options can carry any data, and both the list and the field can show it.",
      source: customSource,
      build: view(Custom),
    },
    {
      title: "Sizes",
      description: "The same four heights as inputs and buttons.",
      source: sizesSource,
      build: view(Sizes),
    },
  ],
};
