import type { Bounds } from "gpui-canvas";
import { mountTest, type TestElement, type TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { Random } from "../support/random.js";
import { type BuildPage, loadPage, PageHost } from "./headless-gallery.js";
import { randomStep, type Step, seedOf, settings } from "./random-steps.js";

type Host = TestWindow<PageHost>;

/** A step, and the milliseconds that pass after it. */
type TimedStep = Step & { readonly wait?: number };

const SIZE = { width: 800, height: 600 };
const STEPS = settings.steps ?? 40;
/** Each look at the board walks its 2,000 cards, so the quick run takes fewer steps there. */
const BOARD_STEPS = settings.steps ?? 9;
/** A long run is made of visits, so that a failure has a short history and pages are left in many states. */
const STEPS_PER_VISIT = 150;
/** The root view's boxes, and the layers for dialogs and notifications, which stay once they were needed. */
const EMPTY_WINDOW_NODES = 6;
const SHRINK_TRIES = settings.steps ? 60 : 0;

function perform(t: Host, step: Step): void {
  switch (step.type) {
    case "click":
      if (step.count === 1) t.click(step.at, { button: step.button, modifiers: step.modifier });
      else t.doubleClick(step.at, { button: step.button, modifiers: step.modifier, count: step.count });
      break;
    case "move":
      t.mouseMove(step.at);
      break;
    case "drag":
      t.mouseDown(step.at);
      t.mouseMove({ x: (step.at.x + step.to.x) / 2, y: (step.at.y + step.to.y) / 2 });
      t.mouseMove(step.to);
      if (step.release) t.mouseUp();
      break;
    case "wheel":
      t.wheel(step.at, step.delta);
      break;
    case "press":
      t.press(step.keys);
      break;
    case "text":
      if (!t.insertText(step.text)) t.paste(step.text);
      break;
    case "resize":
      t.resize(step.width, step.height, step.scale);
  }
}

/** Where the elements that have a role show. Fails if one has no proper place. */
function controlsOf(t: Host): Bounds[] {
  const found: Bounds[] = [];
  const visit = ({ role, name, bounds, visibleBounds, children }: TestElement): void => {
    if (!Object.values(bounds).every(Number.isFinite)) throw new Error(`The ${role} "${name}" has no finite bounds`);
    if (role && role !== "heading" && visibleBounds.width * visibleBounds.height > 0) found.push(visibleBounds);
    children.forEach(visit);
  };
  for (const role of ["main", "dialog", "alertdialog", "menu", "listbox"] as const) t.allByRole(role).forEach(visit);
  return found;
}

/** Opens the page in a new app, takes the steps, and leaves it. Returns what went wrong, if anything. */
async function visit(page: BuildPage, steps: (t: Host) => Iterable<TimedStep>): Promise<Error | undefined> {
  const t = await mountTest((_window, cx) => cx.new(() => new PageHost()), SIZE);
  try {
    t.update((host, window, cx) => host.show(page, window, cx));
    await t.settle();
    expect(t.warnings()).toEqual([]);
    for (const step of steps(t)) {
      perform(t, step);
      if (step.wait) await t.advance(step.wait);
    }
    // Whatever is open or held stays so, as when the user goes back in the browser's history.
    t.update((host, window, cx) => host.show(undefined, window, cx));
    t.mouseMove({ x: 5, y: 5 });
    t.mouseUp();
    await t.advance(3000);
    t.press("escape escape escape");
    t.update((_host, window, cx) => window.clearNotifications(cx));
    await t.advance(3000);
    const { timers, frameRequested, layoutNodes } = t.stats();
    expect({ timers, frameRequested, shown: t.text() }).toEqual({ timers: 0, frameRequested: false, shown: "" });
    expect(layoutNodes).toBeLessThanOrEqual(EMPTY_WINDOW_NODES);
    return undefined;
  } catch (error) {
    return error as Error;
  } finally {
    t.quit();
  }
}

/** Leaves out ever smaller runs of steps, for as long as the same error comes. */
async function shrink(page: BuildPage, steps: TimedStep[], error: Error): Promise<TimedStep[]> {
  let tries = SHRINK_TRIES;
  for (let length = Math.ceil(steps.length / 2); length > 0; length >>= 1) {
    for (let start = 0; start < steps.length && tries-- > 0; ) {
      const fewer = steps.toSpliced(start, length);
      if ((await visit(page, () => fewer))?.message === error.message) steps = fewer;
      else start += length;
    }
  }
  return steps;
}

test.each(settings.pages)(
  "%s survives random input, and comes to rest once it is left",
  async (name) => {
    const page = await loadPage(name);
    const random = new Random(seedOf(name));
    for (let left = name === "board" ? BOARD_STEPS : STEPS; left > 0; left -= STEPS_PER_VISIT) {
      const taken: TimedStep[] = [];
      const error = await visit(page, function* (t) {
        let controls: Bounds[] = [];
        while (taken.length < Math.min(left, STEPS_PER_VISIT)) {
          // Looking costs more than acting, and a click on where something has just been is worth trying too.
          if (taken.length % 3 === 0) controls = controlsOf(t);
          const wait = random.chance(0.25) ? random.pick([16, 16, 16, 50, 200, 700]) : undefined;
          taken.push({ ...randomStep(random, t.window.viewportSize(), controls), wait });
          yield taken.at(-1)!;
        }
      });
      if (!error) continue;
      const history = (await shrink(page, taken, error)).map((step) => JSON.stringify(step)).join("\n");
      throw new Error(`${error.message}\nWith seed ${settings.seed}, after these steps:\n${history}`, { cause: error });
    }
  },
  60_000 + STEPS * 2000,
);
