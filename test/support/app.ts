import { mountTest, renderTest } from "gpui-canvas/testing";
import { onTestFinished } from "vitest";

/** `mountTest`, quitting the app when the test ends. */
export const mountApp: typeof mountTest = async (build, options) => quitAfterwards(await mountTest(build, options));

/** `renderTest`, quitting the app when the test ends. */
export const show: typeof renderTest = async (render, options) => quitAfterwards(await renderTest(render, options));

function quitAfterwards<T extends { quit(): void }>(window: T): T {
  onTestFinished(() => window.quit());
  return window;
}
