import { Button, div, Radio, RadioGroup } from "gpui-canvas";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

async function showGroup(dress = (group: RadioGroup): RadioGroup => group) {
  const changes: string[] = [];
  const t = await show(() => {
    const group = new RadioGroup("soil")
      .ariaLabel("Soil")
      .children(["Clay", new Radio("Peat").disabled(), new Radio("loam").label("Loam"), "Sand"]);
    return div()
      .child(dress(group.onChange((value) => changes.push(value))))
      .child(new Button("next").label("Next"));
  });
  return { t, changes };
}

test("arrows select, skip what is disabled and go round; the group is one tab stop", async () => {
  const { t, changes } = await showGroup();
  t.press("tab");
  expect(t.focused()).toMatchObject({ name: "Clay", states: { checked: false } });
  t.press("space down right down up left tab");
  expect(changes).toEqual(["Clay", "loam", "Sand", "Clay", "Sand", "loam"]);
  expect(t.focused()?.name).toBe("Next");
  t.press("shift-tab");
  expect(t.focused()).toMatchObject({ name: "Loam", states: { checked: true } });
});

test("a click selects, unless the radio is disabled or selected already", async () => {
  const { t, changes } = await showGroup((group) => group.defaultSelected("Clay"));
  for (const name of ["Clay", "Peat", "Sand"]) t.click(t.getByRole("radio", { name }));
  expect(changes).toEqual(["Sand"]);
  expect(t.getByRole("radio", { checked: true, within: t.getByRole("radiogroup", { name: "Soil" }) }).name).toBe(
    "Sand",
  );
});

test("a given value is the one shown, and a disabled group is skipped", async () => {
  const { t } = await showGroup((group) => group.selected("Sand"));
  t.press("tab down tab");
  expect([t.getByRole("radio", { checked: true }).name, t.focused()?.name]).toEqual(["Sand", "Next"]);
  const off = await showGroup((group) => group.disabled());
  off.t.press("tab");
  expect(off.t.focused()?.name).toBe("Next");
});

test("two radios of one value, and a radio without a group, are errors", async () => {
  expect(() => new RadioGroup("soil").children(["Clay", "Clay"])).toThrow('two radios have the value "Clay"');
  await expect(show(() => new Radio("Clay"))).rejects.toThrow("must be a child of a RadioGroup");
});
