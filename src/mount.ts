import { installExtensions } from "./components/extensions.js";
import { App, type BuildRoot, type Render } from "./core/index.js";
import { createWebPlatform } from "./platform/web/platform.js";

/** Options of {@link mount}. */
export interface MountOptions {
  /** Where the package's `dist/assets/` is served, for bundlers that do not follow `new URL(.., import.meta.url)`. */
  readonly assetsUrl?: string | URL;
  /** Gets what views, listeners and tasks throw, and failed fetches of fonts. By default they go to the console. */
  readonly onError?: (error: Error) => void;
  /** The text shown over the canvas while the engine loads, or `false` for nothing. */
  readonly placeholder?: string | false;
  /** `false` lays every frame out the general way and draws it with CanvasKit alone: slower, but safe on a bad GPU driver. */
  readonly fastPaths?: boolean;
}

/** Starts an app on `canvas`, showing the view that `build` returns. Resolves once the first frame is painted. */
export async function mount<V extends Render>(
  canvas: HTMLCanvasElement,
  build: BuildRoot<V>,
  options: MountOptions = {},
): Promise<App> {
  const { assetsUrl, placeholder, fastPaths, onError = (error): void => console.error(error) } = options;
  const report = (error: unknown): void => onError(error instanceof Error ? error : new Error(String(error)));
  installExtensions();
  const app = new App(await createWebPlatform(canvas, { assetsUrl, placeholder, fastPaths, onError: report }), onError);
  try {
    app.openWindow(canvas, build);
  } catch (error) {
    app.quit();
    throw error;
  }
  return app;
}
