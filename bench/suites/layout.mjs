import { layoutShapes } from "../scenes/layout.js";

const GROWTH = 4;

/** Linear growth gives a ratio of 4, and quadratic growth one of 16. */
const growth = (shape, size) => ({
  name: shape.replace(" ", "-"),
  title: `a fresh tree of size ${size * GROWTH}, beside one of ${size}`,
  async run(bench) {
    const page = (size) => ({ page: "ours/layout.ts", params: { shape, size }, viewport: { width: 800, height: 100 } });
    const results = await bench.frameCosts({ large: page(size * GROWTH), small: page(size) }, { rounds: 2 });
    bench.ratio(results, "large", "small", { atMost: GROWTH * 1.5 });
  },
});

// Only the names are needed here; the page builds the trees.
const { deep, wide } = layoutShapes({});

export const scenes = [
  ...Object.keys(deep).map((shape) => growth(shape, 20)),
  ...Object.keys(wide).map((shape) => growth(shape, 1000)),
];
