import { color, type InputHighlighter, type InputState } from "gpui-canvas";
import { expect, test } from "vitest";
import { type Shown, showInput } from "./input-support.js";

const rows = (state: InputState): InputState => state.rows(4);
const GREEN = "#00ff00";

/** Whether anything but the background is painted in a stretch of a row. */
function hasInk({ t, at }: Shown, row: number, from: number, to: number, test = (_rgb: number[]) => true): boolean {
  const { data, width } = t.pixels();
  for (let y = at(0, row).y - 6; y < at(0, row).y + 6; y++) {
    for (let x = at(from).x; x < at(to).x; x++) {
      const rgb = [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
      if (rgb[0] < 200 && test(rgb)) return true;
    }
  }
  return false;
}

test("lines are numbered where they begin, and the text, caret and clicks make room", async () => {
  const text = `${"wrapped ".repeat(4)}\nb`;
  const shown = await showInput(text, { state: rows, input: (input) => input.lineNumbers() });
  const { t, at, caret, state } = shown;
  expect([0, 1, 2, 3].map((row) => hasInk(shown, row, 0, 24))).toEqual([true, false, true, false]);
  t.click(at(4, 2));
  expect(state.selection().start).toBe(text.length - 1);
  const left = caret()?.x ?? 0;
  expect(left).toBeGreaterThan(24);
  t.paste("\n".repeat(100));
  expect(caret()?.x).toBeGreaterThan(left);
  await expect(showInput("", { input: (input) => input.lineNumbers() })).rejects.toThrow("call multiLine()");
});

test("highlight colours ranges of each line, follows edits, and sees only what is near the view", async () => {
  const asked: string[] = [];
  let highlighter: InputHighlighter | undefined = (line) => {
    asked.push(line);
    return line.startsWith("#") ? [{ start: 0, end: line.length, color: color(GREEN) }] : [];
  };
  const shown = await showInput("plain\n# note", { state: rows, input: (input) => input.highlight(highlighter) });
  const { t } = shown;
  const green = (): boolean[] => [0, 1].map((row) => hasInk(shown, row, 0, 60, ([r, g]) => g > r + 100));
  expect(green()).toEqual([false, true]);
  t.press("secondary-home");
  t.type("#");
  expect(green()).toEqual([true, true]);
  t.paste("line\n".repeat(50_000));
  expect(asked.length).toBeLessThan(5000);
  t.press("secondary-z");
  highlighter = undefined;
  t.update();
  expect(green()).toEqual([false, false]);
  highlighter = () => [{ start: 0, end: 99, color: GREEN }];
  expect(() => t.update()).toThrow("highlight(): 0..99 is not a range");
});

test("highlightDocument recolours lines far from the edit that opens a block comment", async () => {
  const comments = (text: string) =>
    Array.from(text.matchAll(/\/\*.*?\*\//gs), ({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
      color: GREEN,
    }));
  const shown = await showInput(`${"line\n".repeat(3000)}last */\nafter`, {
    state: rows,
    input: (input) => input.highlightDocument(comments),
  });
  const { t } = shown;
  const green = (): boolean => hasInk(shown, 0, 0, 30, ([r, g]) => g > r + 100);
  t.press("secondary-end");
  expect(green()).toBe(false);
  t.press("secondary-home");
  t.type("/*");
  expect(green()).toBe(true);
  t.press("secondary-end");
  expect(green()).toBe(true);
  t.press("secondary-z");
  t.press("secondary-end");
  expect(green()).toBe(false);
});
