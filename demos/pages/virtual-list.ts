import { Chat } from "../examples/virtual-list/chat.js";
import chatSource from "../examples/virtual-list/chat.ts?source";
import { Grid } from "../examples/virtual-list/grid.js";
import gridSource from "../examples/virtual-list/grid.ts?source";
import { Horizontal } from "../examples/virtual-list/horizontal.js";
import horizontalSource from "../examples/virtual-list/horizontal.ts?source";
import { Uniform } from "../examples/virtual-list/uniform.js";
import uniformSource from "../examples/virtual-list/uniform.ts?source";
import { Varied } from "../examples/virtual-list/varied.js";
import variedSource from "../examples/virtual-list/varied.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "Only the items in view exist, so a frame costs the same for ten rows and for ten million.",
  examples: [
    {
      title: "Ten million rows of one height",
      description: "A uniformList takes no memory for its rows, and lands exactly on any of them.",
      source: uniformSource,
      build: view(Uniform),
    },
    {
      title: "Sizes known beforehand",
      description: "100,000 folders and files of two heights.",
      source: variedSource,
      build: view(Varied),
    },
    {
      title: "A row",
      description: "Use a trackpad, or hold Shift and turn the wheel.",
      source: horizontalSource,
      build: view(Horizontal),
    },
    {
      title: "Both axes",
      description: "Rows that are wider than the list scroll sideways, under a fixed header.",
      source: gridSource,
      build: view(Grid),
    },
    {
      title: "Measured as they come",
      description: "The list follows new messages until you scroll away, and stays still when history is added above.",
      source: chatSource,
      build: view(Chat),
    },
  ],
};
