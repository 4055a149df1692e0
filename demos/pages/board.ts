import { Board } from "../apps/board/board.js";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "2,000 live cards with working controls, on a board that pans and zooms.",
  application: view(Board),
};
