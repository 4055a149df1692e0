const WIDTH = 240;
const HEIGHT = 120;

/** A sunset over hills as the bytes of a BMP file, so that the gallery needs no picture files. */
export function sunset(): Uint8Array {
  const bytes = new Uint8Array(54 + WIDTH * HEIGHT * 3);
  const header = new DataView(bytes.buffer);
  header.setUint16(0, 0x424d);
  for (const [at, value] of [
    [2, bytes.length],
    [10, 54],
    [14, 40],
    [18, WIDTH],
    [22, HEIGHT],
    [26, 0x180001],
  ]) {
    header.setUint32(at, value, true);
  }
  const mix = (from: number[], to: number[], amount: number): number[] =>
    from.map((channel, ix) => channel + (to[ix] - channel) * Math.max(0, Math.min(1, amount)));
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      let color = mix([253, 186, 116], [99, 102, 241], (y - 30) / 90);
      color = mix(color, [255, 247, 214], 20 - Math.hypot(x - 140, y - 58));
      color = mix(color, [91, 60, 140], 42 + Math.sin(x / 26) * 10 - y);
      color = mix(color, [42, 32, 84], 22 + Math.cos(x / 37 + 1) * 12 - y);
      bytes.set(color.reverse(), 54 + (y * WIDTH + x) * 3);
    }
  }
  return bytes;
}
