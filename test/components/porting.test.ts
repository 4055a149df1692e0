import { DatePickerState, DateSelection, div, Pixels, px, Range, SliderState, SliderValue } from "gpui-canvas";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

const DAY = DateSelection.single("2024-07-04");

test("a Range is a slider's value, and Pixels is a type as well as a value", () => {
  const width: Pixels = px(80) + Pixels.ZERO;
  expect(new SliderState().defaultValue(new Range(20, width)).value().toJSON()).toEqual([20, 80]);
  expect(SliderValue.from(new Range(0.75, 0.25)).toJSON()).toEqual([0.25, 0.75]);
  expect(() => SliderValue.from(new Range(Number.NaN, 1))).toThrow("NaN");
});

test.each([
  ["%Y-%m-%d", "yyyy-MM-dd", "2024-07-04"],
  ["%A, %-d %B %y", "EEEE, d MMMM yy", "Thursday, 4 July 24"],
  ["%FT%T", "yyyy-MM-dd'T'HH:mm:ss", "2024-07-04T00:00:00"],
  ["%e de %b, 5%%", "d 'de' MMM, 5%", "4 de Jul, 5%"],
  ["%b '%y", "MMM ''yy", "Jul '24"],
  ["%Y年%_m月", "yyyy年M月", "2024年7月"],
])("the chrono pattern %j throws and names %j", (chrono, pattern, text) => {
  expect(() => DAY.format(chrono)).toThrow(`write "${pattern}"`);
  expect(DAY.format(pattern)).toBe(text);
});

test("a chrono pattern is refused wherever it is given, and a quoted percent sign is not", async () => {
  expect(() => DateSelection.single().format("%d")).toThrow('write "dd"');
  expect(() => DAY.format("%Y %U")).toThrow("for %U");
  expect(DAY.format("'%d' d")).toBe("%d 4");
  const t = await show(() => div());
  const picker = () => t.app.new<DatePickerState>((cx) => new DatePickerState(t.window, cx).dateFormat("%d/%m/%Y"));
  expect(picker).toThrow(
    'dateFormat(): expected a date-fns pattern, got the chrono pattern "%d/%m/%Y"; write "dd/MM/yyyy"',
  );
});
