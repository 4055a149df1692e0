import { writeFiles } from "../../scripts/lib/paths.mjs";
import { phaseTimes, selfTimes } from "./profile.mjs";
import { median, summary } from "./report.mjs";

/** The items, starting one further along in each round, so that none always follows the same neighbour. */
const rotated = (items, round) => items.map((_, index) => items[(index + round) % items.length]);

/** How many of the worst frames are reported. */
const WORST_FRAMES = 5;

/**
 * What a scene measures with. `specs` are `{ page, params?, viewport?, alias?, files?, wheel? }` by contender name.
 * `files` are served beside the page, and `wheel` is the `scroll` of a `Wheel`.
 */
export class Bench {
  constructor(stage, settings, report, fileStem) {
    this.stage = stage;
    this.settings = settings;
    this.report = report;
    this.fileStem = fileStem;
  }

  /** Builds and loads the contenders that this run includes. One that fails is reported and left out. */
  async open(specs) {
    const { only, profile } = this.settings;
    await this.stage.keepOnly(specs);
    const opened = [];
    for (const [name, spec] of Object.entries(specs)) {
      if (only && !only.includes(name)) continue;
      try {
        opened.push(await this.stage.open(name, spec, { minify: !profile }));
      } catch (error) {
        this.report.problem(error.message);
      }
    }
    if (only && opened.length === 0) this.report.row("skipped", `it has only ${Object.keys(specs).join(", ")}`);
    return opened;
  }

  /**
   * Measures CPU time per frame in interleaved rounds. A long round also times each frame: for the contenders in
   * `worstFramesOf` the last round is long, and with `longRounds` all are, and there is one unless more are asked for.
   * Resolves to `{ contender, samples, worst?, picture, shownOffset? }` by name.
   */
  async frameCosts(specs, { longRounds = false, worstFramesOf = [] } = {}) {
    const { warmUp, frames, roundMilliseconds, longRoundMilliseconds, profile } = this.settings;
    const rounds = longRounds ? this.settings.longRounds : this.settings.rounds;
    const contenders = await this.open(specs);
    const warm = (contender) => contender.warmUp(warmUp, 2 * roundMilliseconds);
    if (profile || !longRounds) for (const contender of contenders) await warm(contender);
    if (profile) {
      for (const contender of contenders) await this.#printProfile(contender, 2 * this.settings.rounds * frames);
      return {};
    }

    const results = Object.fromEntries(
      contenders.map((contender) => [
        contender.name,
        { contender, samples: [], worstByRound: [], frames: 0, worked: 0 },
      ]),
    );
    for (let round = 0; round < rounds; round++) {
      for (const contender of rotated(contenders, round)) {
        const isLong = longRounds || (round === rounds - 1 && worstFramesOf.includes(contender.name));
        const measured = await (isLong
          ? contender.runTraced(frames, longRoundMilliseconds, () => warm(contender))
          : contender.run(frames, roundMilliseconds));
        const result = results[contender.name];
        if (isLong) result.worstByRound.push(measured.frameTimes.sort((a, b) => b - a).slice(0, WORST_FRAMES));
        result.samples.push(measured.milliseconds);
        result.frames += measured.frames;
        result.worked += measured.worked;
      }
    }
    for (const contender of contenders) {
      const result = results[contender.name];
      result.worst = result.worstByRound[0]?.map((_, rank) => median(result.worstByRound.map((times) => times[rank])));
      const worst = result.worst ? `   worst ${result.worst.map((time) => time.toFixed(1)).join(" ")}` : "";
      this.report.row(
        contender.name,
        `${summary(result.samples, "ms")}${worst}   new content in ${result.worked}/${result.frames} frames`,
      );
      if (result.worked < 0.9 * result.frames)
        this.report.problem(`${contender.name} skipped frames, so its cost is too low.`);
      result.shownOffset = await contender.showSharedFrame();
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
        results[contender.name].samples.push(await contender.load(await this.stage.browser()));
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

  /** Reports whether each of one contender's worst frames is no worse than the other's of the same rank. */
  worstFrames(results, name, baseline) {
    const [worst, limits] = [results[name]?.worst, results[baseline]?.worst];
    if (!worst || !limits) return;
    const ratio = Math.max(...worst.map((time, rank) => time / limits[rank]));
    this.report.target(`${name} / ${baseline}, worst frames`, ratio, { atMost: 1, unit: "×" });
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
}
