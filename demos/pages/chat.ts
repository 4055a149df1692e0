import { Chat } from "../apps/chat/chat.js";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "100,000 made-up messages in many scripts, with history, hover cards and a composer.",
  application: view(Chat),
};
