import { scrollOffset } from "../scenes/content.js";

/** Where the pointer rests. */
const POINTER = { x: 600, y: 400 };
/** A page that has drawn nothing this long after a turn has skipped the frame. */
const PATIENCE_MILLISECONDS = 2000;

/** Scrolls a contender's page with real wheel events, sent through the DevTools protocol, one for each frame. */
export class Wheel {
  #turns = 0;

  /** `scroll` is `{ axis: "x" | "y", speed, travel }`, as for `scrollOffset`. */
  constructor(contender, scroll) {
    this.contender = contender;
    this.scroll = { start: 0, ...scroll };
  }

  /** Puts the page back at its start, with the pointer over it. */
  async rewind() {
    this.#turns = 0;
    await this.contender.call("rewind");
    await this.contender.tab.page.mouse.move(POINTER.x, POINTER.y);
    await this.contender.tab.settle();
  }

  /** As the driver's `run`. Throws unless the page has moved exactly as far as the wheel, with nothing left to load. */
  async run(minFrames, minMilliseconds = 0) {
    const { contender, scroll } = this;
    const requestsBefore = contender.tab.requests.length;
    await contender.session.send("Runtime.addBinding", { name: "reportWork" });
    await contender.call("startWheel");
    const end = performance.now() + minMilliseconds;
    let frames = 0;
    let worked = 0;
    for (; frames < minFrames || performance.now() < end; frames++) if (await this.#turn()) worked++;
    const offset = await contender.call("endWheel");
    const expected = scrollOffset(scroll, this.#turns);
    if (Math.abs(offset[scroll.axis] - expected) > 1) {
      throw new Error(`${contender.name} is at ${offset[scroll.axis]} px after ${expected} px of the wheel.`);
    }
    const [late] = contender.tab.requests.slice(requestsBefore);
    if (late) throw new Error(`${contender.name} fetched ${late} while scrolling, so it drew frames without it.`);
    return { frames, worked, offset };
  }

  /**
   * Sends one wheel event, and resolves to whether the page drew for it. Chromium holds the next event back until
   * that drawing is committed, so no two share a frame.
   */
  async #turn() {
    const { session } = this.contender;
    const before = scrollOffset(this.scroll, this.#turns);
    const delta = scrollOffset(this.scroll, ++this.#turns) - before;
    const [deltaX, deltaY] = this.scroll.axis === "x" ? [delta, 0] : [0, delta];
    let answer;
    const answered = new Promise((resolve) => {
      answer = resolve;
    });
    const onWork = () => answer(true);
    session.on("Runtime.bindingCalled", onWork);
    await session.send("Input.dispatchMouseEvent", { type: "mouseWheel", ...POINTER, deltaX, deltaY });
    const timer = setTimeout(answer, PATIENCE_MILLISECONDS, false);
    const hasWorked = await answered;
    clearTimeout(timer);
    session.off("Runtime.bindingCalled", onWork);
    return hasWorked;
  }
}
