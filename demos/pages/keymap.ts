import { Chords } from "../examples/keymap/chords.js";
import chordsSource from "../examples/keymap/chords.ts?source";
import { Contexts } from "../examples/keymap/contexts.js";
import contextsSource from "../examples/keymap/contexts.ts?source";
import { Keystrokes } from "../examples/keymap/keystrokes.js";
import keystrokesSource from "../examples/keymap/keystrokes.ts?source";
import { Rebinding } from "../examples/keymap/rebinding.js";
import rebindingSource from "../examples/keymap/rebinding.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "Keys are bound to actions, in contexts. Components use the same keymap, so their keys can be changed.",
  examples: [
    {
      title: "Keystrokes",
      description:
        "Keys that an input method takes, and characters typed with AltGr or Option, go straight to the text.",
      source: keystrokesSource,
      build: view(Keystrokes),
    },
    {
      title: "Contexts",
      description: "The binding in the deepest context wins.",
      source: contextsSource,
      build: view(Contexts),
    },
    {
      title: "Chords",
      description: "One keystroke, then another within a second.",
      source: chordsSource,
      build: view(Chords),
    },
    {
      title: "Rebinding",
      description: "Give one of the input's own actions other keys. Keys that cannot be read are an error.",
      source: rebindingSource,
      build: view(Rebinding),
    },
  ],
};
