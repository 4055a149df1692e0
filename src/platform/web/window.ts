import type { CanvasKit } from "canvaskit-wasm";
import type { Size } from "../../core/geometry.js";
import type { PlatformWindow, WindowHost } from "../../core/host/platform.js";
import type { CanvasLease } from "./canvas-lease.js";
import { borrowStyle, Cleanup, setAttribute, viewOf } from "./dom.js";
import { listenToKeyboard } from "./input/keyboard.js";
import { Locator } from "./input/locator.js";
import { listenToPointer } from "./input/pointer.js";
import { listenToClipboard, listenToFileDrags } from "./input/transfer.js";
import { listenToWheel } from "./input/wheel.js";
import { Mirror } from "./mirror/mirror.js";
import { CanvasRenderer } from "./surface/canvas-renderer.js";
import { CanvasSize } from "./surface/canvas-size.js";

/** A window on a canvas. It puts back everything that it changes on the canvas. */
export class WebWindow implements PlatformWindow {
  readonly renderer: CanvasRenderer;
  readonly view: Window;
  private readonly canvas: HTMLCanvasElement;
  private readonly canvasSize: CanvasSize;
  private readonly mirror: Mirror;
  /** Runs when the window closes. */
  readonly cleanup = new Cleanup();
  private frameRequest: number | undefined;
  private isOpen = true;

  constructor(
    ck: CanvasKit,
    lease: CanvasLease,
    private readonly host: WindowHost,
    isMac: boolean,
    fastPaths: boolean,
  ) {
    const { canvas } = lease;
    const { cleanup } = this;
    this.canvas = canvas;
    this.view = viewOf(canvas);
    lease.occupy();
    cleanup.add(() => lease.end());
    try {
      this.borrowCanvas();
      const locator = new Locator(canvas, cleanup);
      const isFramePending = (): boolean => this.frameRequest !== undefined;
      this.mirror = new Mirror(canvas, host, cleanup, isFramePending, (box) => locator.refresh(box));
      this.canvasSize = new CanvasSize(canvas, cleanup, (changed) => {
        this.mirror.place();
        if (changed) this.resize();
      });
      this.renderer = new CanvasRenderer(ck, canvas, this.mirror.element, fastPaths, () => this.resize());
      cleanup.add(() => this.renderer.dispose());
      this.fitSurface();
      const context = { canvas, host, mirror: this.mirror, locator, isMac, cleanup };
      for (const listen of [listenToPointer, listenToWheel, listenToKeyboard, listenToClipboard, listenToFileDrags]) {
        listen(context);
      }
    } catch (error) {
      cleanup.run();
      throw error;
    }
  }

  get size(): Size {
    return this.canvasSize.size;
  }

  get scale(): number {
    return this.canvasSize.scale;
  }

  requestFrame(): void {
    if (!this.isOpen) return;
    this.frameRequest ??= this.view.requestAnimationFrame(() => {
      this.frameRequest = undefined;
      this.drawFrame();
    });
  }

  setCursor(cursor: string): void {
    if (this.isOpen) this.canvas.style.cursor = cursor;
  }

  semanticsChanged(): void {
    this.mirror.changed();
  }

  focusChanged(requested: boolean): void {
    this.mirror.focus.follow(requested);
  }

  announce(message: string, politeness: "polite" | "assertive"): void {
    this.mirror.announcer.announce(message, politeness);
  }

  dispose(): void {
    this.isOpen = false;
    if (this.frameRequest !== undefined) this.view.cancelAnimationFrame(this.frameRequest);
    this.cleanup.run();
  }

  private drawFrame(): void {
    this.host.frame();
    this.mirror.frameDrawn();
  }

  private fitSurface(): void {
    this.canvasSize.fit((pixels) => this.renderer.resize(pixels));
  }

  /** Draws at once: waiting for the next frame would show an empty canvas in between. */
  private resize(): void {
    this.fitSurface();
    this.host.surfaceChanged();
    this.drawFrame();
  }

  private borrowCanvas(): void {
    const { canvas, cleanup } = this;
    const hadStyle = canvas.hasAttribute("style");
    cleanup.add(() => {
      if (!hadStyle && canvas.getAttribute("style") === "") canvas.removeAttribute("style");
    });
    for (const name of ["width", "height", "tabindex", "data-renderer"]) {
      const value = canvas.getAttribute(name);
      cleanup.add(() => setAttribute(canvas, name, value));
    }
    // Wipes the last frame, also where the size attributes need no restoring.
    cleanup.add(() => canvas.setAttribute("width", "1"));
    borrowStyle(canvas, "cursor", canvas.style.cursor, cleanup);
    borrowStyle(canvas, "outline-style", "none", cleanup);
    borrowStyle(canvas, "-webkit-tap-highlight-color", "transparent", cleanup);
  }
}
