import type { CanvasKit, CanvasKitInitOptions } from "canvaskit-wasm";
import * as canvasKitModule from "canvaskit-wasm";
import { loadYoga, type Yoga } from "yoga-layout/load";
import { HARFBUZZ_WASM, HarfBuzz } from "../skia/text/harfbuzz.js";
import { defaultAssetUrl } from "./asset-url.js";

const WASM_TYPE = "application/wasm";
const ASSET_ADVICE =
  ' Serve the files of "gpui-canvas/dist/assets/" from your site, and give their URL to mount() as "assetsUrl".';
const VERSION_ADVICE = " The file must be the one from this version of gpui-canvas.";
const POLICY_ADVICE = " A Content-Security-Policy must allow 'wasm-unsafe-eval' in script-src.";

/** What every app on the page shares: the wasm modules, and the first font by its URL. */
const sharedLoads = /* @__PURE__ */ new Map<string, Promise<unknown>>();

/** Runs `load` once for all who ask. If that fails, each of the others tries its own, which may have another URL. */
function shared<T>(key: string, load: () => Promise<T>): Promise<T> {
  const earlier = sharedLoads.get(key) as Promise<T> | undefined;
  if (earlier) return earlier.catch(() => shared(key, load));
  const loading = load();
  sharedLoads.set(key, loading);
  loading.catch(() => sharedLoads.delete(key));
  return loading;
}

/** Fetches a file. The error names the URL and the cause, followed by `advice`. */
export function fetchBytes(url: string | URL, signal?: AbortSignal, advice = ""): Promise<ArrayBuffer> {
  return fetch(url, { signal })
    .then(readFile)
    .catch((cause) => Promise.reject(signal?.aborted ? cause : loadError(url, cause, advice)));
}

async function readFile(response: Response): Promise<ArrayBuffer> {
  const bytes = await response.arrayBuffer();
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Development servers answer every unknown path with their index page.
  const start = new TextDecoder().decode(bytes.slice(0, 4096));
  if (/^\s*(<!--.*?-->\s*)?<(!doctype html|html|head|body|script|meta)/is.test(start)) {
    throw new Error("the server answered with an HTML page");
  }
  return bytes;
}

/** A response that can be compiled while it downloads, or after that where the server gives it the wrong type. */
async function fetchWasm(url: string): Promise<Response> {
  const response = await fetch(url);
  const isSound = response.ok && response.headers.get("content-type") === WASM_TYPE && (await startsLikeWasm(response));
  return isSound ? response : new Response(await readFile(response), { headers: { "content-type": WASM_TYPE } });
}

/** A server that picks the type by the URL's ending also gives it to its error pages. */
async function startsLikeWasm(response: Response): Promise<boolean> {
  const reader = response.clone().body?.getReader();
  const first = await reader?.read();
  reader?.cancel().catch(() => undefined);
  return first?.value?.[0] === 0;
}

function loadError(url: string | URL, cause: unknown, advice: string): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Error(`Could not load ${String(url).slice(0, 300)}: ${reason.replace(/\.$/, "")}.${advice}`, { cause });
}

/**
 * Neither library's loader takes its wasm as an argument: each reaches for the global `fetch`. They do so before they
 * first yield, so no other code sees the replacement.
 */
function startWithFetch<T>(replacement: (() => Promise<Response>) | undefined, start: () => T): T {
  const { fetch } = globalThis;
  Reflect.set(globalThis, "fetch", replacement);
  try {
    return start();
  } finally {
    Reflect.set(globalThis, "fetch", fetch);
  }
}

/** The files that ship in the package. */
export class Assets {
  private readonly base: URL | undefined;

  constructor(assetsUrl: string | URL | undefined) {
    if (assetsUrl === undefined) return;
    this.base = new URL(assetsUrl, document.baseURI);
    if (!this.base.pathname.endsWith("/")) this.base.pathname += "/";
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
      const url = this.url("canvaskit.wasm");
      // Left to itself, CanvasKit would not say why a download failed, and would leave an unhandled rejection.
      const response = await fetchWasm(url).catch((cause) => Promise.reject(loadError(url, cause, ASSET_ADVICE)));
      // The package is CommonJS with types written as a module, so TypeScript misreads its default export.
      const init = canvasKitModule.default as unknown as (options: CanvasKitInitOptions) => Promise<CanvasKit>;
      const start = (): Promise<CanvasKit> => init({ locateFile: () => url });
      return startWithFetch(async () => response, start).catch((cause) => {
        throw loadError(url, cause, VERSION_ADVICE);
      });
    });
  }

  /** A new instance, so that an app's fonts are freed with it. */
  async harfBuzz(): Promise<HarfBuzz> {
    const url = this.url(HARFBUZZ_WASM);
    const module = await shared("harfbuzz", async () => {
      const response = await fetchWasm(url).catch((cause) => Promise.reject(loadError(url, cause, ASSET_ADVICE)));
      return WebAssembly.compileStreaming(response).catch((cause) => {
        throw loadError(url, cause, String(cause).includes("Content") ? POLICY_ADVICE : VERSION_ADVICE);
      });
    });
    return HarfBuzz.create(module);
  }

  yoga(): Promise<Yoga> {
    // Without `fetch`, Yoga decodes its inline wasm. Fetching that data URL would violate a Content-Security-Policy.
    return shared("yoga", () =>
      startWithFetch(undefined, loadYoga).catch((cause) => {
        throw loadError("WebAssembly", cause, POLICY_ADVICE);
      }),
    );
  }

  url(path: string): string {
    return (this.base ? new URL(path, this.base) : defaultAssetUrl(path)).href;
  }
}
