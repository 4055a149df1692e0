import { Button, div, hFlex, Icon, IconName } from "gpui-canvas";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

function toolbar(): ReturnType<typeof show> {
  return show(() =>
    hFlex()
      .p16()
      .gap4()
      .child(new Button("save").label("Save").tooltip("Old hint").tooltip("Writes the file"))
      .child(div().role("button").focusable().child(new Icon(IconName.Trash)).tooltip("Delete"))
      .child(new Button("zoom-in").icon(IconName.Plus).tooltip("Larger"))
      .child(
        div()
          .child("Rich")
          .tooltip(() => div().child("Built late")),
      ),
  );
}

test("shows above its element after a delay, and can be hovered", async () => {
  const t = await toolbar();
  const save = t.getByRole("button", { name: "Save" });
  t.mouseMove(save);
  await t.advance(490);
  expect(t.queryByRole("tooltip")).toBeUndefined();
  await t.advance(20);
  const tooltip = t.getByRole("tooltip", { name: "Writes the file" });
  expect(tooltip.bounds.y + tooltip.bounds.height).toBe(save.bounds.y - 6);
  t.mouseMove({ x: save.bounds.x + 20, y: save.bounds.y - 3 });
  await t.advance(50);
  t.mouseMove(tooltip);
  await t.advance(1000);
  expect(t.allByRole("tooltip")).toHaveLength(1);
  t.mouseLeave();
  await t.advance(200);
  expect(t.queryByRole("tooltip")).toBeUndefined();
});

test("the next one shows at once, and only one at a time", async () => {
  const t = await toolbar();
  t.mouseMove(t.getByRole("button", { name: "Save" }));
  await t.advance(600);
  t.mouseMove(t.getByText("Rich"));
  expect(t.getByRole("tooltip").text).toBe("Built late");
});

test("shows on keyboard focus, and goes on Escape or blur", async () => {
  const t = await toolbar();
  t.press("tab");
  await t.advance(600);
  expect(t.getByRole("tooltip").text).toBe("Writes the file");
  t.press("tab");
  expect(t.getByRole("tooltip").text).toBe("Delete");
  expect(t.press("escape")).toBe(true);
  await t.advance(1000);
  expect(t.queryByRole("tooltip")).toBeUndefined();
  expect(t.focused()?.name).toBe("Delete");
});

test("a click hides it until the pointer comes again", async () => {
  const t = await toolbar();
  const save = t.getByRole("button", { name: "Save" });
  t.mouseMove(save);
  await t.advance(600);
  t.click(save);
  await t.advance(1000);
  expect(t.queryByRole("tooltip")).toBeUndefined();
});

test("describes its element, and names one that has only an icon", async () => {
  const t = await toolbar();
  expect(t.allByRole("button").map(({ name, description }) => [name, description])).toEqual([
    ["Save", "Writes the file"],
    ["Delete", ""],
    ["Larger", ""],
  ]);
});

test("follows its text, and goes with its element", async () => {
  let hint: string | undefined = "Copy";
  const t = await show(() =>
    div()
      .p16()
      .child(hint && new Button("copy").label("Go").tooltip(hint)),
  );
  t.mouseMove(t.getByRole("button"));
  await t.advance(600);
  hint = "Copied";
  t.update();
  expect(t.getByRole("tooltip").text).toBe("Copied");
  hint = undefined;
  t.update();
  expect(t.queryByRole("tooltip")).toBeUndefined();
  expect(t.stats()).toMatchObject({ entities: 1, timers: 0 });
});
