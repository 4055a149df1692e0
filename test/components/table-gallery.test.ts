import { expect, test } from "vitest";
import { Editing } from "../../demos/examples/data-table/editing.js";
import { mountApp } from "../support/app.js";

test("the editing example commits on Enter and on leaving, and cancels on Escape", async () => {
  const t = await mountApp((window, cx) => cx.new<Editing>((cx) => new Editing(window, cx)));
  const active = (): string | undefined => t.focused()?.activeDescendant?.name;
  t.press("tab down enter");
  t.type("Fennel\n");
  expect(active()).toBe("Fennel");
  t.press("down f2");
  t.type("Oops");
  expect(t.focused()?.role).toBe("textbox");
  t.press("escape");
  expect(active()).toBe("Beetroot");
  t.doubleClick(t.getByText("Fence"));
  t.type("Wall");
  t.click(t.getByText("Pots"));
  expect([active(), t.allByText("Wall").length]).toEqual(["Pots", 1]);
  t.click(t.getByRole("button", { name: "Remove Leek" }));
  expect(t.queryByText("Leek")).toBeUndefined();
});
