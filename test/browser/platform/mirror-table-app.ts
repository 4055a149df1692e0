/** Runs in the page: a table whose cells name their row and the data's version, and a watch on its mirror. */
import { Column, DataTable, div, Input, InputState, mount, TableState, vFlex } from "gpui-canvas";

const COLUMNS = 10;

/** Returns a function that waits until no timer or frame is pending, so that the mirror has no work left. */
function watchTimers(): () => Promise<void> {
  const pending = new Set<unknown>();
  const [set, clear] = [setTimeout.bind(window), clearTimeout.bind(window)];
  Object.assign(window, {
    setTimeout(callback: () => void, delay: number) {
      const timer = set(() => pending.delete(timer) && callback(), delay);
      pending.add(timer);
      return timer;
    },
    clearTimeout(timer: number) {
      pending.delete(timer);
      clear(timer);
    },
  });
  return async () => {
    for (let quietFrames = 0; quietFrames < 2; quietFrames = pending.size > 0 ? 0 : quietFrames + 1)
      await new Promise(requestAnimationFrame);
  };
}

export default async function start(_toolkit: unknown, canvas: HTMLCanvasElement) {
  const rest = watchTimers();
  const data = { version: 0, firstRow: 0 };
  const delegate = {
    columnsCount: () => COLUMNS,
    rowsCount: () => 1_000_000,
    column: (colIx: number) => new Column(`c${colIx}`, `C${colIx}`).width(70),
    renderTd: (rowIx: number) => `${rowIx}:${data.version}`,
  };
  let tick!: () => void;
  await mount(canvas, (window, cx) => {
    const table = cx.new((cx) => new TableState(delegate, window, cx).cellSelectable());
    const field = cx.new((cx) => new InputState(window, cx));
    tick = () => {
      data.version++;
      table.update(cx, (_, cx) => cx.notify());
      field.update(cx, (state, cx) => state.setValue(String(data.version), window, cx));
    };
    const render = () =>
      vFlex()
        .child(div().h(560).child(new DataTable(table).ariaLabel("Data")))
        .child(new Input(field).ariaLabel("Version"));
    return cx.new(() => ({ render }));
  });

  const mirror = document.querySelector("[data-gpui-mirror]") ?? canvas.parentElement!;
  const rows = () =>
    [...mirror.querySelectorAll("[role=rowgroup] [role=row]")].map((row) => ({
      index: Number(row.ariaRowIndex) - 2,
      texts: [...row.querySelectorAll("[role=gridcell]")].map((cell) => cell.textContent),
    }));
  const watch = { slices: 0, mostChanges: 0, faults: [] as string[] };
  new MutationObserver((records) => {
    watch.slices++;
    watch.mostChanges = Math.max(watch.mostChanges, records.length);
    for (const [ix, { index, texts }] of rows().entries()) {
      const isOneRecord = texts.length === COLUMNS && new Set(texts).size === 1 && texts[0].startsWith(`${index}:`);
      if (!isOneRecord) watch.faults.push(`row ${index} holds ${texts}`);
      if (index <= rows()[ix - 1]?.index) watch.faults.push(`row ${index} is out of order`);
    }
  }).observe(mirror, { subtree: true, childList: true, attributes: true, characterData: true });

  // The clock moves by a frame's time with each frame, so that no result depends on the machine's speed.
  const realNow = performance.now.bind(performance);
  let skew = 0;
  async function run(frames: number, frameTime: number, step: () => void): Promise<void> {
    await rest();
    let now = realNow() + skew;
    performance.now = () => now;
    Object.assign(watch, { slices: 0, mostChanges: 0 });
    for (let frame = 0; frame < frames; frame++) {
      now += frameTime;
      step();
      await new Promise(requestAnimationFrame);
    }
    skew = now - realNow();
    performance.now = () => realNow() + skew;
  }

  const wheel = (): void => {
    data.firstRow += 40;
    canvas.dispatchEvent(new WheelEvent("wheel", { clientX: 99, clientY: 99, deltaY: 40 * 32, cancelable: true }));
  };
  return { data, watch, rows, rest, run, wheel, tick };
}
