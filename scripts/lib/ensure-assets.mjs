import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesUnder, fromRoot } from "./paths.mjs";

/** Where the wasm and the fonts are served and packed from. */
export const assetsFolder = fromRoot("dist/assets");

const stampFile = fromRoot(".cache/assets.json");

function hashOfInputs() {
  const scripts = filesUnder(fromRoot("scripts/assets")).map((file) => `scripts/assets/${file}`);
  const hash = createHash("sha256");
  for (const file of ["package-lock.json", "scripts/assets.mjs", ...scripts]) hash.update(readFileSync(fromRoot(file)));
  return hash.digest("hex");
}

/** @param {string} hash */
function isCurrent(hash) {
  if (!existsSync(stampFile)) return false;
  const stamp = JSON.parse(readFileSync(stampFile, "utf8"));
  return stamp.hash === hash && stamp.files.join() === filesUnder(assetsFolder).join();
}

/** Brings `dist/assets/` up to date. Safe while another process reads it: each file is replaced in one step. */
export async function ensureAssets() {
  if (!existsSync(fromRoot("scripts/assets.mjs"))) return;
  const hash = hashOfInputs();
  if (isCurrent(hash)) return;

  mkdirSync(dirname(stampFile), { recursive: true });
  const staging = mkdtempSync(fromRoot(".cache/assets-"));
  try {
    const { copyAssets } = await import("../assets.mjs");
    const staged = join(staging, "assets");
    await copyAssets(staged);
    const files = filesUnder(staged);
    for (const file of files) {
      mkdirSync(dirname(join(assetsFolder, file)), { recursive: true });
      renameSync(join(staged, file), join(assetsFolder, file));
    }
    for (const file of filesUnder(assetsFolder)) {
      if (!files.includes(file)) rmSync(join(assetsFolder, file), { force: true });
    }
    writeFileSync(join(staging, "stamp"), JSON.stringify({ hash, files }));
    renameSync(join(staging, "stamp"), stampFile);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
