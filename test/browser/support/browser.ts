import type { Browser } from "puppeteer";
import { launchChromium } from "../../../scripts/lib/chromium.mjs";

let launched: Promise<Browser> | undefined;

/** What is still open, to be closed at the end of the test file. */
export const leftOpen = new Set<{ close(): Promise<void> }>();

/** The browser that the tests of one file share. Pages have `gc()`. */
export function sharedBrowser(): Promise<Browser> {
  launched ??= launchChromium(["--js-flags=--expose-gc"]);
  return launched;
}

/** Closes every page, server and browser of this test file. */
export async function closeBrowser(): Promise<void> {
  const browser = launched;
  launched = undefined;
  await Promise.allSettled([...leftOpen].map((each) => each.close()));
  await (await browser)?.close();
}
