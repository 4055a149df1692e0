import { Avatar, Badge, Button, color, createTheme, hFlex, highContrastTheme } from "gpui-canvas";
import type { TestElement, TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

/** The best contrast in the middle of an element, against the fill there. */
function inkContrast(t: TestWindow<unknown>, { bounds }: TestElement): number {
  const y = bounds.y + bounds.height / 2;
  const width = bounds.width - 8;
  const start = bounds.x + 4;
  const row = Array.from({ length: width * 3 }, (_, ix) => color(t.pixel(start + ix / 3, y)));
  return Math.max(...row.map((pixel) => pixel.contrast(row[0])));
}

test("text stays legible in a theme whose hues are dim", async () => {
  const dim = "#303050";
  const hues = { red: dim, green: dim, blue: dim, yellow: dim, magenta: dim, cyan: dim };
  const t = await show(
    () =>
      hFlex()
        .itemsStart()
        .gap2()
        .child(
          new Button("menu")
            .label("Menu")
            .dropdownMenu((menu) => menu.menu("Keep", () => {}).menu("Delete", () => {}, { destructive: true })),
        )
        .child(new Button("remove").label("Remove").destructive().outline())
        .child(new Badge("Overdue").destructive().outline().role("note"))
        .child(new Avatar().name("Help Desk")),
    { width: 320, height: 140, scale: 3, reducedMotion: true },
  );
  t.app.setTheme(createTheme({ name: "Dim", mode: "dark", colors: hues }));
  t.press("tab enter");
  const parts = [
    t.getByRole("menuitem", { name: "Delete" }),
    t.getByRole("button", { name: "Remove" }),
    t.getByRole("note"),
    t.getByRole("img"),
  ];
  for (const part of parts) expect(inkContrast(t, part), part.name).toBeGreaterThan(4);
});

test("in the high-contrast theme, a menu's highlight has a ring", async () => {
  const t = await show(() => new Button("menu").label("Menu").dropdownMenu((menu) => menu.menu("Keep", () => {})), {
    width: 200,
    height: 100,
    reducedMotion: true,
  });
  const theme = highContrastTheme("dark");
  t.app.setTheme(theme);
  t.press("tab enter");
  const { x, y } = t.getByRole("menuitem").bounds;
  expect(t.pixel(x + 80, y)).toBe(theme.ring.toHex());
});
