import type { WindowHost } from "../../../core/host/platform.js";
import type { Cleanup } from "../dom.js";
import type { Mirror } from "../mirror/mirror.js";

/** What the parts that listen for a window's input share. */
export interface InputContext {
  readonly canvas: HTMLCanvasElement;
  readonly host: WindowHost;
  readonly mirror: Mirror;
  readonly isMac: boolean;
  /** Runs when the window closes. */
  readonly cleanup: Cleanup;
}
