import { Checkbox, div, Switch } from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";

describe.each([
  ["checkbox", Checkbox],
  ["switch", Switch],
] as const)("a %s", (role, Control) => {
  test("keeps its own state, and changes by its label, by Space and by an assistive tool", async () => {
    const changes: boolean[] = [];
    let rowClicks = 0;
    const t = await show(() =>
      div()
        .onClick(() => rowClicks++)
        .child(
          new Control("rain")
            .label("Rain")
            .description("Daily")
            .onChange((on) => changes.push(on)),
        ),
    );
    t.click(t.getByText("Rain"));
    expect(t.getByRole(role, { name: "Rain", checked: true })).toMatchObject({ focused: true, description: "Daily" });
    t.press("space");
    t.assist(t.getByRole(role), "click");
    expect([changes, rowClicks]).toEqual([[true, false, true], 0]);
  });

  test("shows only the state that it is given", async () => {
    const t = await show(() => new Control("rain").label("Rain").checked(false));
    t.press("tab space");
    expect(t.getByRole(role).states.checked).toBe(false);
  });

  test("takes neither focus nor clicks when disabled", async () => {
    const t = await show(() => new Control("rain").label("Rain").disabled());
    t.press("tab");
    t.click(t.getByRole(role));
    expect(t.getByRole(role)).toMatchObject({ focused: false, states: { checked: false, disabled: true } });
  });
});

test("a mixed checkbox asks to be checked", async () => {
  const changes: boolean[] = [];
  const t = await show(() =>
    new Checkbox("all")
      .label("All")
      .checked("mixed")
      .onChange((on) => changes.push(on)),
  );
  t.click(t.getByRole("checkbox", { checked: "mixed" }));
  expect(changes).toEqual([true]);
});

test.each([false, true])("a switch slides and then rests (reduced motion: %s)", async (reducedMotion) => {
  const t = await show(() => new Switch("rain").ariaLabel("Rain"), { reducedMotion });
  const off = t.pixel(6, 10);
  t.click(t.getByRole("switch"));
  expect(t.stats().frameRequested).toBe(!reducedMotion);
  await t.advance(200);
  expect(t.pixel(6, 10)).not.toBe(off);
  expect(t.stats().frameRequested).toBe(false);
});
