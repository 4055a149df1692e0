import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { bundle } from "../../scripts/lib/bundle.mjs";
import { median, summary } from "../lib/report.mjs";
import { COLUMNS, ordersFile } from "../scenes/explorer.js";

const PATIENCE_MS = 120_000;
const counted = (count) => count.toLocaleString("en");

async function until(what, check) {
  for (const deadline = Date.now() + PATIENCE_MS; !(await check()); await sleep(100)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
  }
}

/** Works the explorer by mouse and keyboard, and reads it as a screen reader would. */
class User {
  constructor(page) {
    this.page = page;
  }

  async click(selector) {
    const { x, y, width, height } = await (await this.page.waitForSelector(selector)).boundingBox();
    await this.page.mouse.click(x + width / 2, y + height / 2);
  }

  async shortcut(key) {
    const modifier = process.platform === "darwin" ? "Meta" : "Control";
    await this.page.keyboard.down(modifier);
    await this.page.keyboard.press(key);
    await this.page.keyboard.up(modifier);
  }

  /** Waits for the text, which is in the first row if `inFirstRow`. */
  async sees(text, inFirstRow = false) {
    const selector = inFirstRow ? '[role=row][aria-rowindex="2"]' : "body";
    const find = (where, part) => document.querySelector(where)?.textContent.includes(part);
    await until(`“${text}” in ${selector}`, () => this.page.evaluate(find, selector, text));
  }
}

/** Each step ends with a result of the worker's `call`. What `check` expects is worked out here, apart from the app. */
function stepsFor({ bytes, orders }, folder) {
  const collator = new Intl.Collator("en", { numeric: true });
  const first = (compare) => orders.reduce((best, order) => (compare(order, best) < 0 ? order : best));
  const all = `${counted(orders.length)} rows`;
  const sort = (name, column, { address }) => ({
    name,
    call: "query",
    act: (user) => user.click(`[role=columnheader] ::-p-text(${column})`),
    check: (user) => user.sees(address, true),
  });
  const summarize = (name, column, distinct) => ({
    name,
    call: "summarize",
    act: (user) => user.click(`[role=row][aria-rowindex="2"] [aria-colindex="${COLUMNS.indexOf(column) + 1}"]`),
    check: (user) => user.sees(counted(new Set(orders.map(distinct)).size)),
  });
  const search = (name, text) => {
    const found = orders.filter((order) => Object.values(order).join("\n").toLowerCase().includes(text)).length;
    return {
      name,
      call: "query",
      async act(user) {
        await user.shortcut("f");
        await user.shortcut("a");
        await (text ? user.page.keyboard.sendCharacter(text) : user.page.keyboard.press("Backspace"));
      },
      check: (user) => user.sees(text ? `${counted(found)} of ${all}` : all),
    };
  };
  const download = (name, fileName, act, isRight) => ({
    name,
    call: "save",
    act,
    async check() {
      const path = join(folder, "downloads", fileName);
      await until(fileName, () => existsSync(path));
      if (!isRight(readFileSync(path))) throw new Error(`${fileName} was not saved as it should be.`);
      rmSync(path);
    },
  });
  const edited = Buffer.from(bytes.toString("latin1").replace(`${orders[0].id},`, "Z,"), "latin1");
  return [
    {
      name: "open",
      call: "open",
      async act(user) {
        const [chooser] = await Promise.all([
          user.page.waitForFileChooser(),
          user.click("[role=button]::-p-text(Open)"),
        ]);
        await chooser.accept([join(folder, "orders.csv")]);
      },
      check: (user) => user.sees(all),
    },
    summarize("summary of dates", "Date", ({ date }) => date),
    summarize("summary of distinct texts", "Order", ({ id }) => id),
    summarize("summary of numbers", "Total", ({ total }) => total),
    search("search, a rare text", "n-12345"),
    search("search, a common text", "fougère"),
    search("clear the search", ""),
    download(
      "save with an edit",
      "orders.csv",
      async (user) => {
        await user.click('[role=row][aria-rowindex="2"] [aria-colindex="1"]');
        await user.page.keyboard.type("Z\n");
        await user.shortcut("s");
      },
      (saved) => saved.equals(edited),
    ),
    sort(
      "sort dates",
      "Date",
      first((a, b) => collator.compare(a.date, b.date)),
    ),
    sort(
      "sort numbers",
      "Total",
      first((a, b) => a.total - b.total),
    ),
    sort(
      "sort a few texts",
      "Plant",
      first((a, b) => collator.compare(a.plant, b.plant)),
    ),
    sort(
      "sort distinct texts",
      "Address",
      first((a, b) => collator.compare(a.address, b.address)),
    ),
    sort(
      "reverse that sort",
      "Address",
      first((a, b) => collator.compare(b.address, a.address)),
    ),
    download(
      "export in that order",
      "orders-rows.csv",
      async (user) => {
        await user.click("[aria-label=More]");
        await user.click("[role=menuitem] ::-p-text(Export)");
      },
      (saved) => saved.length === edited.length && !saved.equals(edited),
    ),
  ];
}

/** The CPU time of the pages' processes, which includes their workers and is little changed by a busy machine. */
async function cpuSeconds(browser) {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  return processInfo.reduce((sum, { type, cpuTime }) => sum + (type === "renderer" ? cpuTime : 0), 0);
}

/** The seconds from a step's last input to the frame that shows its result, and the longest task that it caused. */
async function measure(contender, user, { name, call, act, check }) {
  const timesOnce = async (isDone) => {
    await until(name, async () => isDone(await contender.call("inspect")));
    return contender.call("inspect");
  };
  const browser = user.page.browser();
  let seconds;
  let cpu;
  const events = await contender.trace(async () => {
    const cpuBefore = await cpuSeconds(browser);
    await act(user);
    const times = await timesOnce((now) => now[call] > now.input);
    seconds = (times[call] - times.input) / 1000;
    cpu = (await cpuSeconds(browser)) - cpuBefore;
    // New rows are summarized, which belongs to this step and not to the next.
    if (call === "open" || call === "query") await timesOnce((now) => now.summarize >= now[call]);
    await check(user);
  });
  const tasks = events.filter((event) => event.name === "RunTask");
  const longest = (clock) => tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000;
  return { seconds, cpu, longest: longest("dur"), longestCpu: longest("tdur") };
}

const large = {
  name: "large",
  title: "the CSV explorer with a large file: each step's time, then its longest task on the main thread",
  async run(bench) {
    const { quick, rounds, profile } = bench.settings;
    if (profile) throw new Error("--profile samples frames, and this scene's work is in a worker.");
    const [contender] = await bench.open({ ours: { page: "ours/explorer.ts" } });
    if (!contender) return;
    const [worker] = (await bundle({ entryPoints: ["demos/apps/explorer/explorer.worker.ts"], minify: true })).values();
    contender.files.set("explorer.worker.js", worker);

    const folder = mkdtempSync(join(tmpdir(), "explorer-bench-"));
    try {
      const file = ordersFile(quick ? 10e6 : 100e6);
      writeFileSync(join(folder, "orders.csv"), file.bytes);
      const size = `${Math.round(file.bytes.length / 1e6)} MB`;
      bench.report.row("file", `${size}, ${counted(file.orders.length)} rows, ${COLUMNS.length} columns`);
      const steps = stepsFor(file, folder).map((step) => ({ ...step, samples: [] }));
      for (let round = 0; round < rounds; round++) {
        // A new page, in which nothing has been worked out or compiled yet.
        await contender.load(await bench.stage.browser());
        await contender.session.send("Page.setDownloadBehavior", {
          behavior: "allow",
          downloadPath: join(folder, "downloads"),
        });
        await contender.call("show", 1);
        const user = new User(contender.tab.page);
        await user.sees("Distinct");
        for (const step of steps) step.samples.push(await measure(contender, user, step));
      }
      await bench.screenshot(contender);
      for (const { name, samples } of steps) {
        const of = (key) => samples.map((sample) => sample[key]);
        const task = `${median(of("longest")).toFixed(0)} ms (${median(of("longestCpu")).toFixed(0)} ms of CPU)`;
        bench.report.row(
          name,
          `${summary(of("seconds"), "s")}, ${median(of("cpu")).toFixed(2)} s of CPU   longest task ${task}`,
        );
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};

export const scenes = [large];
