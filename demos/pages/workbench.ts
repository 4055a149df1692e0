import { browserStorage } from "../apps/workbench/storage.js";
import { Workbench } from "../apps/workbench/workbench.js";
import type { Page } from "../gallery/page.js";

export const page: Page = {
  description:
    "An editor's shell: resizable panels, a file tree, tabs and a command palette, with its layout remembered.",
  application: (window, cx) => cx.new<Workbench>((own) => new Workbench(browserStorage(), window, own)),
};
