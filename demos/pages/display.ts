import { accordion } from "../examples/display/accordion.js";
import accordionSource from "../examples/display/accordion.ts?source";
import { Alerts } from "../examples/display/alerts.js";
import alertsSource from "../examples/display/alerts.ts?source";
import { avatars } from "../examples/display/avatars.js";
import avatarsSource from "../examples/display/avatars.ts?source";
import { badges } from "../examples/display/badges.js";
import badgesSource from "../examples/display/badges.ts?source";
import { icons } from "../examples/display/icons.js";
import iconsSource from "../examples/display/icons.ts?source";
import { keys } from "../examples/display/keys.js";
import keysSource from "../examples/display/keys.ts?source";
import { labels } from "../examples/display/labels.js";
import labelsSource from "../examples/display/labels.ts?source";
import { loading } from "../examples/display/loading.js";
import loadingSource from "../examples/display/loading.ts?source";
import { Upload } from "../examples/display/progress.js";
import uploadSource from "../examples/display/progress.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "The small parts that show something: icons, people, status, progress and sections.",
  examples: [
    {
      title: "Icon",
      description: "An IconName, any other Lucide icon, or your own SVG, in the colour of the text.",
      source: iconsSource,
      build: stateless(icons),
    },
    { title: "Label and Divider", source: labelsSource, build: stateless(labels) },
    {
      title: "Avatar",
      description: "A picture if there is one, else initials, else an icon.",
      source: avatarsSource,
      build: stateless(avatars),
    },
    {
      title: "Badge",
      description: "On its own, or on the corner of its child.",
      source: badgesSource,
      build: stateless(badges),
    },
    {
      title: "Kbd",
      description: "Written as in a key binding, and shown as this platform writes them.",
      source: keysSource,
      build: stateless(keys),
    },
    {
      title: "Spinner and Skeleton",
      description: "Both rest while out of sight, and when the system asks for less motion.",
      source: loadingSource,
      build: stateless(loading),
    },
    {
      title: "Progress",
      description: "It eases to each new value, and sweeps while there is none.",
      source: uploadSource,
      build: view(Upload),
    },
    { title: "Alert", description: "A message that stays in the page.", source: alertsSource, build: view(Alerts) },
    {
      title: "Accordion",
      description: "Up and Down move between the headers; Enter and Space open them.",
      source: accordionSource,
      build: stateless(accordion),
    },
  ],
};
