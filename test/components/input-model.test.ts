import type { InputState } from "gpui-canvas";
import { expect, test, vi } from "vitest";
import { Random } from "../support/random.js";
import { showInput } from "./input-support.js";

const PIECES = ["a", "b", " ", "\n", "e\u0301", "\u0301", "👍🏽", "👨‍👩‍👧", "🇫🇷", "🇩", "word "];
const segmenter = new Intl.Segmenter(undefined, { granularity: "grapheme" });

/** A plain string with two offsets. */
class Model {
  text = "";
  anchor = 0;
  head = 0;

  get range(): { start: number; end: number } {
    return { start: Math.min(this.anchor, this.head), end: Math.max(this.anchor, this.head) };
  }

  stops(): number[] {
    return [...Array.from(segmenter.segment(this.text), ({ index }) => index), this.text.length];
  }

  target(key: string): number {
    if (key === "left") return this.stops().findLast((stop) => stop < this.head) ?? 0;
    if (key === "right") return this.stops().find((stop) => stop > this.head) ?? this.text.length;
    return key === "ctrl-home" ? 0 : this.text.length;
  }

  move(key: string, extend: boolean): void {
    const { start, end } = this.range;
    const collapses = !extend && start < end && !key.startsWith("ctrl");
    this.head = collapses ? (key === "left" ? start : end) : this.target(key);
    if (!extend) this.anchor = this.head;
  }

  insert(text: string): void {
    const { start, end } = this.range;
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.anchor = this.head = this.stops().find((stop) => stop >= start + text.length) ?? 0;
  }

  remove(key: string): void {
    if (this.anchor === this.head) this.move(key, true);
    this.insert("");
  }
}

test.each([1, 2, 3])(
  "random editing agrees with a plain string, and undoes to its earlier texts (seed %i)",
  async (seed) => {
    const random = new Random(seed);
    const { t, state } = await showInput("", { state: (own) => own.rows(1), height: 60 });
    const model = new Model();
    const texts = [""];
    for (let step = 0; step < 150; step++) {
      const roll = random.float();
      const piece = random.pick(PIECES);
      if (roll < 0.45) {
        if (roll < 0.1) t.compose("k");
        if (roll < 0.35) t.insertText(piece);
        else t.paste(piece);
        model.insert(piece);
      } else if (roll < 0.6) {
        t.press(roll < 0.54 ? "backspace" : "delete");
        model.remove(roll < 0.54 ? "left" : "right");
      } else {
        const [key, extend] = [
          random.pick(["left", "left", "left", "right", "right", "ctrl-home", "ctrl-end"]),
          random.chance(0.3),
        ];
        t.press(extend ? `shift-${key}` : key);
        model.move(key, extend);
      }
      expect([step, state.value(), state.selection()]).toMatchObject([step, model.text, model.range]);
      texts.push(model.text);
    }
    let at = texts.length;
    for (let step = 0; step < 100; step++) {
      t.press("ctrl-z");
      at = texts.lastIndexOf(state.value(), at);
      expect(at).toBeGreaterThanOrEqual(0);
    }
    expect(state.value()).toBe("");
    for (let step = 0; step < 100; step++) t.press("ctrl-y");
    expect(state.value()).toBe(model.text);
  },
);

test("a long text that was edited shows as the same text does when it is set afresh", async () => {
  const random = new Random(7);
  const lines = (count: number): string =>
    Array.from({ length: count }, () => "word ".repeat(random.int(0, 12))).join("\n");
  const setup = { state: (own: InputState): InputState => own.rows(6) };
  const [edited, fresh] = [await showInput(lines(600), setup), await showInput("", setup)];
  for (let step = 0; step < 12; step++) {
    const start = random.int(0, edited.state.value().length);
    edited.t.update((_host, window, cx) => {
      edited.state.setSelection({ start, end: start + random.pick([0, 1, 50, 3000]) }, window, cx);
      edited.state.insert(lines(random.pick([0, 1, 2, 100])), window, cx);
    });
    fresh.t.update((_host, window, cx) => fresh.state.setValue(edited.state.value(), window, cx));
    const caret = edited.state.selection();
    for (const { t, state } of [edited, fresh]) {
      t.press("ctrl-home");
      t.update((_host, window, cx) => state.setSelection(caret, window, cx));
      t.press("home pagedown pagedown pageup");
    }
    expect(edited.state.selection()).toEqual(fresh.state.selection());
    expect(edited.caret()).toEqual(fresh.caret());
  }
});

test.each([
  ["one line", "some words ".repeat(100_000), false],
  ["one word", "x".repeat(1_000_000), false],
  ["one line of Hebrew", "שלום עולם ".repeat(100_000), false],
  ["one paragraph", "some words ".repeat(100_000), true],
  ["many lines", "a few words\n".repeat(90_000), true],
  ["empty lines", "\n".repeat(1_000_000), true],
])("of 1 MB in %s, only a little is shaped, and the caret stays in view", async (_name, text, several) => {
  const { t, state, caret } = await showInput("", { state: (own) => (several ? own.autoGrow(1, 5) : own) });
  const shape = vi.spyOn(t.window, "shapeText");
  const steps = [
    () => t.paste(text),
    ...["a", "ctrl-home", "b", "ctrl-right", "ctrl-end", "backspace"].map((key) => () => t.press(key)),
  ];
  for (const step of steps) {
    shape.mockClear();
    step();
    expect(shape.mock.calls.reduce((sum, [shaped]) => sum + shaped.length, 0)).toBeLessThan(40_000);
    expect(caret()).toBeDefined();
  }
  expect(state.value() === `b${text}`).toBe(true);
});
