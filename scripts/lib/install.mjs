// Runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Runs a command to its end on this terminal, and throws if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npm";
  const { status, signal, error } = spawnSync(command, args, { stdio: "inherit", shell, ...options });
  if (status === 0) return;
  throw new Error(`"${[command, ...args].join(" ")}" failed: ${error?.message ?? signal ?? `exit code ${status}`}`);
}

/**
 * Installs a folder's packages, unless all are there in the versions that its lock file names.
 * @param {string} folder
 */
export function ensurePackages(folder) {
  const readJson = (/** @type {string[]} */ ...path) => JSON.parse(readFileSync(join(folder, ...path), "utf8"));
  const isInstalled = ([path, { version, optional }]) =>
    path === "" ||
    optional ||
    (existsSync(join(folder, path, "package.json")) && readJson(path, "package.json").version === version);
  if (Object.entries(readJson("package-lock.json").packages).every(isInstalled)) return;

  console.log(`Installing the packages of ${readJson("package.json").name}...`);
  // No package needs its install script, and our own "prepare" would build a library that nobody asked for.
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], { cwd: folder });
}
