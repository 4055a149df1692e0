import { Checks } from "../examples/menu/checks.js";
import checksSource from "../examples/menu/checks.ts?source";
import { context } from "../examples/menu/context.js";
import contextSource from "../examples/menu/context.ts?source";
import { Dropdown } from "../examples/menu/dropdown.js";
import dropdownSource from "../examples/menu/dropdown.ts?source";
import { long } from "../examples/menu/long.js";
import longSource from "../examples/menu/long.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "A list of commands, under a button or at the pointer.",
  examples: [
    {
      title: "Dropdown",
      description: "Items dispatch actions, whose key bindings they show, or call a function.",
      source: dropdownSource,
      build: view(Dropdown),
    },
    {
      title: "Context menu",
      description: "On any element.",
      source: contextSource,
      build: stateless(context),
    },
    {
      title: "Checks and choices",
      description: "The menu is built each time it opens, so it shows the current state.",
      source: checksSource,
      build: view(Checks),
    },
    {
      title: "Long menus",
      description: "Scroll, or type the first letters of a city.",
      source: longSource,
      build: stateless(long),
    },
  ],
};
