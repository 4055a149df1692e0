import { ScrollStrategy, VirtualAxis } from "gpui-canvas";
import { expect, test } from "vitest";
import { Random } from "../support/random.js";

function expectLike(axis: VirtualAxis, sizes: readonly number[], random: Random): void {
  const starts = [0];
  for (const size of sizes) starts.push(starts[starts.length - 1] + size);
  const total = starts[sizes.length];
  expect([axis.count, axis.total]).toEqual([sizes.length, total]);
  expect(sizes.map((_, ix) => axis.offsetOf(ix))).toEqual(starts.slice(0, -1));
  for (let probe = 0; probe < 8 && total > 0; probe++) {
    const from = random.int(0, Math.ceil(total) - 1);
    const to = from + random.int(1, 300);
    const seen = sizes.flatMap((size, ix) => (size > 0 && starts[ix] < to && starts[ix + 1] > from ? [ix] : []));
    expect(axis.indexAt(from)).toBe(seen[0]);
    expect([...axis.range(from, to)].filter((ix) => sizes[ix] > 0)).toEqual(seen);
  }
}

test.each([1, 2, 3, 4, 5, 6])("agrees with a plain array through edits (seed %i)", (seed) => {
  const random = new Random(seed);
  const anySize = (): number => (random.chance(0.2) ? 0 : random.int(1, 240) / 4);
  const common = seed % 2 ? 24 : 0;
  const sizes = Array.from({ length: random.pick([128, 256, 700]) }, () => common || anySize());
  const axis = common ? VirtualAxis.uniform(sizes.length, common) : VirtualAxis.varied(sizes.length, (ix) => sizes[ix]);
  for (let step = 0; step < 40; step++) {
    expectLike(axis, sizes, random);
    const ix = random.int(0, sizes.length);
    if (ix < sizes.length && random.chance(0.6)) {
      sizes[ix] = anySize();
      axis.setSize(ix, sizes[ix]);
    } else {
      const [removed, inserted] = [random.int(0, 200), random.int(0, 200)];
      sizes.splice(ix, removed, ...new Array<number>(inserted).fill(common));
      axis.splice(ix, removed, inserted);
    }
  }
});

test("is exact at ten million items", () => {
  const axis = VirtualAxis.uniform(10_000_000, 31);
  expect(axis.offsetOf(9_999_999)).toBe(309_999_969);
  expect([axis.indexAt(309_999_968.5), axis.indexAt(309_999_969)]).toEqual([9_999_998, 9_999_999]);
  axis.setSize(5, 31.25);
  expect(axis.total).toBe(310_000_000.25);
});

test("gives the offset for each strategy, within the scrollable range", () => {
  const axis = VirtualAxis.uniform(100, 20);
  const at = (ix: number, strategy: ScrollStrategy, offset = 0): number => axis.offsetFor(ix, strategy, offset, 100);
  expect([at(50, "top"), at(50, "center"), at(50, "bottom")]).toEqual([1000, 960, 920]);
  expect([0, 950, 1500].map((offset) => at(50, ScrollStrategy.Nearest, offset))).toEqual([920, 950, 1000]);
  expect([at(-4, "bottom"), at(500, "top")]).toEqual([0, 1900]);
  expect(VirtualAxis.uniform(0, 20).offsetFor(3, "top", 0, 100)).toBe(0);
});

test("names the index of a bad size, and refuses a bad count", () => {
  for (const bad of [-1, Number.NaN, Infinity]) {
    expect(() => VirtualAxis.varied(9, (ix) => (ix === 7 ? bad : 1))).toThrow(/index 7/);
    expect(() => VirtualAxis.uniform(bad, 1)).toThrow(/number of items/);
  }
});
