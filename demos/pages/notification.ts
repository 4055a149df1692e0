import { kinds } from "../examples/notification/kinds.js";
import kindsSource from "../examples/notification/kinds.ts?source";
import { replace } from "../examples/notification/replace.js";
import replaceSource from "../examples/notification/replace.ts?source";
import { Undo } from "../examples/notification/undo.js";
import undoSource from "../examples/notification/undo.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description:
    "Short messages in the corner of the window. They wait while the pointer or the focus is on them; F8 moves the focus there and Escape closes one.",
  examples: [
    {
      title: "Kinds",
      description: "A plain text is enough. Push many to see them stack.",
      source: kindsSource,
      build: stateless(kinds),
    },
    {
      title: "With an action",
      description: "The button closes the notification and runs your function.",
      source: undoSource,
      build: view(Undo),
    },
    {
      title: "Replacing one",
      description: "A notification with the same id takes the place of the earlier one.",
      source: replaceSource,
      build: stateless(replace),
    },
  ],
};
