import { format } from "date-fns/format";
import { de } from "date-fns/locale/de";
import { ja } from "date-fns/locale/ja";
import {
  Calendar,
  CalendarState,
  DateSelection,
  div,
  type Entity,
  type IntoElement,
  Matcher,
  rgb,
  Size,
} from "gpui-canvas";
import type { TestElement, TestWindow } from "gpui-canvas/testing";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { mountApp } from "../support/app.js";

interface Setup {
  readonly date?: string | DateSelection;
  readonly rules?: (state: CalendarState) => CalendarState;
  readonly build?: (calendar: Calendar) => Calendar;
}

interface Shown {
  readonly t: TestWindow<unknown>;
  readonly state: Entity<CalendarState>;
  readonly events: string[];
  /** The cell whose name has this in it, as "July 4,". */
  cell(name: string): TestElement;
  titles(): string[];
  /** The name of what has the focus after each of the keys, without its weekday. */
  pressEach(keys: string): string[];
}

const iso = (date: Date | undefined): string => (date ? format(date, "yyyy-MM-dd") : "");
const textOf = (date: DateSelection): string => [iso(date.start()), iso(date.end())].join(" ").trim();

async function open({ date, rules = (state) => state, build = (calendar) => calendar }: Setup = {}): Promise<Shown> {
  let state!: Entity<CalendarState>;
  const events: string[] = [];
  const t = await mountApp(
    (window, cx) =>
      cx.new((cx) => {
        state = cx.new<CalendarState>((cx) => {
          const made = rules(new CalendarState(window, cx));
          if (date) made.setDate(date, window, cx);
          return made;
        });
        cx.subscribe(state, (_view, _state, event) => events.push(textOf(event.date)));
        return { render: (): IntoElement => div().child(build(new Calendar(state).id("calendar"))) };
      }),
    { width: 900, height: 460 },
  );
  return {
    t: t as TestWindow<unknown>,
    state,
    events,
    cell: (name) => t.getByRole("gridcell", { name: new RegExp(name) }),
    titles: () => t.allByRole("grid").map(({ name }) => name),
    pressEach: (keys) =>
      keys.split(" ").map((key) => {
        t.press(key);
        return t.focused()?.name.replace(/^\w+day, /, "") ?? "";
      }),
  };
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(2024, 6, 10, 15) });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe("selecting", () => {
  test("it opens on today, which is marked, and a click selects and announces a day", async () => {
    const { t, state, events, cell } = await open();
    expect(t.getByRole("heading").name).toBe("July 2024");
    expect(t.getByRole("gridcell", { current: "date" }).name).toBe("Wednesday, July 10, 2024");
    t.click(cell("July 4,"));
    expect(state.read(t.app).date().start()).toEqual(new Date(2024, 6, 4));
    expect(t.getByRole("gridcell", { selected: true })).toMatchObject({ text: "4", focused: true });
    expect([events, t.announcements]).toEqual([["2024-07-04"], ["Selected Thursday, July 4, 2024"]]);
  });

  test("a tap on a day of the next month selects it and turns the page", async () => {
    const { t, events, cell, titles } = await open();
    t.tap(cell("August 2,"));
    expect([events, titles(), t.focused()?.text]).toEqual([["2024-08-02"], ["August 2024"], "2"]);
  });

  test("a range reports both clicks, restarts before its start, and may be one day long", async () => {
    const { t, events, cell } = await open({
      date: DateSelection.range(),
      build: (calendar) => calendar.numberOfMonths(2),
    });
    for (const name of ["July 20,", "July 15,", "July 15,", "July 30,", "August 2,"]) t.click(cell(name));
    expect(events).toEqual([
      "2024-07-20",
      "2024-07-15",
      "2024-07-15 2024-07-15",
      "2024-07-30",
      "2024-07-30 2024-08-02",
    ]);
    expect(t.allByRole("gridcell", { selected: true }).map(({ text, description }) => text + description)).toEqual([
      "30Start of range",
      "31",
      "1",
      "2End of range",
    ]);
  });

  test("the range to come is previewed under the mouse and the keyboard", async () => {
    const { t, cell } = await open({ date: DateSelection.range("2024-07-15") });
    const isTinted = (): boolean =>
      t.pixel(cell("July 17,").bounds.x + 2, cell("July 17,").bounds.y + 18) !== "#ffffff";
    expect(isTinted()).toBe(false);
    t.mouseMove(cell("July 25,"));
    expect(isTinted()).toBe(true);
    t.mouseLeave();
    expect(isTinted()).toBe(false);
    t.press("tab down");
    expect(isTinted()).toBe(true);
    expect(t.allByRole("gridcell", { selected: true })).toHaveLength(1);
  });

  test("a disabled day cannot be selected by any route", async () => {
    const { t, state, events, cell } = await open({
      rules: (state) => state.disabledMatcher([0, 6]).yearRange(2020, 2030),
    });
    t.click(cell("July 13,"));
    t.tap(cell("July 13,"));
    t.assist(cell("July 13,"), "click");
    t.press("right right right enter space");
    expect(t.focused()).toMatchObject({ text: "13", states: { disabled: true } });
    for (const date of ["2024-07-13", "2031-01-01", DateSelection.range("2024-07-12", "2024-07-14")]) {
      expect(state.update(t.app, (state, cx) => state.setDate(date, t.window, cx))).toBe(false);
    }
    expect([events, state.read(t.app).date().isSome()]).toEqual([[], false]);
    t.press("left enter");
    expect(state.read(t.app).disabledMatcher([5]).date().isSome()).toBe(false);
  });

  test("a range reaches over disabled days unless it must be unbroken", async () => {
    for (const unbroken of [false, true]) {
      const rules = (state: CalendarState): CalendarState => state.disabledMatcher([0, 6]).unbrokenRange(unbroken);
      const { t, events, cell } = await open({ date: DateSelection.range("2024-07-12"), rules });
      t.click(cell("July 15,"));
      expect(events).toEqual([unbroken ? "2024-07-15" : "2024-07-12 2024-07-15"]);
      expect(cell("July 13,").states.selected).toBe(false);
    }
  });
});

describe("navigating", () => {
  test("the keys of the day view", async () => {
    const { t, pressEach, events } = await open();
    expect(
      pressEach("tab right down left up home left end pagedown shift-pageup").map((name) => name.replace(", 20", " ")),
    ).toEqual([
      "July 10 24",
      "July 11 24",
      "July 18 24",
      "July 17 24",
      "July 10 24",
      "July 1 24",
      "June 30 24",
      "June 30 24",
      "July 30 24",
      "July 30 23",
    ]);
    t.press("enter escape");
    expect(events).toEqual(["2023-07-30", ""]);
    expect(t.press("escape")).toBe(false);
    expect(pressEach("tab tab tab tab space")).toEqual(["July", "2023", "Previous month", "Next month", "Next month"]);
    expect(t.announcements.at(-1)).toBe("August 2023");
  });

  test("paging from the 31st skips no month, and comes back to the 31st", async () => {
    const { pressEach } = await open({ date: "2024-01-31" });
    expect(pressEach("tab pagedown pagedown pagedown pageup").slice(1)).toEqual([
      "February 29, 2024",
      "March 31, 2024",
      "April 30, 2024",
      "March 31, 2024",
    ]);
  });

  test("the keys of the month and year views", async () => {
    const { t, pressEach, titles, events } = await open();
    const size = t.boundsOf("calendar");
    expect(pressEach("tab tab enter right down up left escape").slice(2)).toEqual([
      "July",
      "August",
      "November",
      "August",
      "July",
      "July 10, 2024",
    ]);
    expect(pressEach("tab space end right enter").slice(2)).toEqual(["December", "January", "January 10, 2025"]);
    expect(pressEach("tab tab enter right down").slice(2)).toEqual(["2025", "2026", "2030"]);
    expect([titles(), t.allByRole("gridcell").length, t.boundsOf("calendar")]).toEqual([["2020–2039"], 20, size]);
    expect(pressEach("pagedown pageup pageup home enter")).toEqual([
      "2050",
      "2030",
      "2010",
      "2000",
      "January 10, 2000",
    ]);
    expect(events).toEqual([]);
  });

  test("the views by pointer", async () => {
    const { t, cell, titles } = await open({ build: (calendar) => calendar.numberOfMonths(2) });
    const click = (name: string): void => t.click(t.getByRole("button", { name }));
    for (const name of ["2024", "Previous 20 years", "Previous 20 years"]) click(name);
    t.click(cell("1987"));
    for (const name of ["July", "Next year"]) click(name);
    t.click(cell("December"));
    expect(titles()).toEqual(["December 1988", "January 1989"]);
    for (const name of ["December", "Next year", "December", "Previous month"]) click(name);
    expect(titles()).toEqual(["November 1988", "December 1988"]);
  });

  test("the year range limits every way to move", async () => {
    const { t, pressEach, titles } = await open({
      rules: (state) => state.yearRange([2020, 2022]),
      build: (calendar) => calendar.numberOfMonths(3),
    });
    const last = ["October 2022", "November 2022", "December 2022"];
    expect(new Set(pressEach("tab right down pagedown shift-pagedown"))).toEqual(new Set(["December 31, 2022"]));
    t.click(t.getByRole("button", { name: "Next month", disabled: true }));
    expect(titles()).toEqual(last);
    t.click(t.getByRole("button", { name: "2022" }));
    expect([t.allByRole("gridcell", { name: /./ }).length, t.allByRole("button", { disabled: true }).length]).toEqual([
      3, 2,
    ]);
    expect(pressEach("right pagedown pageup left")).toEqual(["2022", "2022", "2020", "2020"]);
    t.press("enter shift-pageup home left up");
    expect([titles()[0], t.focused()?.name]).toEqual(["January 2020", "Wednesday, January 1, 2020"]);
  });

  test("several months turn only when the focus leaves them, and show each day once", async () => {
    const { t, state, titles } = await open();
    state.update(t.app, (state, cx) => state.setNumberOfMonths(2, t.window, cx));
    t.press("tab end right end");
    expect([titles(), t.allByRole("gridcell", { name: /./ }).length]).toEqual([["July 2024", "August 2024"], 62]);
    t.press("right");
    expect(titles()).toEqual(["August 2024", "September 2024"]);
  });
});

describe("look and language", () => {
  test("sizes, a size of the user's, and wrapping in a narrow window", async () => {
    const widths: number[] = [];
    for (const size of [Size.Small, Size.Medium, Size.Large]) {
      widths.push((await open({ build: (calendar) => calendar.withSize(size) })).cell("July 4,").bounds.width);
    }
    expect(widths).toEqual([28, 36, 44]);
    const styled = await open({ build: (calendar) => calendar.p4().border2().w(400).h(350) });
    const { x, y, width, height } = styled.cell("August 10,").bounds;
    expect([x + width, y + height]).toEqual([382, 332]);
    const { t } = await open({ build: (calendar) => calendar.numberOfMonths(2) });
    t.resize(360, 700);
    expect(t.allByRole("grid").map(({ bounds }) => bounds.x + bounds.width)).toEqual([347, 347]);
  });

  test("a locale gives the names and the first weekday", async () => {
    const { t, cell } = await open({ rules: (state) => state.locale(de).labels({ nextMonth: "Weiter" }) });
    expect(t.allByRole("columnheader")[0]).toMatchObject({ name: "Mo", description: "Montag" });
    expect(cell("Montag, 1. Juli 2024").bounds.x).toBe(t.allByRole("columnheader")[0].bounds.x);
    t.click(t.getByRole("button", { name: "Weiter" }));
    const japanese = await open({ rules: (state) => state.locale(ja).firstDayOfWeek(6) });
    expect([japanese.titles()[0], japanese.t.allByRole("columnheader")[0].description]).toEqual([
      "2024年 7月",
      "土曜日",
    ]);
  });
});

describe("time zones", () => {
  test.each([
    ["America/Sao_Paulo", "2018-11", [], 30],
    ["America/Sao_Paulo", "2018-02", [], 28],
    ["America/Havana", "2024-03", [], 31],
    ["Asia/Beirut", "2024-03", [], 31],
    ["Pacific/Kiritimati", "2024-02", [], 29],
    ["Pacific/Pago_Pago", "2024-02", [], 29],
    ["Pacific/Apia", "2011-12", [30], 31],
    ["Pacific/Kiritimati", "1994-12", [31], 31],
  ])("in %s, each day of %s shows once and is returned as clicked", async (zone, month, skipped: number[], length) => {
    vi.stubEnv("TZ", zone);
    expect(new Date(`${month}-15T00:00Z`).getTimezoneOffset()).not.toBe(0);
    const { t, state } = await open({ date: `${month}-01` });
    const dates = Array.from({ length }, (_, ix) => ix + 1).filter((date) => !skipped.includes(date));
    const cells = t.allByRole("gridcell", { name: new RegExp(t.getByRole("grid").name.split(" ")[0]) });
    expect(cells.map(({ text }) => Number(text))).toEqual(dates);
    for (const cell of cells) {
      t.click(cell);
      const start = state.read(t.app).date().start() as Date;
      expect([iso(start), format(start, "EEEE, MMMM d, y")]).toEqual([
        `${month}-${cell.text.padStart(2, "0")}`,
        cell.name,
      ]);
      expect(iso(new Date(start.getTime() - 1))).not.toBe(iso(start));
    }
    t.press("home");
    for (const date of dates) {
      expect(t.focused()?.text).toBe(String(date));
      t.press("right");
    }
    expect(t.focused()?.text).toBe("1");
  });
});

describe("values", () => {
  test("DateSelection answers questions about its days", () => {
    const range = DateSelection.range(new Date(2024, 6, 4, 23, 59), "2024-07-06");
    const days = ["2024-07-03", "2024-07-04", "2024-07-05", "2024-07-06", "2024-07-07"];
    expect(days.map((day) => range.isActive(day))).toEqual([false, true, false, true, false]);
    expect(days.map((day) => range.isInRange(day))).toEqual([false, true, true, true, false]);
    expect([range.isSingle(), range.isComplete(), range.format("d MMM", de)]).toEqual([false, true, "4 Juli - 6 Juli"]);
    expect(JSON.stringify(range)).toBe('{"type":"Range","start":"2024-07-04","end":"2024-07-06"}');
    const half = DateSelection.range("2024-07-04");
    expect([half.isSome(), half.isComplete(), half.format("P")]).toEqual([true, false, undefined]);
    expect(DateSelection.single("0050-03-01").start()?.getFullYear()).toBe(50);
  });

  test("matchers", () => {
    const days = (matcher: Matcher): string =>
      [3, 4, 5, 6, 7].filter((day) => matcher.matched(`2024-07-0${day}`)).join("");
    expect(days(Matcher.range("2024-07-04", "2024-07-06"))).toBe("456");
    expect(days(Matcher.range(undefined, "2024-07-04"))).toBe("34");
    expect(days(Matcher.interval("2024-07-04", "2024-07-06"))).toBe("37");
    expect(days(Matcher.interval(new Date(2024, 6, 5, 18)))).toBe("34");
    expect(days(Matcher.dayOfWeek([0, 3]))).toBe("37");
    expect(days(Matcher.custom((date) => date.getDate() === 5 && date.getHours() === 0))).toBe("5");
    expect(Matcher.dayOfWeek([6]).dateMatched(DateSelection.range("2024-07-04", "2024-07-06"))).toBe(true);
    expect(Matcher.dayOfWeek([5]).dateMatched(DateSelection.range("2024-07-04", "2024-07-06"))).toBe(false);
  });

  test("bad input is an error that quotes it", async () => {
    for (const bad of ["2023-02-29", "2024-13-01", "07/04/2024", "2024-07-04T00:00:00Z", "", new Date(Number.NaN)]) {
      expect(() => DateSelection.single(bad)).toThrow(`"${bad}" is not a valid day`);
    }
    expect(() => DateSelection.range("2024-07-04", "2024-07-03")).toThrow('"2024-07-03", is before the start');
    expect(() => Matcher.dayOfWeek([7])).toThrow("got 7");
    const { t, state } = await open();
    expect(() => state.read(t.app).yearRange(2030, 2020)).toThrow("2030 and 2020");
    expect(() => new Calendar(state).numberOfMonths(0)).toThrow("got 0");
  });
});

test.each(["light", "dark"] as const)("in %s high contrast a range stands out by 3:1", async (colorScheme) => {
  const { t, cell } = await open({ date: DateSelection.range("2024-07-08", "2024-07-18") });
  const before = cell("July 11,").bounds;
  t.system.setPreferences({ forcedColors: true, colorScheme });
  const edgeContrast = (name: string): number => {
    const { x, y, width } = cell(name).bounds;
    return rgb(Number.parseInt(t.pixel(x + width / 2, y).slice(1), 16)).contrast(t.app.theme().background);
  };
  expect(edgeContrast("July 11,")).toBeGreaterThan(3);
  expect(edgeContrast("July 25,")).toBeCloseTo(1);
  expect(cell("July 11,").bounds).toEqual(before);
});
