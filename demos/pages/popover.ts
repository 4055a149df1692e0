import { anchors } from "../examples/popover/anchors.js";
import anchorsSource from "../examples/popover/anchors.ts?source";
import { basic } from "../examples/popover/basic.js";
import basicSource from "../examples/popover/basic.ts?source";
import { RenameForm } from "../examples/popover/form.js";
import formSource from "../examples/popover/form.ts?source";
import { TintPicker } from "../examples/popover/own-control.js";
import ownControlSource from "../examples/popover/own-control.ts?source";
import { triggers } from "../examples/popover/triggers.js";
import triggersSource from "../examples/popover/triggers.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "A floating panel that takes the focus, and gives it back when it closes.",
  examples: [
    {
      title: "Lazy content",
      description: "Made when the popover opens and released when it closes.",
      source: basicSource,
      build: stateless(basic),
    },
    {
      title: "Anchors",
      description: "The anchor names the corner of the panel. It flips where there is no room.",
      source: anchorsSource,
      build: stateless(anchors),
    },
    {
      title: "A controlled form",
      description: "The view decides when the popover is open.",
      source: formSource,
      build: view(RenameForm),
    },
    {
      title: "Triggers and looks",
      description: "Any element opens one, by pointer or by keyboard.",
      source: triggersSource,
      build: stateless(triggers),
    },
    {
      title: "A control of your own",
      description: "A combobox made of Overlay, TypeAhead, CONTROL and focusRing, beside a built-in button.",
      source: ownControlSource,
      build: view(TintPicker),
    },
  ],
};
