import { writeFiles } from "../../scripts/lib/paths.mjs";
import { Contender } from "./contender.mjs";
import { phaseTimes, selfTimes } from "./profile.mjs";
import { median, summary } from "./report.mjs";

/** The items, starting one further along in each round, so that none always follows the same neighbour. */
const rotated = (items, round) => items.map((_, index) => items[(index + round) % items.length]);

/** The frame that the screenshots of `frameCosts` show. */
export const SHOWN_FRAME = 777;

/** What a scene measures with. `specs` are `{ page, params?, viewport?, alias? }` by contender name. */
export class Bench {
  #contenders = [];

  constructor(browser, settings, report, fileStem) {
    this.browser = browser;
    this.settings = settings;
    this.report = report;
    this.fileStem = fileStem;
  }

  /** Builds and loads the contenders that this run includes. One that fails is reported and left out. */
  async open(specs) {
    const { only, profile } = this.settings;
    const opened = [];
    for (const [name, spec] of Object.entries(specs)) {
      if (only && !only.includes(name)) continue;
      try {
        const contender = await Contender.serve(name, spec, { minify: !profile });
        this.#contenders.push(contender);
        await contender.load(this.browser);
        await contender.tab.settle();
        opened.push(contender);
      } catch (error) {
        this.report.problem(error.message);
      }
    }
    if (only && opened.length === 0) this.report.row("skipped", `it has only ${Object.keys(specs).join(", ")}`);
    return opened;
  }

  /** Measures CPU time per frame in interleaved rounds. Resolves to `{ contender, samples, picture }` by name. */
  async frameCosts(specs) {
    const { warmUp, rounds, frames, roundMilliseconds, profile } = this.settings;
    const contenders = await this.open(specs);
    for (const contender of contenders) await contender.run(warmUp, 2 * roundMilliseconds);
    if (profile) {
      for (const contender of contenders) await this.#printProfile(contender, 2 * rounds * frames);
      return {};
    }

    const results = Object.fromEntries(
      contenders.map((contender) => [contender.name, { contender, samples: [], frames: 0, worked: 0 }]),
    );
    for (let round = 0; round < rounds; round++) {
      for (const contender of rotated(contenders, round)) {
        const measured = await contender.run(frames, roundMilliseconds);
        const result = results[contender.name];
        result.samples.push(measured.milliseconds);
        result.frames += measured.frames;
        result.worked += measured.worked;
      }
    }
    for (const contender of contenders) {
      const result = results[contender.name];
      this.report.row(
        contender.name,
        `${summary(result.samples, "ms")}   new content in ${result.worked}/${result.frames} frames`,
      );
      if (result.worked < 0.9 * result.frames)
        this.report.problem(`${contender.name} skipped frames, so its cost is too low.`);
      await contender.call("show", SHOWN_FRAME);
      result.picture = await this.screenshot(contender);
    }
    return results;
  }

  /** Measures the time to the first frame in interleaved loads with empty caches. Resolves to `{ samples }` by name. */
  async startUpTimes(specs) {
    const contenders = await this.open(specs);
    const results = Object.fromEntries(contenders.map(({ name }) => [name, { samples: [] }]));
    for (const contender of contenders) {
      await this.screenshot(contender);
      await contender.unload();
    }
    for (let round = 0; round < this.settings.rounds; round++) {
      for (const contender of rotated(contenders, round)) {
        results[contender.name].samples.push(await contender.load(this.browser));
        await contender.unload();
      }
    }
    for (const [name, { samples }] of Object.entries(results)) this.report.row(name, summary(samples, "ms"));
    return results;
  }

  /** Reports one contender's cost over another's, round by round, against `{ atMost, aim? }`, less that of `above`. */
  ratio(results, name, baseline, { above, ...limits }) {
    if (!results[name] || !results[baseline] || (above && !results[above])) return;
    const cost = (who, round) => results[who].samples[round] - (above ? results[above].samples[round] : 0);
    const ratios = results[name].samples.map((_, round) => cost(name, round) / cost(baseline, round));
    this.report.target(`${name} / ${baseline}${above ? `, above ${above}` : ""}`, median(ratios), {
      ...limits,
      shown: summary(ratios, "×"),
    });
  }

  /** Takes a contender's screenshot and saves it. */
  async screenshot(contender, suffix = "") {
    const picture = await contender.screenshot();
    this.#save(`${contender.name}${suffix}.png`, picture.png);
    return picture;
  }

  async #printProfile(contender, frames) {
    const profile = await contender.profile(frames);
    this.#save(`${contender.name}.cpuprofile`, JSON.stringify(profile));
    this.#save(`${contender.name}.js`, contender.files.get("stdin.js"));
    const script = `${this.fileStem}-${contender.name}.js`;
    this.#printTimes(
      `${contender.name}: functions by sampled wall time; lines are in ${script}`,
      selfTimes(profile),
      frames,
      30,
    );
    const events = await contender.trace(() => contender.run(frames));
    this.#printTimes(
      `${contender.name}: the browser's phases by CPU time, which explain "(program)"`,
      phaseTimes(events),
      frames,
      8,
    );
  }

  #printTimes(heading, times, frames, count) {
    const sorted = [...times].sort((a, b) => b[1] - a[1]);
    const total = sorted.reduce((sum, [, time]) => sum + time, 0);
    this.report.line(`  ${heading}`);
    for (const [label, time] of sorted.slice(0, count)) {
      const share = ((100 * time) / total).toFixed(1).padStart(5);
      this.report.line(`  ${(time / frames).toFixed(3).padStart(8)} ms a frame ${share}%  ${label}`);
    }
  }

  #save(name, contents) {
    writeFiles(this.settings.outputFolder, new Map([[`${this.fileStem}-${name}`, contents]]));
  }

  async close() {
    await Promise.all(this.#contenders.map((contender) => contender.close()));
  }
}
