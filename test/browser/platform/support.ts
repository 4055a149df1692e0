import { type AppOptions, openModule, type TestPage } from "../harness.js";
import type { NodeSpec } from "./recording-host.js";

export type HostPage = TestPage<typeof import("./recording-host.js")>;

export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];

export function isColour(pixel: readonly number[], colour: readonly number[]): boolean {
  return pixel[0] === colour[0] && pixel[1] === colour[1] && pixel[2] === colour[2];
}

/** A canvas of 300 by 200 at 0, 40 between two fields, on a page that scrolls. */
export const PAGE = `<input id="before" aria-label="Before" style="display:block;height:40px;box-sizing:border-box"
  ><canvas style="display:block;width:300px;height:200px"></canvas><input id="after" aria-label="After"
  ><div style="height:2000px"></div>`;

/** Loads the recording host without starting it. */
export function openUnstarted(options: Omit<AppOptions, "data"> = {}): Promise<HostPage> {
  return openModule(new URL("./recording-host.ts", import.meta.url), {
    html: PAGE,
    width: 520,
    height: 300,
    ...options,
  });
}

export async function openHost(options: Omit<AppOptions, "data"> = {}): Promise<HostPage> {
  const page = await openUnstarted(options);
  await page.evaluate(async ({ start }) => void (await start()));
  return page;
}

/** Puts a shared page back as it was, with a new host that shows `nodes`. */
export async function restart(page: HostPage, nodes: NodeSpec[] = []): Promise<void> {
  await page.evaluate(async ({ host, start }, nodes) => {
    host.quit();
    (document.activeElement as HTMLElement).blur();
    scrollTo(0, 0);
    const fresh = await start();
    fresh.show(nodes);
    while (fresh.snapshots === 0) await new Promise((resolve) => setTimeout(resolve, 10));
    fresh.log.length = 0;
  }, nodes);
}

export function textField(id: number, label: string, state: Partial<NodeSpec["textField"]> = {}): NodeSpec {
  const caret = state.text?.length ?? 0;
  const field = { text: "", selection: { start: caret, end: caret, reversed: false }, ...state };
  return { id, role: "textbox", states: { label }, tabStop: true, at: [10, id * 10, 200, 30], textField: field };
}

/** The page's own id, or the label, of the element that has the DOM's focus. */
export function focusedName(page: TestPage<unknown>): Promise<string> {
  return page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.localName);
}
