// Installs what is missing and runs the tests. Arguments go to Vitest: `npm test -- test/browser`.
import { spawnSync } from "node:child_process";
import { ensurePackages } from "./lib/install.mjs";
import { fromRoot, root } from "./lib/paths.mjs";

ensurePackages(root);
// This needs the packages, so it cannot be imported any earlier.
const { ensureChromium } = await import("./lib/chromium.mjs");
const env = { ...process.env, CHROME_PATH: ensureChromium() };

const args = [fromRoot("node_modules/vitest/vitest.mjs"), "run", ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: root, env, stdio: "inherit" }).status ?? 1;
