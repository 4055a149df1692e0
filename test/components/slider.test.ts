import {
  div,
  type Entity,
  Field,
  hFlex,
  type IntoElement,
  KeyBinding,
  type Point,
  Slider,
  SliderAction,
  SliderScale,
  SliderState,
  SliderValue,
} from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { mountApp } from "../support/app.js";
import { Random } from "../support/random.js";

interface Shown {
  readonly t: TestWindow<unknown>;
  readonly state: Entity<SliderState>;
  readonly events: string[];
  value(): number | number[];
  /** The value after each of the keys. */
  pressEach(keys: string): Array<number | number[]>;
}

/** The thumb's centre travels from x = 8 to x = 408. */
const at = (fraction: number): Point => ({ x: 8 + 400 * fraction, y: 12 });

async function open(given: SliderState, build = (slider: Slider): IntoElement => slider): Promise<Shown> {
  let state!: Entity<SliderState>;
  const events: string[] = [];
  const t = await mountApp((_window, cx) =>
    cx.new((cx) => {
      state = cx.new(() => given);
      cx.subscribe(state, (_view, _state, { type, value }) => events.push(`${type} ${value}`));
      return {
        render: (): IntoElement =>
          div()
            .w(416)
            .child(build(new Slider(state))),
      };
    }),
  );
  const value = (): number | number[] => given.value().toJSON();
  const pressEach = (keys: string): Array<number | number[]> =>
    keys.split(" ").map((key) => {
      t.press(key);
      return value();
    });
  return { t: t as TestWindow<unknown>, state, events, value, pressEach };
}

describe("values", () => {
  test("builder calls work in any order", () => {
    expect(new SliderState().value().start()).toBe(0);
    expect(new SliderState().defaultValue(250.5).min(200).step(0.5).max(300).value().start()).toBe(250.5);
    expect(new SliderState().scale(SliderScale.Logarithmic).defaultValue(10).min(1).value().end()).toBe(10);
    expect(new SliderState().defaultValue([500, -3]).value().toJSON()).toEqual([0, 100]);
  });

  test("numbers and pairs convert", () => {
    const [single, range] = [SliderValue.from(42), SliderValue.from([10, 90])];
    expect([single.isSingle(), single.start(), single.end()]).toEqual([true, 42, 42]);
    expect([range.isRange(), range.start(), range.end()]).toEqual([true, 10, 90]);
  });

  test.each<[() => SliderState, string]>([
    [() => new SliderState().min(10).max(5), "the minimum (10) is above the maximum (5)"],
    [() => new SliderState().step(0), "step must be above 0, got 0"],
    [() => new SliderState().step(-1), "got -1"],
    [() => new SliderState().min(Number.NaN), "min(): expected a finite number, got NaN"],
    [() => new SliderState().max(Number.POSITIVE_INFINITY), "max()"],
    [() => new SliderState().defaultValue([1, Number.NaN]), "got [1, NaN]"],
    [() => new SliderState().scale(SliderScale.Logarithmic), "logarithmic scale needs a minimum above 0, got 0"],
  ])("bad settings say which: %#", (build, message) => {
    expect(() => build().value()).toThrow(message);
  });

  test("a minimum equal to the maximum works", async () => {
    const { t, pressEach, events } = await open(new SliderState().min(5).max(5));
    t.drag(at(0), at(1));
    expect(pressEach("right pageup end home")).toEqual([5, 5, 5, 5]);
    expect(events).toEqual(["Release 5"]);
  });

  test("every step is visited once, without float noise, up to a maximum that is off the steps", async () => {
    const random = new Random(7);
    for (let round = 0; round < 8; round++) {
      const [first, stride, count] = [random.int(-300, 300), random.int(2, 35), random.int(1, 14)];
      const steps = [
        ...Array.from({ length: count }, (_, ix) => first + ix * stride),
        first + (count - 1) * stride + 1,
      ];
      const expected = steps.map((hundredths) => hundredths / 100);
      const { t, pressEach } = await open(
        new SliderState()
          .min(first / 100)
          .max(expected[count])
          .step(stride / 100),
      );
      t.press("tab");
      expect(pressEach(Array(count).fill("right").join(" "))).toEqual(expected.slice(1));
      expect(pressEach(Array(count).fill("left").join(" "))).toEqual(expected.slice(0, -1).reverse());
    }
  });

  test("the logarithmic formula applies before snapping", async () => {
    for (const [step, expected] of [
      [0.01, [5.62, 31.62, 177.83, 1000]],
      [1, [6, 32, 178, 1000]],
    ] as const) {
      const { t, value, pressEach } = await open(
        new SliderState().min(1).max(1000).step(step).scale(SliderScale.Logarithmic),
      );
      for (const [ix, wanted] of expected.entries()) {
        t.click(at((ix + 1) / 4));
        expect(value()).toBe(wanted);
      }
      expect(pressEach("pagedown")[0]).toBeCloseTo(501, 0);
    }
  });

  test("setValue snaps, shows, and emits nothing", async () => {
    const { t, state, events } = await open(new SliderState().step(5));
    state.update(t.app, (state, cx) => state.setValue([12, 900], t.window, cx));
    expect(t.allByRole("slider").map(({ states }) => states.valueNow)).toEqual([10, 100]);
    expect(events).toEqual([]);
  });
});

describe("pointer", () => {
  test("Change fires only for another value, and Release once, also outside the slider", async () => {
    const { t, events } = await open(new SliderState().step(10).defaultValue(50));
    t.mouseDown(at(0.2));
    for (const fraction of [0.21, 0.22, 0.4, 1.5]) t.mouseMove({ ...at(fraction), y: 300 });
    t.mouseUp();
    expect(events).toEqual(["Change 20", "Change 40", "Change 100", "Release 100"]);
    expect(t.getByRole("slider")).toMatchObject({ focused: true, bounds: { x: 400, width: 16 } });
  });

  test("a thumb does not jump to the pointer, and Escape takes a drag back", async () => {
    const { t, value, events } = await open(new SliderState().defaultValue(50));
    t.mouseDown(at(0.515));
    expect(value()).toBe(50);
    t.mouseMove(at(0.615));
    t.press("escape");
    expect(events).toEqual(["Change 60", "Change 50"]);
  });

  test("the nearer thumb moves; thumbs meet, do not cross, and part either way", async () => {
    const { t, value } = await open(new SliderState().defaultValue([20, 80]));
    t.click(at(0.6));
    t.click(at(0.3));
    expect(value()).toEqual([30, 60]);
    t.drag(at(0.3), at(0.9));
    expect(value()).toEqual([60, 60]);
    t.drag(at(0.6), at(1));
    expect([value(), t.focused()?.name]).toEqual([[60, 100], "Maximum"]);
    t.drag(at(0.6), at(1));
    t.drag(at(1), at(0.5));
    expect([value(), t.focused()?.name]).toEqual([[50, 100], "Minimum"]);
  });

  test("a vertical slider counts from the bottom, and follows a finger", async () => {
    const { t, value } = await open(new SliderState(), (slider) => slider.vertical().h(216));
    expect(t.getByRole("slider")).toMatchObject({ states: { orientation: "vertical" }, bounds: { x: 4, y: 200 } });
    t.touch("down", t.getByRole("slider"));
    t.touch("move", { x: 12, y: 58 });
    t.touch("up");
    expect([value(), t.getByRole("slider").bounds.y]).toEqual([75, 50]);
  });

  test("a disabled slider takes no input by any route", async () => {
    const { t, value, events } = await open(new SliderState().defaultValue(50), (slider) => slider.disabled(true));
    t.press("tab");
    expect(t.focused()).toBeUndefined();
    t.drag(at(0.5), at(1));
    t.assist(t.getByRole("slider", { disabled: true }), "focus");
    t.press("right");
    t.assist(t.getByRole("slider"), { value: "3" });
    expect([value(), events]).toEqual([50, []]);
  });
});

describe("keyboard and screen readers", () => {
  test("all keys, which can be rebound", async () => {
    const { t, pressEach, events } = await open(new SliderState().max(200).step(2).defaultValue(50));
    t.app.bindKeys([new KeyBinding("l", new SliderAction.Increase(), "Slider")]);
    t.press("tab");
    expect(pressEach("right up left down pageup pagedown l home left end")).toEqual([
      52, 54, 52, 50, 70, 50, 52, 0, 0, 200,
    ]);
    expect(events.slice(-4)).toEqual(["Change 0", "Release 0", "Change 200", "Release 200"]);
  });

  test("each thumb has its own name, focus and limits", async () => {
    const { t, pressEach } = await open(new SliderState().defaultValue([20, 80]), (slider) =>
      slider.ariaLabel("Price").valueText((price) => `$${price}`),
    );
    t.press("tab");
    expect(t.focused()).toMatchObject({ name: "Price minimum", states: { valueMax: 80, valueText: "$20" } });
    t.press("tab");
    expect(t.focused()).toMatchObject({ name: "Price maximum", states: { valueMin: 20, valueNow: 80 } });
    expect(pressEach("home shift-tab left").at(-1)).toEqual([19, 20]);
  });

  test("an assistive tool sets the value, even by less than a step", async () => {
    const { t, value } = await open(new SliderState().step(10));
    const results = ["42", "41", "nonsense", "1e9"].map((text) => {
      t.assist(t.getByRole("slider"), { value: text });
      return value();
    });
    expect(results).toEqual([40, 50, 50, 100]);
  });

  test("a field's label, description and error land on the thumbs", async () => {
    const { t } = await open(new SliderState().defaultValue([1, 2]), (slider) =>
      new Field("price").label("Price").error("Too low").child(slider),
    );
    expect(t.allByRole("slider")).toMatchObject([
      { name: "Price", description: "Too low", states: { invalid: true, valueText: "1, minimum" } },
      { name: "Price", description: "Too low", states: { invalid: true, valueText: "2, maximum" } },
    ]);
  });
});

describe("style", () => {
  test("bg colours the track, textColor the thumb, and rounded shapes it", async () => {
    const { t } = await open(new SliderState().defaultValue(50), (slider) =>
      slider.bg("#ff0000").textColor("#00ff00").rounded(0),
    );
    expect([t.pixel(50, 12), t.pixel(208, 12), t.pixel(200, 4), t.pixel(50, 1), t.pixel(350, 12)]).toEqual([
      "#ff0000",
      "#00ff00",
      "#ff0000",
      "#ffffff",
      "#ffcccc",
    ]);
  });

  test("flex1 takes what is left of a row", async () => {
    const { t } = await open(new SliderState().defaultValue(100), (slider) =>
      hFlex().child(div().w(50)).child(slider.flex1()).child(div().w(66)),
    );
    expect(t.getByRole("slider").bounds.x).toBe(334);
  });
});

test("a slider that goes during a drag keeps the value that it had", async () => {
  let shown = true;
  const { t, value } = await open(new SliderState(), (slider) => shown && slider);
  t.mouseDown(at(0.25));
  shown = false;
  t.update();
  t.mouseMove(at(0.75));
  t.mouseUp();
  expect(value()).toBe(25);
});
