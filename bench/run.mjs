// Runs the suites in bench/suites/. See README.md.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { ensurePackages } from "../scripts/lib/install.mjs";
import { filesUnder, fromRoot, root, writeFiles } from "../scripts/lib/paths.mjs";

const suiteNames = filesUnder(fromRoot("bench/suites")).flatMap((file) => /^(.+)\.mjs$/.exec(file)?.[1] ?? []);

function fail(message) {
  console.error(`${message}
Usage: npm run bench -- [suite[/scene]..] [--quick] [--rounds N] [--only a,b] [--profile contender]
Suites: ${suiteNames.join(", ")}`);
  process.exit(2);
}

function readArguments() {
  const text = { type: "string" };
  const options = { quick: { type: "boolean", default: false }, rounds: text, only: text, profile: text };
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    return fail(error.message);
  }
}

const { values, positionals } = readArguments();
const selections = (positionals.length > 0 ? positionals : suiteNames).map((name) => name.split("/"));
for (const [suite] of selections) if (!suiteNames.includes(suite)) fail(`There is no suite "${suite}".`);
if (values.rounds && !/^[1-9]\d*$/.test(values.rounds)) fail("--rounds must be a positive whole number.");
if (values.only && values.profile) fail("--profile already chooses one contender, so leave --only out.");

ensurePackages(root);
ensurePackages(fromRoot("bench"));
// These need the packages, so they cannot be imported any earlier.
const { ensureAssets } = await import("../scripts/lib/ensure-assets.mjs");
const { Bench } = await import("./lib/bench.mjs");
const { Report } = await import("./lib/report.mjs");
const { Stage } = await import("./lib/stage.mjs");

// A full round outlasts a second, so that it includes work that is done once a second, as our semantics mirror's is.
const pace = values.quick
  ? { warmUp: 10, rounds: 3, frames: 8, roundMilliseconds: 0, longRoundMilliseconds: 0 }
  : { warmUp: 60, rounds: 5, frames: 12, roundMilliseconds: 1100, longRoundMilliseconds: 6000 };
const settings = {
  ...pace,
  rounds: Number(values.rounds ?? pace.rounds),
  longRounds: Number(values.rounds ?? 1),
  quick: values.quick,
  only: (values.profile ?? values.only)?.split(","),
  profile: values.profile !== undefined,
  outputFolder: fromRoot(".cache/bench"),
};

await ensureAssets();
const stage = new Stage();
const started = Date.now();
const report = new Report();
try {
  const machine = `${await (await stage.browser()).version()}, software WebGL, ${cpus().length} × ${cpus()[0]?.model}`;
  report.line(`${machine}${values.quick ? ". A quick run: its figures are rough." : ""}`);
  for (const [suite, filter = ""] of selections) {
    const { scenes } = await import(`./suites/${suite}.mjs`);
    const chosen = scenes.filter(({ name }) => name.includes(filter));
    if (chosen.length === 0) report.problem(`"${filter}" is in none of: ${scenes.map(({ name }) => name).join(", ")}`);
    for (const scene of chosen) {
      report.scene(`${suite}/${scene.name}`, scene.title);
      const bench = new Bench(stage, settings, report, `${suite}-${scene.name}`);
      try {
        await scene.run(bench);
      } catch (error) {
        report.problem(error.message);
        await stage.keepOnly({});
      }
    }
  }
} finally {
  await stage.close();
}

report.finish(Date.now() - started);
writeFiles(settings.outputFolder, new Map([["report.txt", report.text()]]));
console.log(`The report and the screenshots are in ${settings.outputFolder}`);
process.exitCode = report.problems > 0 ? 1 : 0;
