import type { WindowHost } from "../../../core/host/platform.js";
import type { Cleanup } from "../dom.js";
import type { Mirror } from "../mirror/mirror.js";
import type { Locator } from "./locator.js";

/** What the parts that listen for a window's input share. */
export interface InputContext {
  readonly canvas: HTMLCanvasElement;
  readonly host: WindowHost;
  readonly mirror: Mirror;
  readonly locator: Locator;
  readonly isMac: boolean;
  /** Runs when the window closes. */
  readonly cleanup: Cleanup;
}
