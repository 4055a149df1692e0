// Changes text for thousands of frames, and counts what stays alive without asking the toolkit.
import { type Div, div } from "gpui-canvas";
import { word } from "../../scenes/content.js";
import { noteWork, type Page } from "../driver.js";
import { watchWasm } from "../wasm-watch.js";
import { cards } from "./cards.js";
import { mountView } from "./mount-view.js";

/** Frames as fast as they can be drawn: at the screen's rate, 10,000 would take three minutes. */
function unpaceFrames(): void {
  const waiting = new Map<number, FrameRequestCallback>();
  const { port1, port2 } = new MessageChannel();
  let lastId = 0;
  port1.onmessage = ({ data: id }) => {
    waiting.get(id)?.(performance.now());
    waiting.delete(id);
  };
  window.cancelAnimationFrame = (id) => void waiting.delete(id);
  window.requestAnimationFrame = (callback) => {
    waiting.set(++lastId, callback);
    port2.postMessage(lastId);
    return lastId;
  };
}

export default async function setUp(root: HTMLElement): Promise<Page> {
  const inspect = watchWasm();
  unpaceFrames();
  let shown = 0;
  const notify = await mountView(root, {
    render() {
      noteWork();
      // Rows come and go, and the last text wraps, so layout nodes and paragraphs are made and freed too.
      return cards(shown, shown % 2 === 0 ? [0, 1] : [0], [0, 1]).child(wrapped(shown));
    },
  });
  return {
    inspect,
    step(frame) {
      shown = frame;
      notify();
    },
  };
}

function wrapped(frame: number): Div {
  return div()
    .w(120)
    .whitespaceNormal()
    .child(`${word(frame)} — “café” no. ${frame}, long enough to wrap`);
}
