import { choices } from "../examples/form/choices.js";
import choicesSource from "../examples/form/choices.ts?source";
import { SelectAll } from "../examples/form/select-all.js";
import selectAllSource from "../examples/form/select-all.ts?source";
import { SignUp } from "../examples/form/sign-up.js";
import signUpSource from "../examples/form/sign-up.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description:
    "Fields tie labels, help and errors to their controls. Enter submits, and the focus goes to the first error.",
  examples: [
    {
      title: "Sign up",
      description: "Nothing is sent anywhere. Try taken@example.com for an error that comes late.",
      source: signUpSource,
      build: view(SignUp),
    },
    {
      title: "A mixed checkbox",
      description: "It stands for several others.",
      source: selectAllSource,
      build: view(SelectAll),
    },
    {
      title: "Checkboxes, switches and radios",
      description: "Without a value of yours, each keeps its own.",
      source: choicesSource,
      build: stateless(choices),
    },
  ],
};
