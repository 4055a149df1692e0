import type { Size } from "../../../core/geometry.js";
import { measureCanvas } from "../canvas-box.js";
import { borrowStyle, Cleanup, viewOf } from "../dom.js";

/** Beyond these a canvas is drawn at a lower scale on any device, to bound its memory. */
const MAX_SIDE = 8192;
const MAX_AREA = 33_000_000;
/** A browser that is short of memory may shrink the smaller buffer too. */
const MAX_ATTEMPTS = 6;

/** Follows a canvas's CSS size and the pixel ratio. */
export class CanvasSize {
  size: Size = { width: 0, height: 0 };
  scale = 1;
  /** The drawing buffer and scale on a device that has room for them. */
  private wanted = { pixels: this.size, scale: 1 };
  private readonly naturalSize: Size;
  private readonly view: Window & typeof globalThis;
  private readonly ratioWatch = new Cleanup();
  private devicePixels: ResizeObserverSize | undefined;
  private hasFixedRatio = false;

  /** `onObserved` runs after layout and before paint, so a frame drawn in it leaves no blank moment. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly cleanup: Cleanup,
    private readonly onObserved: (changed: boolean) => void,
  ) {
    this.view = viewOf(canvas);
    // Where CSS leaves the size open, it would come from the drawing buffer, which comes from the size.
    const { width, height } = canvas;
    this.naturalSize = { width, height };
    borrowStyle(canvas, "contain", "size", cleanup);
    borrowStyle(canvas, "contain-intrinsic-size", `${width}px ${height}px`, cleanup);
    this.measure();

    const observers = (["content-box", "device-pixel-content-box"] as const).map((box) => {
      const observer = new this.view.ResizeObserver(([entry]) => {
        this.devicePixels = entry.devicePixelContentBoxSize?.[0];
        onObserved(this.measure());
      });
      if (box === "content-box" || "devicePixelContentBoxSize" in ResizeObserverEntry.prototype) {
        observer.observe(canvas, { box });
      }
      return observer;
    });
    this.watchRatio();
    cleanup.add(() => {
      for (const observer of observers) observer.disconnect();
      this.ratioWatch.run();
    });
  }

  /** Sets the highest scale whose drawing buffer fits the device. `allocate` returns the size that it could get. */
  fit(allocate: (pixels: Size) => Size): void {
    let { pixels, scale } = this.wanted;
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      this.scale = scale;
      const room = allocate(pixels);
      if (room.width >= pixels.width && room.height >= pixels.height) return;
      const { width, height } = this.size;
      scale = Math.min(Math.max(1, room.width) / width, Math.max(1, room.height) / height);
      pixels = { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
    }
  }

  private watchRatio(): void {
    this.ratioWatch.run();
    this.ratioWatch.listen(this.view.matchMedia(`(resolution: ${this.view.devicePixelRatio}dppx)`), "change", () => {
      this.watchRatio();
      this.onObserved(this.measure());
    });
  }

  /** The `width` and `height` attributes also give an aspect ratio. A detached canvas cannot tell if CSS has one. */
  private fixAspectRatio(): void {
    if (this.hasFixedRatio || !this.canvas.isConnected) return;
    this.hasFixedRatio = true;
    if (!getComputedStyle(this.canvas).aspectRatio.startsWith("auto")) return;
    const { width, height } = this.naturalSize;
    borrowStyle(this.canvas, "aspect-ratio", `auto ${width} / ${height}`, this.cleanup);
  }

  /** Returns whether anything changed, in which case {@link fit} is due. */
  private measure(): boolean {
    this.fixAspectRatio();
    const css = measureCanvas(this.canvas).size;
    const scale = Math.min(
      this.view.devicePixelRatio,
      MAX_SIDE / Math.max(css.width, css.height),
      Math.sqrt(MAX_AREA / (css.width * css.height)),
    );
    const toPixels = (length: number, reported = Number.NaN): [number, number] => {
      const rounded = Math.round(length * scale);
      // The browser knows how the box snaps to the screen, but under device emulation it reports the real screen's.
      const isSnapped = reported !== rounded && Math.abs(reported - length * scale) < 1;
      return isSnapped ? [reported / scale, reported] : [length, rounded];
    };
    const [width, pixelWidth] = toPixels(css.width, this.devicePixels?.inlineSize);
    const [height, pixelHeight] = toPixels(css.height, this.devicePixels?.blockSize);
    if (width === this.size.width && height === this.size.height && scale === this.wanted.scale) return false;
    this.size = { width, height };
    this.wanted = { pixels: { width: pixelWidth, height: pixelHeight }, scale };
    return true;
  }
}
