import { confirm, div, type Entity, type IntoElement, NumberInput, NumberInputState } from "gpui-canvas";
import { expect, test } from "vitest";
import { mountApp } from "../support/app.js";
import { Random } from "../support/random.js";

async function showNumber(
  setUp = (state: NumberInputState): NumberInputState => state,
  locale = "en-US",
  dress = (input: NumberInput): NumberInput => input,
) {
  const changes: Array<number | undefined> = [];
  let entity!: Entity<NumberInputState>;
  const t = await mountApp(
    (window, cx) => {
      entity = cx.new<NumberInputState>((own) => setUp(new NumberInputState(window, own)));
      window.subscribe(entity, cx, (_entity, event) => event.type === "Change" && changes.push(event.value));
      return cx.new(() => ({
        render: (): IntoElement =>
          div()
            .p4()
            .child(dress(new NumberInput(entity))),
      }));
    },
    { locale, width: 240, height: 80 },
  );
  t.press("tab");
  const state = entity.read(t.app);
  const enter = (text: string): number | undefined => {
    t.assist(t.getByRole("spinbutton"), { value: text });
    return state.value();
  };
  return { t, state, changes, enter, text: () => t.getByRole("spinbutton").value };
}

test.each<[string, Record<string, number | undefined>]>([
  [
    "en-US",
    {
      "1.5": 1.5,
      "1,5": 1.5,
      "1,234": 1234,
      "0,123": 0.123,
      "1,234.5": 1234.5,
      " −2 ": -2,
      ".5": 0.5,
      "1e3": 1000,
      "１２": 12,
    },
  ],
  [
    "en-US",
    {
      "1,2,3": undefined,
      "1.2.3": undefined,
      "12abc": undefined,
      "1 2": undefined,
      "-": undefined,
      "1e999": undefined,
      "0x10": undefined,
      "1_000": undefined,
      "1.234,5": undefined,
    },
  ],
  ["de-DE", { "1,5": 1.5, "1.5": 1.5, "1.234": 1234, "1,234": 1.234, "1.234,5": 1234.5 }],
  ["fr-FR", { "1 234,5": 1234.5, "1.500": 1.5 }],
  ["ar-EG", { "١٬٢٣٤٫٥": 1234.5, "12": 12 }],
])("%s reads what is typed", async (locale, cases) => {
  const { enter } = await showNumber(undefined, locale);
  expect(Object.fromEntries(Object.keys(cases).map((text) => [text, enter(text)]))).toEqual(cases);
});

test.each<[string, string, number | undefined]>([
  ["en-US", "$1,234.50", 1234.5],
  ["en-US", "(250.00)", -250],
  ["en-US", "$ (250.00)", -250],
  ["en-US", "-$.50", -0.5],
  ["en-US", "250.00-", -250],
  ["en-US", "1.234,50 €", 1234.5],
  ["en-US", "CHF 1’234.50", 1234.5],
  ["en-US", "12,50 kr.", 12.5],
  ["en-IN", "Rs.1,23,456", 123456],
  ["de-DE", "$1,234.50", 1234.5],
  ["de-DE", "1.234 €", 1234],
  ["en-US", "5K", undefined],
  ["en-US", "$5m", undefined],
  ["en-US", "5 kg", undefined],
  ["en-US", "(250", undefined],
  ["en-US", "(-250)", undefined],
  ["en-US", "$5 to $6", undefined],
  ["en-US", "$1,23,4.5", undefined],
])("in %s, the amount %s is %s", async (locale, text, value) => {
  expect((await showNumber(undefined, locale)).enter(text)).toBe(value);
});

test.each("en-US en-ZA de-DE de-CH fr-FR nl-NL pt-BR pl-PL ru-RU ja-JP hi-IN ar-EG he-IL fa-IR".split(" "))(
  "%s reads the amounts that Intl writes",
  async (locale) => {
    const { enter } = await showNumber(undefined, locale);
    for (const currency of Intl.supportedValuesOf("currency")
      .filter((_code, ix) => ix % 23 === 0)
      .concat("USD", "EUR")) {
      for (const currencySign of ["standard", "accounting"] as const) {
        const options = { style: "currency", currency, currencySign, minimumFractionDigits: 2 } as const;
        const text = new Intl.NumberFormat(locale, options).format(-1234567.25);
        expect(enter(text), text).toBe(-1234567.25);
      }
    }
  },
);

test.each(["de-CH", "es-ES", "sv-SE", "hi-IN", "fa-IR", "he-IL"])("%s reads back what it writes", async (locale) => {
  const { t, state, enter, text } = await showNumber(undefined, locale);
  const random = new Random(3);
  for (let round = 0; round < 10; round++) {
    const value = random.int(-1e9, 1e9) / 10 ** random.int(0, 9);
    t.update((_view, window, cx) => state.setValue(value, window, cx));
    const written = text() ?? "";
    enter("");
    expect(enter(written)).toBe(value);
  }
});

test("keys step without float noise, from the least value and up to the greatest", async () => {
  const { t, changes, text } = await showNumber((state) => state.min(0).max(1.25).step(0.1).defaultValue(0.14));
  t.press("up up down pageup up up down pagedown pagedown");
  expect(changes).toEqual([0.2, 0.3, 0.2, 1.2, 1.25, 1.2, 0.2, 0]);
  expect(text()).toBe("0");
  expect(t.getByRole("spinbutton").states).toMatchObject({ valueNow: 0, valueMin: 0, valueMax: 1.25 });
});

test("the text is left alone while typing, and is brought within the limits and precision afterwards", async () => {
  const { t, state, text } = await showNumber((own) => own.min(1).max(5000).precision(2), "de-DE");
  t.type("1,005");
  expect([text(), state.value()]).toEqual(["1,005", 1.01]);
  t.press("ctrl-a 9 9 9 9 tab");
  expect([text(), state.value()]).toEqual(["5.000,00", 5000]);
});

test("text that is no number is kept, and said to be wrong", async () => {
  const { t, changes, text } = await showNumber((state) => state.defaultValue(3), "de-DE");
  t.type("drei\n");
  expect([text(), changes]).toEqual(["drei", [undefined]]);
  expect(t.getByRole("spinbutton", { invalid: true }).description).toBe("Enter a number, such as 1,5.");
});

test("a button steps once for a click, a tap or an assistive tool, and repeats up to the limit while held", async () => {
  const { t, state } = await showNumber((own) => own.min(5).max(20));
  const more = t.getByRole("button", { name: "Increase" });
  t.click(more);
  t.tap(more);
  t.assist(more, "click");
  await t.advance(1000);
  expect(state.value()).toBe(7);
  t.mouseDown(more);
  await t.advance(3000);
  t.mouseUp();
  expect(state.value()).toBe(20);
  expect(t.getByRole("button", { disabled: true }).name).toBe("Increase");
});

test.each(["readOnly", "disabled"] as const)("%s takes no steps", async (option) => {
  const { t, state } = await showNumber(
    (own) => own.defaultValue(1),
    "en-US",
    (input) => input[option](),
  );
  t.press("up 5");
  for (const button of t.allByRole("button")) t.click(button);
  expect(state.value()).toBe(1);
});

test("bad settings are errors that name the cause", async () => {
  const { state } = await showNumber();
  expect(() => state.min(2).max(1)).toThrow("min (2) must not be above max (1)");
  expect(() => state.step(0)).toThrow("above 0");
  expect(() => state.defaultValue(Number.NaN)).toThrow("finite number");
});

test.each(["is disabled", "is hidden", "loses the focus"])("a held button stops when the field %s", async (fate) => {
  let met = "";
  const { t, state } = await showNumber(undefined, undefined, (input) =>
    input.disabled(met === "is disabled").when(met === "is hidden", (field) => field.hidden()),
  );
  t.mouseDown(t.getByRole("button", { name: "Increase" }));
  await t.advance(600);
  const reached = state.value();
  met = fate;
  t.update((_view, window, cx) => fate === "loses the focus" && confirm(window, cx, "So many?"));
  await t.advance(600);
  expect(reached).toBeGreaterThan(1);
  expect(state.value()).toBe(reached);
});
