export const PROJECT_NAME = "tide-clock";

/** The files of a made-up project, by path. */
export const SAMPLE_FILES: Readonly<Record<string, string>> = {
  "README.md": `# Tide clock

Works out the next high water at three imaginary harbours.

## Things to try

- Press F1 for the command palette, which shows each command's keys.
- Edit a file and save it. Both are kept in this browser.
- Break config/harbours.json, and watch the Problems panel.
- Drag the edges between the panels, then reload the page.
- Right-click in the file tree to add, rename or delete a file.
`,
  "package.json": `{
  "name": "tide-clock",
  "version": "0.3.0",
  "private": true,
  "type": "module"
}
`,
  "config/harbours.json": `[
  { "name": "Blue Cove", "meanLevel": 2.4, "range": 3.1 },
  { "name": "Salt Shore", "meanLevel": 1.1, "range": 0.8 },
  { "name": "Pine Island", "meanLevel": 3.6, "range": 5.2 }
]
`,
  "docs/glossary.md": `# Glossary

**Ebb**: the hours in which the water falls.

**Flood**: the hours in which it rises.

**Range**: the difference in height between high and low water.
`,
  "docs/translations.md": `# "High water" on the dial

- Deutsch: Hochwasser
- Ελληνικά: πλημμυρίδα
- 日本語: 満潮
- 한국어: 만조
- العربية: المد
- हिन्दी: ज्वार
`,
  "src/forecast.ts": `import type { Harbour } from "./model/harbour.js";
import { HOUR, PERIOD } from "./model/units.js";

export interface Reading {
  readonly time: number;
  readonly height: number;
}

/** The height of the water, in metres. */
export function heightAt(harbour: Harbour, time: number): number {
  const phase = (2 * Math.PI * time) / PERIOD;
  // TODO: add the sun's pull, for spring and neap tides
  return harbour.meanLevel + (harbour.range / 2) * Math.cos(phase);
}

/** One reading for each of the coming hours. */
export function forecast(harbour: Harbour, from: number): Reading[] {
  return Array.from({ length: 24 }, (_, hour) => {
    const time = from + hour * HOUR;
    return { time, height: heightAt(harbour, time) };
  });
}

export function nextHighWater(from: number): number {
  return Math.ceil(from / PERIOD) * PERIOD;
}
`,
  "src/main.ts": `import harbours from "../config/harbours.json";
import { heightAt, nextHighWater } from "./forecast.js";
import { formatHeight } from "./view/format.js";

const time = nextHighWater(Date.now());

for (const harbour of harbours) {
  console.log(harbour.name, formatHeight(heightAt(harbour, time)));
}
`,
  "src/model/harbour.ts": `export interface Harbour {
  readonly name: string;
  /** Metres above the chart's zero. */
  readonly meanLevel: number;
  readonly range: number;
}
`,
  "src/model/units.ts": `export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** From one high water to the next. */
export const PERIOD = 12 * HOUR + 25 * MINUTE;
`,
  "src/view/dial.ts": `import { PERIOD } from "../model/units.js";

/** Where the hand points, in degrees from high water. */
export function handAngle(time: number): number {
  return ((time % PERIOD) / PERIOD) * 360;
}
`,
  "src/view/format.ts": `export function formatHeight(metres: number): string {
  // FIXME: use the reader's decimal separator
  return metres.toFixed(1) + " m";
}
`,
  "test/forecast.test.ts": `import assert from "assert";
import { test } from "./runner.js";
import { heightAt } from "../src/forecast.js";

test("the cycle starts at high water", () => {
  const harbour = { name: "Test Quay", meanLevel: 2, range: 2 };
  assert.equal(heightAt(harbour, 0), 3);
});
`,
};
