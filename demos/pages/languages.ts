import { Mixed } from "../examples/languages/mixed.js";
import mixedSource from "../examples/languages/mixed.ts?source";
import { scripts } from "../examples/languages/scripts.js";
import scriptsSource from "../examples/languages/scripts.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Fonts for other scripts are fetched when text first needs them. Everything here can be edited.",
  examples: [
    {
      title: "Scripts",
      description: "The caret moves by whole characters, however many code points each takes.",
      source: scriptsSource,
      build: stateless(scripts),
    },
    {
      title: "Mixed directions",
      description: "The arrow keys follow the screen, and a double click finds words where there are no spaces.",
      source: mixedSource,
      build: view(Mixed),
    },
  ],
};
