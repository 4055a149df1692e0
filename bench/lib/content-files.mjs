import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { FONTS, PICTURE_URLS } from "../scenes/content-table.js";
import { seededRandom } from "../scenes/words.js";

/** Coloured waves, different for each seed, at one of the sizes in which avatars are served. */
function picture(seed) {
  const random = seededRandom(Math.imul(seed + 1, 0x9e3779b1));
  const size = [40, 48, 64, 96][seed % 4];
  const waves = [0, 1, 2].map(() => ({ across: 16 * random() - 8, down: 16 * random() - 8, phase: 7 * random() }));
  const png = new PNG({ width: size, height: size });
  png.data.fill(255);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      for (const [channel, { across, down, phase }] of waves.entries()) {
        png.data[(y * size + x) * 4 + channel] = 125 + 100 * Math.sin((across * x + down * y) / size + phase);
      }
    }
  }
  return PNG.sync.write(png);
}

/** The fonts and pictures of scenes/content-table.js, by URL. */
export function contentFiles() {
  return new Map([
    ...Object.values(FONTS).map(({ file }) => [`fonts/${file}`, readFileSync(fromRoot("bench/node_modules", file))]),
    ...PICTURE_URLS.map((url, index) => [url, picture(index)]),
  ]);
}
