import { opacity } from "../examples/effects/opacity.js";
import opacitySource from "../examples/effects/opacity.ts?source";
import { stacking } from "../examples/effects/stacking.js";
import stackingSource from "../examples/effects/stacking.ts?source";
import { sticky } from "../examples/effects/sticky.js";
import stickySource from "../examples/effects/sticky.ts?source";
import { Transforms } from "../examples/effects/transforms.js";
import transformsSource from "../examples/effects/transforms.ts?source";
import { transitions } from "../examples/effects/transitions.js";
import transitionsSource from "../examples/effects/transitions.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Opacity, transforms, transitions and stacking change how elements look, and leave layout alone.",
  examples: [
    {
      title: "Group opacity",
      description: "An element fades as one picture: the panel does not show through its cards.",
      source: opacitySource,
      build: stateless(opacity),
    },
    {
      title: "Transforms",
      description: "Text stays sharp, and the controls work at any scale and angle.",
      source: transformsSource,
      build: view(Transforms),
    },
    {
      title: "Transitions",
      description: "Hover over a tile or focus it. Styles ease without a render.",
      source: transitionsSource,
      build: stateless(transitions),
    },
    {
      title: "Stacking",
      description: "zIndex orders siblings. The card under the pointer comes to the front.",
      source: stackingSource,
      build: stateless(stacking),
    },
    {
      title: "Sticky headings",
      description: "A heading stays in view until its section leaves.",
      source: stickySource,
      build: stateless(sticky),
    },
  ],
};
