// The long form of the random runs over the gallery: headless, or with --browser in Chromium, which also weighs memory.
import { parseArgs } from "node:util";
import { galleryPageNames } from "./lib/gallery.mjs";
import { run } from "./lib/install.mjs";
import { fromRoot } from "./lib/paths.mjs";

function fail(message) {
  console.error(`${message}\nUsage: npm run test:random -- [--browser] [--steps 300] [--seed 1] [--page <route>]...`);
  process.exit(2);
}

const { values } = parseArgs({
  options: {
    browser: { type: "boolean" },
    steps: { type: "string", default: "300" },
    seed: { type: "string", default: "1" },
    page: { type: "string", multiple: true, default: galleryPageNames() },
  },
});
for (const name of ["steps", "seed"]) {
  if (!/^[1-9]\d{0,5}$/.test(values[name])) fail(`--${name} must be a whole number from 1 to 999999.`);
}
for (const page of values.page) {
  if (!galleryPageNames().includes(page)) fail(`There is no page "${page}". Pages: ${galleryPageNames().join(", ")}`);
}

const file = values.browser ? "test/browser/gallery-random.test.ts" : "test/gallery/random.test.ts";
const env = { ...process.env, RANDOM_STEPS: values.steps, RANDOM_SEED: values.seed, RANDOM_PAGES: values.page.join() };
try {
  run(process.execPath, [fromRoot("scripts/test.mjs"), file, "--reporter=verbose"], { env });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
