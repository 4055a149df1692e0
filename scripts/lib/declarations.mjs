import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { entries } from "./entries.mjs";
import { writeDeclarations } from "./library.mjs";
import { fromRoot } from "./paths.mjs";

/**
 * Emits the package's declarations, as users get them, into a scratch folder that lasts as long as `use` runs.
 * @template Result
 * @param {(entries: Record<string, string>, folder: string) => Result} use Gets each entry point's file by its name.
 */
export function withDeclarations(use) {
  // Inside the checkout, so that the packages they import resolve.
  mkdirSync(fromRoot(".cache"), { recursive: true });
  const folder = mkdtempSync(fromRoot(".cache/types-"));
  try {
    writeDeclarations(folder);
    const files = entries.map(({ name, module }) => [name, join(folder, `${module}.d.ts`)]);
    return use(Object.fromEntries(files), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
