import { expect, test } from "vitest";
import { openApp } from "./harness.js";

test("menus, popovers and dialogs move the browser's focus, and pass axe while open; a menu takes a drag", async () => {
  const app = await openApp(({ Button, confirm, hFlex, Input, mount, Popover }, canvas) =>
    mount(canvas, (window, cx) =>
      cx.new(() => ({
        render: () =>
          hFlex()
            .child(
              new Button("file").label("File").dropdownMenu((menu) =>
                menu
                  .label("Drafts")
                  .menuWithCheck("Autosave", true, () => {})
                  .separator()
                  .submenu("Remove", (remove) => remove.menu("All", () => confirm(window, cx, "Remove all?"))),
              ),
            )
            .child(
              new Popover("rename")
                .trigger(new Button("rename").label("Rename").tooltip("Changes the title"))
                .child(new Input("title").ariaLabel("Title").w48()),
            ),
      })),
    ),
  );
  const focusAfter = async (
    ...keys: Array<"Tab" | "Enter" | "ArrowDown" | "ArrowRight" | "Escape">
  ): Promise<string> => {
    for (const key of keys) {
      await app.page.keyboard.press(key);
      await app.settle();
    }
    return app.page.evaluate(
      () => document.activeElement?.getAttribute("aria-label") ?? document.activeElement?.textContent ?? "",
    );
  };
  const centreOf = (name: string): Promise<{ x: number; y: number }> =>
    app.page.$eval(`::-p-aria(${name})`, (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    });

  expect(await focusAfter("Tab", "Enter", "ArrowDown", "ArrowRight")).toBe("All");
  expect(await app.axe()).toEqual([]);
  expect(await focusAfter("Enter")).toBe("OK");
  expect(await app.axe()).toEqual([]);
  expect(await focusAfter("Tab", "Tab", "Tab")).toBe("Cancel");
  expect(await focusAfter("Escape")).toBe("File");
  expect(await focusAfter("Tab", "Enter")).toBe("Title");
  expect(await app.axe()).toEqual([]);
  expect(await focusAfter("Escape")).toBe("Rename");

  const { x, y } = await centreOf("File");
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  await app.settle();
  const item = await centreOf("Autosave");
  await app.page.mouse.move(item.x, item.y, { steps: 3 });
  await app.settle();
  expect(await focusAfter()).toBe("Autosave");
  await app.page.mouse.up();
  await app.settle();
  expect(await focusAfter()).toBe("File");
  expect(await app.page.$('[role="menu"]')).toBeNull();
  expect(app.errors).toEqual([]);
  await app.close();
});

test("Tab from a menu at the canvas's end goes on to the page, and a long press shows a tooltip", async () => {
  const app = await openApp(({ Button, hFlex, mount }, canvas) =>
    mount(canvas, (_window, cx) =>
      cx.new(() => ({
        render: () =>
          hFlex()
            .p16()
            .child(new Button("send").label("Send").tooltip("Goes out now"))
            .child(new Button("more").label("More").dropdownMenu((menu) => menu.menu("Pin", () => {}))),
      })),
    ),
  );
  await app.page.evaluate(() => document.body.append(Object.assign(document.createElement("input"), { id: "after" })));
  const press = async (key: "Tab" | "Enter"): Promise<void> => {
    await app.page.keyboard.press(key);
    await app.settle();
  };
  for (const key of ["Tab", "Tab", "Enter"] as const) await press(key);
  expect(await app.page.$('[role="menu"]')).not.toBeNull();
  await press("Tab");
  expect(await app.page.evaluate(() => document.activeElement?.id)).toBe("after");
  expect(await app.page.$('[role="menu"]')).toBeNull();

  const { x, y } = await app.page.$eval("::-p-aria(Send)", (element) => element.getBoundingClientRect().toJSON());
  await app.page.touchscreen.touchStart(x + 10, y + 10);
  await app.page.waitForSelector('[role="tooltip"]');
  await app.page.touchscreen.touchEnd();
  await app.settle();
  expect(await app.page.$eval('[role="tooltip"]', (element) => element.textContent)).toBe("Goes out now");
  expect(app.errors).toEqual([]);
  await app.close();
});
