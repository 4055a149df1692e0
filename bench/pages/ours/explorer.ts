import { mount } from "gpui-canvas";
import { Explorer } from "../../../demos/apps/explorer/explorer.js";
import { sampleFile } from "../../../demos/apps/explorer/sample.js";
import { inWorker } from "../../../demos/apps/explorer/work/connect.js";
import type { CallName, Connect } from "../../../demos/apps/explorer/work/protocol.js";
import { addCanvas, type Page } from "../driver.js";

/** When the user last did something, and when the frame after each kind of the worker's latest result was drawn. */
const times: Partial<Record<CallName | "input", number>> = {};

const timed: Connect = (onReply, onCrash) => {
  const names = new Map<number, CallName>();
  const connection = inWorker(new URL("explorer.worker.js", location.href))((reply) => {
    onReply(reply);
    if (reply.type !== "done") return;
    const note = (): unknown => Object.assign(times, { [names.get(reply.id) as CallName]: performance.now() });
    requestAnimationFrame(() => setTimeout(note));
  }, onCrash);
  return {
    close: connection.close,
    send(request) {
      names.set(request.id, request.name);
      connection.send(request);
    },
  };
};

/** The gallery's explorer, which the suite works with real input. It mounts at the first step, once its worker is served. */
export default async function setUp(root: HTMLElement): Promise<Page> {
  for (const type of ["keydown", "pointerup", "input"]) {
    addEventListener(type, ({ timeStamp }) => Object.assign(times, { input: timeStamp }), { capture: true });
  }
  return {
    step: () =>
      mount(addCanvas(root), (window, cx) => cx.new<Explorer>((own) => new Explorer(sampleFile(), timed, window, own))),
    inspect: () => times,
  };
}
