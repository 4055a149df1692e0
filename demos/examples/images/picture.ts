/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly number[];

/** Blends from one colour to the other as `amount` goes from 0 to 1. */
export function mix(from: Rgb, to: Rgb, amount: number): Rgb {
  return from.map((channel, ix) => channel + (to[ix] - channel) * Math.max(0, Math.min(1, amount)));
}

/** The bytes of a BMP file, so that the gallery needs no picture files. `width` is a multiple of 4, and `y` runs up. */
export function bitmap(width: number, height: number, colorAt: (x: number, y: number) => Rgb): Uint8Array {
  const bytes = new Uint8Array(54 + width * height * 3);
  const header = new DataView(bytes.buffer);
  header.setUint16(0, 0x424d);
  for (const [at, value] of [
    [2, bytes.length],
    [10, 54],
    [14, 40],
    [18, width],
    [22, height],
    [26, 0x180001],
  ]) {
    header.setUint32(at, value, true);
  }
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) bytes.set(colorAt(x, y).toReversed(), 54 + (y * width + x) * 3);
  }
  return bytes;
}

/** A sunset over hills. */
export function sunset(): Uint8Array {
  return bitmap(240, 120, (x, y) => {
    let color = mix([253, 186, 116], [99, 102, 241], (y - 30) / 90);
    color = mix(color, [255, 247, 214], 20 - Math.hypot(x - 140, y - 58));
    color = mix(color, [91, 60, 140], 42 + Math.sin(x / 26) * 10 - y);
    return mix(color, [42, 32, 84], 22 + Math.cos(x / 37 + 1) * 12 - y);
  });
}
