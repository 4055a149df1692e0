import { copyAssets } from "../assets.mjs";
import { fromRoot } from "./paths.mjs";

/** Where the wasm and the fonts are served and packed from. */
export const assetsFolder = fromRoot("dist/assets");

/** Brings `dist/assets/` up to date. */
export function ensureAssets() {
  return copyAssets(assetsFolder);
}
