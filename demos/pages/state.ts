import { Counter } from "../examples/state/counter.js";
import counterSource from "../examples/state/counter.ts?source";
import { Shop } from "../examples/state/shared.js";
import sharedSource from "../examples/state/shared.ts?source";
import { Countdown } from "../examples/state/task.js";
import taskSource from "../examples/state/task.ts?source";
import { type Page, view } from "../gallery/page.js";

export const page: Page = {
  description: "State lives in entities. A view renders again when it, or something that it read, notifies.",
  examples: [
    { title: "A view", source: counterSource, build: view(Counter) },
    { title: "Shared state and events", source: sharedSource, build: view(Shop) },
    {
      title: "Tasks",
      description: "A task is cancelled when it is disposed of, or when its view goes.",
      source: taskSource,
      build: view(Countdown),
    },
  ],
};
