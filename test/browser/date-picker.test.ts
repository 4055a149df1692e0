import { expect, test } from "vitest";
import { openApp } from "./harness.js";

test("a date is typed and then picked with real keys, in a zone where that day has no midnight", async () => {
  const app = await openApp(
    async ({ mount, DatePicker, DatePickerState }, canvas) => {
      const dates: string[] = [];
      await mount(canvas, (window, cx) =>
        cx.new((cx) => {
          const state = cx.new<InstanceType<typeof DatePickerState>>((cx) => new DatePickerState(window, cx));
          cx.subscribe(state, (_view, _state, { date }) => dates.push(date.format("yyyy-MM-dd HH:mm") ?? ""));
          return { render: () => new DatePicker(state).w(240).ariaLabel("Due") };
        }),
      );
      return dates;
    },
    { beforeLoad: (page) => page.emulateTimezone("America/Sao_Paulo") },
  );
  const press = async (key: "Tab" | "ArrowDown" | "ArrowRight" | "Enter"): Promise<string> => {
    await app.page.keyboard.press(key);
    await app.settle();
    return app.page.evaluate(() => `${document.activeElement?.role} ${document.activeElement?.ariaLabel}`);
  };
  expect(await press("Tab")).toBe("combobox Due");
  await app.page.keyboard.type("3 nov 2018");
  expect(await press("ArrowDown")).toBe("gridcell Saturday, November 3, 2018");
  expect(await press("ArrowRight")).toBe("gridcell Sunday, November 4, 2018");
  expect(await app.axe()).toEqual([]);
  expect(await press("Enter")).toBe("combobox Due");
  expect(await app.evaluate((dates) => dates)).toEqual(["2018-11-03 00:00", "2018-11-04 01:00"]);
  expect(app.errors).toEqual([]);
});
