// Steps a page once per frame on the runner's behalf. See "Writing a page" in bench/README.md.

/** @typedef {{ step(frame: number): void, inspect?(): unknown }} Page */

/** @typedef {{ rewind(): void, offset(): { x: number, y: number } }} WheelPage A page that the runner's wheel scrolls. */

let hasWorked = false;

/** A page calls this wherever its library asks for content, which shows that the frame was not skipped. */
export function noteWork() {
  if (hasWorked) return;
  hasWorked = true;
  // The runner adds this function to a page that its wheel scrolls.
  globalThis.reportWork?.("");
}

/** Gives the DOM and 2D canvases the file of Inter that the toolkit uses. */
export async function loadInter() {
  const face = new FontFace("Inter", "url(assets/fonts/inter/latin.woff2)", { weight: "100 900" });
  document.fonts.add(await face.load());
}

/**
 * Adds a canvas that fills the page.
 * @param {HTMLElement} root
 */
export function addCanvas(root) {
  return root.appendChild(document.createElement("canvas"));
}

/** Resolves in a task after the next frame. A step taken there, as input is, can never share a frame with the next. */
function afterFrame(channel) {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    requestAnimationFrame(() => channel.port2.postMessage(0));
  });
}

/** Starts a page and offers it to the runner as `globalThis.driver`. */
export function drive(setUp, params) {
  const channel = new MessageChannel();
  let page;
  let frame = 0;
  const ready = (async () => {
    page = await setUp(document.getElementById("root"), params);
    await afterFrame(channel);
    return performance.now();
  })();

  function beginTurn() {
    hasWorked = false;
  }

  globalThis.driver = {
    ready: () => ready,
    inspect: () => page.inspect(),
    rewind: () => page.rewind(),
    startWheel() {
      // Until the first turn, nothing counts as an answer to it.
      hasWorked = true;
      // A native scroller may move, and be redrawn, before the page hears of the wheel.
      for (const type of ["wheel", "scroll"]) addEventListener(type, beginTurn, { capture: true, passive: true });
    },
    async endWheel() {
      await afterFrame(channel);
      await afterFrame(channel);
      return page.offset();
    },
    async show(number) {
      page.step(number);
      await afterFrame(channel);
    },
    async run(minFrames, minMilliseconds = 0) {
      const end = performance.now() + minMilliseconds;
      let frames = 0;
      let worked = 0;
      for (; frames < minFrames || performance.now() < end; frames++) {
        hasWorked = false;
        page.step(++frame);
        await afterFrame(channel);
        if (hasWorked) worked++;
      }
      // What a library puts off until after the last frame belongs to this round too.
      await afterFrame(channel);
      return { frames, worked };
    },
  };
}
