import type { ClipboardContent, SystemPreferences } from "../core/index.js";
import type { HeadlessPlatform } from "../platform/headless/platform.js";

const FRAME_MS = 16;
const MAX_SETTLE_ROUNDS = 10;

function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** The world outside an app under test. */
export class TestSystem {
  /** @internal */
  constructor(
    /** @internal */ readonly platform: HeadlessPlatform,
    private readonly unexpectedErrors: Error[],
  ) {}

  /** What is on the clipboard. */
  get clipboard(): ClipboardContent | undefined {
    return this.platform.clipboard;
  }

  set clipboard(content: ClipboardContent | undefined) {
    this.platform.clipboard = content;
  }

  /** What `openUrl` was given. */
  get openedUrls(): readonly string[] {
    return this.platform.openedUrls;
  }

  /** What `saveFile` was given. */
  get savedFiles(): readonly File[] {
    return this.platform.savedFiles;
  }

  /** Sets the answer to the next file chooser. */
  chooseFiles(files: readonly File[]): void {
    this.platform.filesToChoose = [...files];
  }

  /** Changes the colour scheme, reduced motion and so on. */
  setPreferences(changes: Partial<SystemPreferences>): void {
    this.platform.setPreferences(changes);
    this.draw();
  }

  /** Draws the frame that is due in each window, and throws an error that the app reported, unless `onError` took it. */
  draw(): void {
    for (const window of this.platform.windows) window.runFrame();
    const [error] = this.unexpectedErrors.splice(0);
    if (error) throw error;
  }

  /** Waits for tasks that need no time, and for fonts and pictures, then draws. */
  async settle(): Promise<void> {
    for (let round = 0; round < MAX_SETTLE_ROUNDS; round++) {
      this.draw();
      await nextTurn();
      await this.platform.loaded();
      await nextTurn();
      if (!this.framesDue()) break;
    }
    this.draw();
  }

  /** Moves the clock on, firing timers and drawing a frame every 16 ms while frames are asked for. */
  async advance(milliseconds: number): Promise<void> {
    const { clock } = this.platform;
    const end = clock.now() + milliseconds;
    await nextTurn();
    this.draw();
    for (let more = true; more; ) {
      const fired = clock.stepTo(this.framesDue() ? Math.min(end, clock.now() + FRAME_MS) : end);
      await nextTurn();
      this.draw();
      more = fired || clock.now() < end;
    }
    await this.settle();
  }

  private framesDue(): boolean {
    return [...this.platform.windows].some((window) => window.frameRequested);
  }
}
