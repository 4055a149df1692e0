import { format } from "date-fns/format";
import type { Locale } from "date-fns/locale";
import {
  Button,
  DatePicker,
  DatePickerState,
  DateRangePreset,
  type DateSelection,
  div,
  type Entity,
  Field,
  Form,
  FormState,
  type IntoElement,
  vFlex,
} from "gpui-canvas";
import type { TestElement, TestWindow } from "gpui-canvas/testing";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { mountApp } from "../support/app.js";

interface Setup {
  readonly range?: boolean;
  readonly systemLocale?: string;
  readonly rules?: (state: DatePickerState) => DatePickerState;
  readonly build?: (picker: DatePicker, form: Entity<FormState>) => IntoElement;
}

interface Shown {
  readonly t: TestWindow<unknown>;
  readonly state: DatePickerState;
  readonly events: string[];
  field(): TestElement;
  cell(name: string): TestElement;
  /** Replaces the text and presses Enter. Returns the date, or else the error. */
  enter(text: string): string;
}

const textOf = (date: DateSelection): string => date.format("yyyy-MM-dd") ?? "";

async function open({
  range,
  systemLocale,
  rules = (state) => state,
  build = (picker) => picker,
}: Setup = {}): Promise<Shown> {
  let entity!: Entity<DatePickerState>;
  const events: string[] = [];
  const t = await mountApp(
    (window, cx) =>
      cx.new((cx) => {
        entity = cx.new<DatePickerState>((cx) =>
          rules(range ? DatePickerState.range(window, cx) : new DatePickerState(window, cx)),
        );
        const form = cx.new<FormState>((cx) => new FormState(window, cx));
        cx.subscribe(entity, (_view, _state, { date }) => events.push(textOf(date)));
        cx.subscribe(form, (_view, _form, { type }) => events.push(`${type} ${textOf(entity.read(cx).date())}`));
        const picker = (): DatePicker => new DatePicker(entity).ariaLabel("Due");
        return {
          render: (): IntoElement =>
            vFlex().w(300).child(build(picker(), form)).child(new Button("next").label("Next")),
        };
      }),
    { locale: systemLocale, height: 500, reducedMotion: true },
  );
  const state = entity.read(t.app);
  return {
    t: t as TestWindow<unknown>,
    state,
    events,
    field: () => t.getByRole("combobox"),
    cell: (name) => t.getByRole("gridcell", { name: new RegExp(name) }),
    enter(text): string {
      state.focus(t.window);
      t.press("secondary-a");
      t.insertText(text);
      t.press("enter");
      return state.error() ?? textOf(state.date());
    },
  };
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(2024, 6, 10, 15) });
});

afterEach(() => {
  vi.useRealTimers();
});

describe("picking", () => {
  test("by pointer", async () => {
    const { t, events, field, cell } = await open();
    const toggle = (): void => t.click(t.getByRole("button", { name: "Choose a date" }));
    expect(field()).toMatchObject({ name: "Due", states: { expanded: false, hasPopup: "dialog" } });
    toggle();
    t.click(t.getByRole("button", { name: "Next month" }));
    t.click(cell("August 15,"));
    expect([events, field().value, field().focused, t.queryByRole("dialog")]).toEqual([
      ["2024-08-15"],
      "08/15/2024",
      true,
      undefined,
    ]);
    for (const close of [toggle, (): void => t.click({ x: 700, y: 450 }), (): void => t.click(field())]) {
      toggle();
      expect([field().states.expanded, t.focused()?.text]).toEqual([true, "15"]);
      close();
      expect(t.queryByRole("dialog")).toBeUndefined();
    }
    expect(events).toHaveLength(1);
  });

  test("by keyboard: Tab stays in the popup, and Escape leaves one level at a time without a change", async () => {
    const { t, events, field } = await open();
    t.press("tab down right enter");
    expect([events, field().focused]).toEqual([["2024-07-11"], true]);
    t.press("alt-down tab tab tab tab tab");
    expect(t.focused()?.text).toBe("11");
    t.press("tab enter escape");
    expect(t.getByRole("grid").name).toBe("July 2024");
    t.press("escape");
    expect([events.length, field().value, field().focused, t.queryByRole("dialog")]).toEqual([
      1,
      "07/11/2024",
      true,
      undefined,
    ]);
    t.press("tab");
    expect(t.focused()?.name).toBe("Next");
  });

  test("a range changes only once it is complete, and half of one is dropped on closing", async () => {
    const { t, events, field, cell } = await open({ range: true });
    t.press("tab down enter escape down");
    expect(t.allByRole("gridcell", { selected: true })).toEqual([]);
    t.click(cell("July 20,"));
    expect(events).toEqual([]);
    t.click(cell("August 3,"));
    expect([events, field().value]).toEqual([["2024-07-20 - 2024-08-03"], "07/20/2024 – 08/03/2024"]);
  });

  test("presets select unless they are ruled out, and fit a phone", async () => {
    const presets = [
      DateRangePreset.range("This week", "2024-07-08", "2024-07-12"),
      DateRangePreset.single("Today", new Date()),
      DateRangePreset.single("Saturday", "2024-07-13"),
    ];
    const { t, events } = await open({
      range: true,
      rules: (state) => state.disabledMatcher([0, 6]),
      build: (picker) => picker.presets(presets),
    });
    t.resize(360, 640);
    t.press("tab down");
    expect(t.allByRole("grid")).toHaveLength(1);
    t.click(t.getByRole("button", { name: "Saturday", disabled: true }));
    t.click(t.getByRole("button", { name: "This week" }));
    t.press("down shift-tab enter");
    expect(events).toEqual(["2024-07-08 - 2024-07-12", "2024-07-10 - 2024-07-10"]);
  });

  test("setDate, the clear button and disabling", async () => {
    let disabled = false;
    const { t, state, events, field } = await open({
      rules: (state) => state.dateFormat("d MMM yy").yearRange(1900, 2030),
      build: (picker) => picker.cleanable().disabled(disabled),
    });
    expect([state.setDate("2031-01-01", t.window, t.app), state.setDate("1910-03-04", t.window, t.app)]).toEqual([
      false,
      true,
    ]);
    t.press("tab enter");
    expect([field().value, textOf(state.date()), events]).toEqual(["4 Mar 10", "1910-03-04", []]);
    t.click(t.getByRole("button", { name: "Clear" }));
    expect(events).toEqual([""]);
    t.press("down");
    t.update(() => (disabled = true));
    t.click(t.getByRole("button", { name: "Choose a date" }));
    expect([t.queryByRole("dialog"), state.isOpen()]).toEqual([undefined, false]);
  });
});

describe("typing", () => {
  test("the forms that people type", async () => {
    const { enter, field } = await open();
    const forms = [
      "2024-07-04",
      "7/4/2024",
      "07.04.24",
      "7/4",
      " July 4, 2024 ",
      "4 jul 2024",
      "Thu, July 4th",
      "20240704",
    ];
    for (const text of [...forms, "07042024", "2024/7/4", "２０２４－０７－０４", "٢٠٢٤-٠٧-٠٤"]) {
      enter("2000-01-01");
      expect([text, enter(text), field().value]).toEqual([text, "2024-07-04", "07/04/2024"]);
    }
    expect(["1/2/65", "1/2/44", "sept 3"].map(enter)).toEqual(["1965-01-02", "2044-01-02", "2024-09-03"]);
    for (const text of [
      "2/30/2024",
      "13/1/2024",
      "7/4/202",
      "July 2024",
      "4",
      "ju 4",
      "7/4/2024 x",
      "1/2/3/4",
      "May June 4",
    ]) {
      expect([text, enter(text)]).toEqual([text, "Enter a valid date, such as 07/10/2024."]);
    }
  });

  test("every style that the browser writes is read back, in all its languages", async () => {
    const letters = [..."abcdefghijklmnopqrstuvwxyz"];
    const pairs = letters.flatMap((first) => letters.map((second) => first + second));
    const codes = [...pairs, ...pairs.flatMap((pair) => letters.map((third) => pair + third))];
    const variants =
      "ar-EG ar-SA ckb-IR de-CH en-CA en-GB en-ZA ff-Adlm fr-CA pa-Arab pt-PT sr-Latn uz-Arab zh-HK zh-TW";
    const locales = Intl.DateTimeFormat.supportedLocalesOf([...codes, ...variants.split(" ")]);
    expect(locales.length).toBeGreaterThan(200);
    const styles = [undefined, "short", "medium", "long", "full"] as const;
    const misread: string[] = [];
    for (const [ix, systemLocale] of locales.entries()) {
      const { t, enter } = await open({ systemLocale });
      for (const [step, dateStyle] of styles.entries()) {
        // Days up to the 12th could pass for months.
        const date = new Date(2019 + (ix % 9), (ix + 5 * step) % 12, 1 + ((ix + 7 * step) % (step % 2 ? 28 : 12)));
        const text = new Intl.DateTimeFormat(systemLocale, { dateStyle }).format(date);
        const read = enter(text);
        if (read !== format(date, "yyyy-MM-dd")) misread.push(`${systemLocale}: ${text} as ${read}`);
      }
      t.app.quit();
    }
    expect(misread).toEqual([]);
  }, 120_000);

  test.each([
    ["th-TH", "15/3/2569", "2026-03-15"],
    ["th-TH", "15.03.2569", "2026-03-15"],
    ["th-TH", "29 ก.พ. 2567", "2024-02-29"],
    ["th-TH", "๑๕/๓/๒๕๖๙", "2026-03-15"],
    ["th-TH", "15/03/2026", "2026-03-15"],
    ["fa-IR", "1404/12/24", "2026-03-15"],
    ["fa-IR", "1403-12-30", "2025-03-20"],
    ["fa-IR", "2026/03/15", "2026-03-15"],
    ["ar-u-ca-islamic-umalqura", "26/9/1447", "2026-03-15"],
    ["ja-JP", "2026年03月05日", "2026-03-05"],
    ["ko-KR", "2026년3월15일", "2026-03-15"],
    ["ky-KG", "2026-03-15", "2026-03-15"],
  ])("in %s, %s is %s", async (systemLocale, text, day) => {
    expect((await open({ systemLocale })).enter(text)).toBe(day);
  });

  test("a day that the locale's own calendar lacks is refused", async () => {
    expect((await open({ systemLocale: "fa-IR" })).enter("1404/12/30")).toMatch(/^Enter a valid date/);
    expect((await open({ systemLocale: "th-TH" })).enter("29/2/2568")).toMatch(/^Enter a valid date/);
  });

  test("a pattern of the app's own decides the order of numbers, and the browser's words are still read", async () => {
    const { enter } = await open({ systemLocale: "en-US", rules: (state) => state.dateFormat("dd/MM/yyyy") });
    expect(enter("3/4/2026")).toBe("2026-04-03");
    expect(enter("3/15/2026")).toMatch(/^Enter a valid date/);
    const thai = await open({ systemLocale: "th-TH", rules: (state) => state.dateFormat("dd/MM/yy") });
    expect(thai.enter("15/03/26")).toBe("2026-03-15");
    expect(thai.enter("วันจันทร์ที่ 16 มีนาคม พ.ศ. 2569")).toBe("2026-03-16");
  });

  test("without a locale, the system's order and month names count", async () => {
    const { enter, field } = await open({ systemLocale: "de-DE" });
    expect(["4.7.2024", "3. März 2025", "3 October 2025"].map(enter)).toEqual([
      "2024-07-04",
      "2025-03-03",
      "2025-10-03",
    ]);
    expect(field().value).toBe("03.10.2025");
  });

  test.each(["de", "fr", "es", "ru", "hu", "ja", "ko", "he", "hi", "vi"])(
    "the four forms that the locale %s writes are read back",
    async (code) => {
      const locale: Locale = (await import(/* @vite-ignore */ `date-fns/locale/${code}`)).default;
      const { enter } = await open({ rules: (state) => state.locale(locale) });
      for (let month = 0; month < 12; month++) {
        const date = new Date(2023, month, 1 + ((month * 5) % 28));
        const text = format(date, "P".repeat(1 + (month % 4)), { locale });
        expect([text, enter(text)]).toEqual([text, format(date, "yyyy-MM-dd")]);
      }
    },
  );

  test("ranges", async () => {
    const { enter } = await open({ range: true, rules: (state) => state.disabledMatcher([0]).unbrokenRange() });
    for (const text of [
      "2025-07-01 - 2025-07-04",
      "2025-07-01/2025-07-04",
      "7/1/25-7/4/25",
      "July 1 to July 4, 2025",
      "7/1/2025 7/4/2025",
    ]) {
      enter("2000-01-03..2000-01-04");
      expect([text, enter(text)]).toEqual([text, "2025-07-01 - 2025-07-04"]);
    }
    expect(["7/4/2025 – 7/1/2025", "7/1/2025 – 7/6/2025", "7/1/2025 – 7/8/2025"].map(enter)).toEqual([
      "The end date is before the start date.",
      "Jul 6, 2025 is not available.",
      "Some days in this range are not available.",
    ]);
    for (const text of ["7/1/2025", "2025-07-01", "7/1/25", "July 1, 2025", "7/1/2025 – 7/40/2025"]) {
      expect([text, enter(text)]).toEqual([text, expect.stringContaining("Enter two valid dates")]);
    }
  });

  test("a text that is not a date stays, is explained once the user is done, and can be mended or taken back", async () => {
    const { t, state, events, field, enter } = await open();
    enter("7/4/2024");
    t.type("x");
    expect(t.queryByRole("alert")).toBeUndefined();
    t.press("tab");
    const message = t.getByRole("alert");
    expect(field()).toMatchObject({ value: "07/04/2024x", description: message.text, states: { invalid: true } });
    expect(t.focused()?.bounds.y).toBeGreaterThanOrEqual(message.bounds.y + message.bounds.height - 1);
    expect([textOf(state.date()), events]).toEqual(["2024-07-04", ["2024-07-04"]]);
    t.press("shift-tab end backspace");
    expect([t.queryByRole("alert"), field().states.invalid]).toEqual([undefined, undefined]);
    t.type("y");
    t.press("escape");
    expect([field().value, t.press("escape")]).toEqual(["07/04/2024", false]);
  });

  test("leaving the field takes the date, leaving the window does not, and the calendar opens on what was typed", async () => {
    const { t, events } = await open();
    t.press("tab");
    t.type("3/5");
    t.setActive(false);
    t.setActive(true);
    t.type("/1999");
    t.press("tab");
    expect(events).toEqual(["1999-03-05"]);
    t.press("shift-tab");
    t.type("2031-01-20");
    t.press("down");
    expect(t.focused()?.name).toBe("Monday, January 20, 2031");
  });

  test("a new rule leaves a date that it rules out as text", async () => {
    const { t, state, field, enter } = await open();
    enter("2024-07-13");
    t.update(() => state.disabledMatcher([6]));
    expect([state.date().isSome(), field().value, t.getByRole("alert").text]).toEqual([
      false,
      "07/13/2024",
      "Jul 13, 2024 is not available.",
    ]);
  });
});

test("in a form, the field names it and shows its error once; Enter submits from the text but not from the calendar", async () => {
  const { t, events, field, enter } = await open({
    build: (picker, form) => new Form(form).child(new Field("due", form).label("Deadline").required().child(picker)),
  });
  enter("soon");
  expect(field()).toMatchObject({
    name: "Deadline",
    description: t.getByRole("alert").text,
    states: { invalid: true, required: true },
  });
  events.length = 0;
  t.press("down enter");
  expect(events).toEqual(["2024-07-10"]);
  enter("2025-01-02");
  expect(events.slice(1)).toEqual(["2025-01-02", "Submit 2025-01-02"]);
});

test("a calendar that fits on neither side of its field covers it, and shows whole", async () => {
  const t = await mountApp(
    (window, cx) => {
      const state = cx.new<DatePickerState>((own) => new DatePickerState(window, own));
      return cx.new(() => ({ render: () => div().pt(230).child(new DatePicker(state)) }));
    },
    { height: 500 },
  );
  t.press("tab down");
  const { bounds, visibleBounds } = t.getByRole("group", { name: "Calendar" });
  expect(visibleBounds).toEqual(bounds);
});
