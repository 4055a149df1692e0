import { ThemeFiles } from "../examples/theme/open-file.js";
import themeFilesSource from "../examples/theme/open-file.ts?source";
import { builtInThemes } from "../examples/theme/switch.js";
import builtInThemesSource from "../examples/theme/switch.ts?source";
import { tokens } from "../examples/theme/tokens.js";
import tokensSource from "../examples/theme/tokens.ts?source";
import { type Page, stateless, view } from "../gallery/page.js";

export const page: Page = {
  description: "Every component draws with the tokens of one theme, which follows the system until you set another.",
  examples: [
    { title: "Built-in themes", source: builtInThemesSource, build: stateless(builtInThemes) },
    {
      title: "Theme files",
      description: "Files in gpui-component's JSON format. A file with a mistake leaves the theme as it is.",
      source: themeFilesSource,
      build: view(ThemeFiles),
    },
    {
      title: "Tokens",
      description: "The main colours of the current theme, as cx.theme() gives them.",
      source: tokensSource,
      build: stateless(tokens),
    },
  ],
};
