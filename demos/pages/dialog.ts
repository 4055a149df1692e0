import { ProjectDialog } from "../examples/dialog/form.js";
import formSource from "../examples/dialog/form.ts?source";
import { question } from "../examples/dialog/question.js";
import questionSource from "../examples/dialog/question.ts?source";
import { sheets } from "../examples/dialog/sheets.js";
import sheetsSource from "../examples/dialog/sheets.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Modal panels: the rest of the window waits until they close.",
  examples: [
    {
      title: "Dialog",
      description: "Change the name and press Escape: a second dialog opens over the first.",
      source: formSource,
      build: view(ProjectDialog),
    },
    {
      title: "Confirm",
      description: "The answer is a promise.",
      source: questionSource,
      build: stateless(question),
    },
    {
      title: "Sheet",
      description: "Along any edge. The body scrolls between the title and the footer.",
      source: sheetsSource,
      build: stateless(sheets),
    },
  ],
};
