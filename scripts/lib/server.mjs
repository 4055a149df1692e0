import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, sep } from "node:path";

/** @typedef {Map<string, string | Uint8Array>} Files Contents by path, which has no leading slash. */
/** @typedef {(path: string) => Promise<string | Uint8Array | undefined>} Site Gives a path's content, if any. */

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".jpg": "image/jpeg",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/**
 * A site made of the files in a folder, and nothing outside it.
 * @param {string} folder
 * @returns {Site}
 */
export function folderSite(folder) {
  return async (path) => {
    const file = join(folder, path);
    return file.startsWith(join(folder, sep)) ? readFile(file).catch(() => undefined) : undefined;
  };
}

/**
 * Serves a site on loopback, by default on a free port. `base` is the path that it is served under.
 * @param {Site} site
 * @param {{ port?: number, base?: string, headers?: Record<string, string> }} [options]
 * @returns {Promise<{ url: string, close(): Promise<void> }>}
 */
export async function serve(site, { port = 0, base = "/", headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    /** @type {(status: number, body?: string | Uint8Array, type?: string) => void} */
    const answer = (status, body, type = "text/plain; charset=utf-8") => {
      response.writeHead(status, { "content-type": type, "cache-control": "no-store", ...headers }).end(body);
    };
    try {
      const path = decodeURIComponent((request.url ?? "/").replace(/\?.*/, "")).replace(/\/$/, "/index.html");
      const body = path.startsWith(base) ? await site(path.slice(base.length)) : undefined;
      if (body !== undefined) answer(200, body, MEDIA_TYPES[extname(path)] ?? "application/octet-stream");
      else if (path === "/favicon.ico") answer(204);
      else answer(404, "Not found");
    } catch (error) {
      answer(error instanceof URIError ? 400 : 500, String(error));
    }
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", () => resolve(null)));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${base}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
