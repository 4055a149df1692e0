import type { Entity } from "gpui-canvas";
import { Explorer } from "../apps/explorer/explorer.js";
import { sampleFile } from "../apps/explorer/sample.js";
import { inThisThread, inWorker } from "../apps/explorer/work/connect.js";
import type { Page } from "../gallery/page.js";

/** An explorer that was left with unsaved edits, which waits for the user to come back. */
class Unfinished {
  constructor(readonly explorer: Entity<Explorer> | undefined) {}
}

export const page: Page = {
  description: "Open a CSV file, then filter, sort, edit, copy and save it.",
  application(window, cx) {
    const create = (): Entity<Explorer> =>
      cx.app.new<Explorer>((own) => {
        if (typeof Worker === "undefined") return new Explorer(sampleFile(), inThisThread, window, own);
        const explorer = new Explorer(
          sampleFile(),
          inWorker(new URL("explorer.worker.js", import.meta.url)),
          window,
          own,
        );
        const warn = (event: Event): unknown => explorer.hasUnsavedEdits() && event.preventDefault();
        addEventListener("beforeunload", warn);
        own.onRelease(() => removeEventListener("beforeunload", warn));
        return explorer;
      });
    const explorer = cx.tryGlobal(Unfinished)?.explorer ?? create();
    explorer.read(cx).takeFocus();
    cx.onRelease((_page, app) => {
      const waits = !explorer.released && explorer.read(app).hasUnsavedEdits();
      app.setGlobal(new Unfinished(waits ? explorer : undefined));
      if (!waits) explorer.release();
    });
    return cx.new(() => ({ render: () => explorer }));
  },
};
