import { PNG } from "pngjs";

/** Red, green, blue and alpha, from 0 to 255. */
export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** A decoded screenshot. Sizes and positions are in device pixels. */
export class Picture {
  readonly width: number;
  readonly height: number;
  /** Four bytes a pixel, row by row. */
  readonly data: Uint8Array;

  constructor(readonly png: Uint8Array) {
    const { width, height, data } = PNG.sync.read(Buffer.from(png));
    this.width = width;
    this.height = height;
    this.data = data;
  }

  pixel(x: number, y: number): Rgba {
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) {
      throw new RangeError(`(${x}, ${y}) is outside a picture of ${this.width} by ${this.height}`);
    }
    const start = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [...this.data.subarray(start, start + 4)] as Rgba;
  }

  /** How many pixels pass the test. */
  count(test: (pixel: Rgba, x: number, y: number) => boolean): number {
    let count = 0;
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) if (test(this.pixel(x, y), x, y)) count++;
    }
    return count;
  }

  /** How many pixels differ from the other picture's by more than `tolerance` in some channel. */
  differences(other: Picture, tolerance = 0): number {
    if (other.width !== this.width || other.height !== this.height) {
      throw new RangeError(`Cannot compare ${this.width} by ${this.height} with ${other.width} by ${other.height}`);
    }
    let count = 0;
    for (let start = 0; start < this.data.length; start += 4) {
      let index = start;
      while (index < start + 4 && Math.abs(this.data[index]! - other.data[index]!) <= tolerance) index++;
      if (index < start + 4) count++;
    }
    return count;
  }
}
