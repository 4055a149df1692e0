import { Documents } from "../examples/tabs/documents.js";
import documentsSource from "../examples/tabs/documents.ts?source";
import { segmented } from "../examples/tabs/segmented.js";
import segmentedSource from "../examples/tabs/segmented.ts?source";
import { underline } from "../examples/tabs/underline.js";
import underlineSource from "../examples/tabs/underline.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description:
    "One panel at a time. The arrow keys, Home and End move between the tabs, and Tab goes on into the panel.",
  examples: [
    {
      title: "Segmented",
      description: "Without a selected value of yours, the tabs keep their own.",
      source: segmentedSource,
      build: stateless(segmented),
    },
    {
      title: "Underline",
      description: "With icons and a badge, in a row or in a column.",
      source: underlineSource,
      build: stateless(underline),
    },
    {
      title: "Closable documents",
      description: "Close one with its button, the middle button or Delete. The bar scrolls when it is full.",
      source: documentsSource,
      build: view(Documents),
    },
  ],
};
