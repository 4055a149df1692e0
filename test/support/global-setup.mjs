import { existsSync } from "node:fs";
export default async function setup() {
  if (!existsSync("scripts/assets.mjs")) return;
  const { copyAssets } = await import("../../scripts/assets.mjs");
  if (!existsSync("dist/assets")) await copyAssets("dist/assets");
}
