import { expect, test } from "vitest";
import { ROUTES } from "../../demos/gallery/routes.js";
import { Sidebar } from "../../demos/gallery/sidebar.js";
import { mountApp } from "../support/app.js";

test("the list of pages is one tab stop, with the arrow keys inside it", async () => {
  const t = await mountApp((window, cx) =>
    cx.new<Sidebar>((own) => Object.assign(new Sidebar(window, own), { current: ROUTES[3].name })),
  );
  const after = (keys: string): string | undefined => (t.press(keys) ? t.focused()?.name : "left");
  expect(["tab", "tab", "up", "shift-tab", "down", "down", "tab"].map(after)).toEqual([
    "Search pages",
    ROUTES[3].title,
    ROUTES[2].title,
    "Search pages",
    ROUTES[0].title,
    ROUTES[1].title,
    "left",
  ]);
});
