import { Easings } from "../examples/animation/easings.js";
import easingsSource from "../examples/animation/easings.ts?source";
import { Loops } from "../examples/animation/loops.js";
import loopsSource from "../examples/animation/loops.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "Animations run on the app's clock, and stand still when the system asks for reduced motion.",
  examples: [
    { title: "Easing", source: easingsSource, build: view(Easings) },
    {
      title: "Repeating",
      description: "Only the pixels that move are painted again.",
      source: loopsSource,
      build: view(Loops),
    },
  ],
};
