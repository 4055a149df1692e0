import type { CanvasKit, CanvasKitInitOptions } from "canvaskit-wasm";
import * as canvasKitModule from "canvaskit-wasm";
import { loadYoga, type Yoga } from "yoga-layout/load";
import { defaultAssetUrl } from "./asset-url.js";

const ASSET_ADVICE =
  'Serve the files of "gpui-canvas/dist/assets/" from your site, and give their URL to mount() as "assetsUrl".';

/** What every app on the page shares: the wasm modules, and the first font by its URL. */
const sharedLoads = /* @__PURE__ */ new Map<string, Promise<unknown>>();

/** Runs `load` once for all who ask, and again after it has failed. */
function shared<T>(key: string, load: () => Promise<T>): Promise<T> {
  let loading = sharedLoads.get(key) as Promise<T> | undefined;
  if (!loading) {
    loading = load();
    sharedLoads.set(key, loading);
    loading.catch(() => sharedLoads.delete(key));
  }
  return loading;
}

/** Fetches a file. The error names the URL and the cause, followed by `advice`. */
export async function fetchBytes(url: string | URL, signal?: AbortSignal, advice = ""): Promise<ArrayBuffer> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const bytes = await response.arrayBuffer();
    // Development servers answer every unknown path with their index page.
    if (/^\s*(<!--.*?-->\s*)?<(!doctype html|html|head|body|script|meta)/is.test(startOf(bytes))) {
      throw new Error("the server answered with an HTML page");
    }
    return bytes;
  } catch (cause) {
    if (signal?.aborted) throw cause;
    throw new Error(`Could not load ${url}: ${messageOf(cause)}. ${advice}`.trim(), { cause });
  }
}

function startOf(bytes: ArrayBuffer): string {
  return new TextDecoder().decode(bytes.slice(0, 4096));
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The files that ship in the package. */
export class Assets {
  private readonly base: URL | undefined;

  constructor(assetsUrl: string | URL | undefined) {
    if (assetsUrl === undefined) return;
    this.base = new URL(assetsUrl, document.baseURI);
    if (!this.base.pathname.endsWith("/")) this.base.pathname += "/";
  }

  url(path: string): string {
    return (this.base ? new URL(path, this.base) : defaultAssetUrl(path)).href;
  }

  load(path: string): Promise<ArrayBuffer> {
    return fetchBytes(this.url(path), undefined, ASSET_ADVICE);
  }

  /** For a file that every app needs before its first frame. */
  loadShared(path: string): Promise<ArrayBuffer> {
    return shared(this.url(path), () => this.load(path));
  }

  canvasKit(): Promise<CanvasKit> {
    return shared("canvaskit", async () => {
      const path = "canvaskit.wasm";
      // The package is CommonJS with types written as a module, so bundlers disagree with them about "default".
      const init = canvasKitModule.default as unknown as (options: CanvasKitInitOptions) => Promise<CanvasKit>;
      try {
        return await init({ locateFile: () => this.url(path) });
      } catch (cause) {
        // CanvasKit fetches and streams the file itself, and does not say what was wrong with it.
        await this.load(path);
        throw new Error(
          `Could not start ${this.url(path)}: ${messageOf(cause)} The file must come from this version of the ` +
            "package, and a Content-Security-Policy must allow 'wasm-unsafe-eval' in script-src.",
          { cause },
        );
      }
    });
  }

  yoga(): Promise<Yoga> {
    return shared("yoga", loadYoga);
  }
}
