import type { Browser } from "puppeteer";
import { launchChromium } from "../../../scripts/lib/chromium.mjs";

const launched = new Map<string, Promise<Browser>>();

/** What is still open, to be closed at the end of the test file. */
export const leftOpen = new Set<{ close(): Promise<void> }>();

/** The browser that the tests of one file share, if they ask for the same flags. Pages have `gc()`. */
export function sharedBrowser(flags: readonly string[] = []): Promise<Browser> {
  const browser = launched.get(flags.join()) ?? launchChromium(["--js-flags=--expose-gc", ...flags]);
  launched.set(flags.join(), browser);
  return browser;
}

/** Closes every page, server and browser of this test file. */
export async function closeBrowser(): Promise<void> {
  const browsers = [...launched.values()];
  launched.clear();
  await Promise.allSettled([...leftOpen].map((each) => each.close()));
  for (const browser of browsers) await (await browser).close();
}
