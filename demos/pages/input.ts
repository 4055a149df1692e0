import { Basics } from "../examples/input/basics.js";
import basicsSource from "../examples/input/basics.ts?source";
import { Code } from "../examples/input/code.js";
import codeSource from "../examples/input/code.ts?source";
import { Composer } from "../examples/input/composer.js";
import composerSource from "../examples/input/composer.ts?source";
import { LongText } from "../examples/input/long-text.js";
import longTextSource from "../examples/input/long-text.ts?source";
import { Numbers } from "../examples/input/numbers.js";
import numbersSource from "../examples/input/numbers.ts?source";
import { states } from "../examples/input/states.js";
import statesSource from "../examples/input/states.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Text fields that take any keyboard, input method or password manager.",
  examples: [
    {
      title: "Single lines",
      description: "A prefix and a suffix, a clear button, a password, and validation.",
      source: basicsSource,
      build: view(Basics),
    },
    {
      title: "A field that grows",
      description: "Enter sends, and Shift+Enter breaks the line.",
      source: composerSource,
      build: view(Composer),
    },
    {
      title: "Long text",
      description: "Only the part in view is shaped.",
      source: longTextSource,
      build: view(LongText),
    },
    {
      title: "Line numbers and colours",
      description: "A function colours each line that is near the view.",
      source: codeSource,
      build: view(Code),
    },
    {
      title: "Numbers",
      description: "Up and Down step, and holding a button repeats.",
      source: numbersSource,
      build: view(Numbers),
    },
    {
      title: "Sizes and states",
      description: "Given an id in place of a state, an input keeps its own text.",
      source: statesSource,
      build: stateless(states),
    },
  ],
};
