import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout's folder. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * An absolute path inside the checkout.
 * @param {...string} parts
 */
export const fromRoot = (...parts) => join(root, ...parts);

/**
 * Every file below a folder, as sorted relative paths with forward slashes. None if there is no such folder.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(join(folder, entry.name)).map((file) => `${entry.name}/${file}`) : [entry.name],
    )
    .sort();
}

/**
 * Writes files, given by relative path, into a folder.
 * @param {string} folder
 * @param {Map<string, string | Uint8Array>} files
 */
export function writeFiles(folder, files) {
  for (const [path, contents] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
}
