import { expect, test } from "vitest";
import { openApp } from "./harness.js";

test("keys that follow each other at once open a select, reach its search field and choose", async () => {
  const app = await openApp(async ({ mount, vFlex, Button, Select, SelectState }, canvas) => {
    const chosen: (string | undefined)[] = [];
    const options = Array.from({ length: 100_000 }, (_, ix) => `Part ${ix}`);
    await mount(canvas, (window, cx) =>
      cx.new((cx) => {
        const state = cx.new<InstanceType<typeof SelectState>>((cx) =>
          new SelectState(window, cx).searchable().options(options),
        );
        window.subscribe(state, cx, (_state, event) => event.type === "Change" && chosen.push(event.value));
        const render = () =>
          vFlex().w80().child(new Select(state).ariaLabel("Part")).child(new Button("next").label("Next"));
        return { render };
      }),
    );
    return chosen;
  });
  const { keyboard } = app.page;
  await keyboard.press("Tab");
  await keyboard.type("98765\n");
  await keyboard.type("part 4321");
  await app.page.waitForFunction(() => {
    const active = document.activeElement?.getAttribute("aria-activedescendant") ?? "";
    return document.getElementById(active)?.textContent === "Part 4321";
  });
  await keyboard.press("Tab");
  expect(await app.evaluate((chosen) => chosen)).toEqual(["Part 98765", "Part 4321"]);
  await app.page.waitForFunction(() => document.activeElement?.textContent === "Next");
  expect(app.errors).toEqual([]);
});

test("a tree takes * and letters from a real keyboard, and names its cursor in the DOM", async () => {
  const app = await openApp(async ({ mount, Tree, TreeState }, canvas) => {
    const items = ["Fruit", "Herbs"].map((id) => ({ id, label: id, hasChildren: true }));
    await mount(canvas, (window, cx) =>
      cx.new((cx) => {
        const state = cx.new<InstanceType<typeof TreeState>>((cx) =>
          new TreeState(window, cx).items(items).loadChildren(({ id }) => [{ id: `${id}/1`, label: `Wild ${id}` }]),
        );
        return { render: () => new Tree(state).ariaLabel("Garden") };
      }),
    );
  });
  const { keyboard } = app.page;
  await keyboard.press("Tab");
  await keyboard.down("Shift");
  await keyboard.press("Digit8");
  await keyboard.up("Shift");
  await app.page.waitForSelector("::-p-text(Wild Herbs)");
  await keyboard.type("wild h");
  const level = await app.page.waitForFunction(() => {
    const row = document.getElementById(document.activeElement?.getAttribute("aria-activedescendant") ?? "");
    return row?.textContent === "Wild Herbs" && row.getAttribute("aria-level");
  });
  expect([await level.jsonValue(), app.errors]).toEqual(["2", []]);
});
