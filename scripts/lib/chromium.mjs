import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer";
import { run } from "./install.mjs";
import { fromRoot } from "./paths.mjs";

const isRoot = process.getuid?.() === 0;

const NO_BACKGROUND_NETWORKING = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-client-side-phishing-detection",
  "--disable-default-apps",
  "--disable-sync",
  "--disable-breakpad",
  "--disable-features=AutofillServerCommunication,NetworkTimeServiceQuerying,OptimizationHints,MediaRouter,Translate",
  "--metrics-recording-only",
  "--no-first-run",
  "--no-pings",
];

// WebGL2 without a GPU, and the same pixels on every machine.
const SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--force-color-profile=srgb"];

// Each window would otherwise load the address bar's popups in a process of their own, even when headless.
const NO_BROWSER_UI = "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup";

function usualPlaces() {
  const names = ["chromium", "chromium-browser", "google-chrome-stable", "google-chrome", "chrome"];
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const windowsFolders = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap((key) => process.env[key] ?? []);
  return [
    ...names.flatMap((name) => folders.map((folder) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...windowsFolders.map((folder) => join(folder, "Google/Chrome/Application/chrome.exe")),
    puppeteer.executablePath(),
  ];
}

function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
  return chosen || usualPlaces().find((path) => existsSync(path));
}

function installChromium() {
  if (isRoot && existsSync("/etc/debian_version")) {
    console.log("No Chrome or Chromium found. Installing Debian's chromium package...");
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    run("apt-get", ["update"], { env });
    run("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], { env });
  } else {
    console.log("No Chrome or Chromium found. Installing Chrome for Testing through puppeteer...");
    run("npm", ["exec", "--no", "--", "puppeteer", "browsers", "install", "chrome"], { cwd: fromRoot() });
  }
}

/** The path of `CHROME_PATH` or of an installed Chrome or Chromium. Installs one if there is none. */
export function ensureChromium() {
  const advice = "Install Chrome or Chromium, or set CHROME_PATH to one.";
  const found = findChromium();
  if (found) return found;
  try {
    installChromium();
  } catch (cause) {
    throw new Error(`Could not install a browser. ${advice}`, { cause });
  }
  const installed = findChromium();
  if (!installed) throw new Error(`The browser that was just installed cannot be found. ${advice}`);
  return installed;
}

/**
 * Starts headless Chromium. It is driven through a pipe, so it opens no port and ends with this process.
 * @param {string[]} [extraFlags]
 */
export function launchChromium(extraFlags = []) {
  return puppeteer.launch({
    executablePath: ensureChromium(),
    pipe: true,
    timeout: 120_000,
    // Chromium refuses to start its sandbox as root.
    args: [
      ...NO_BACKGROUND_NETWORKING,
      ...SOFTWARE_WEBGL,
      NO_BROWSER_UI,
      ...(isRoot ? ["--no-sandbox"] : []),
      ...extraFlags,
    ],
  });
}
