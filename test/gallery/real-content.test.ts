import { expect, test } from "vitest";
import { RealContent } from "../../demos/examples/data-table/real-content.js";
import { translator } from "../../demos/examples/data-table/translators.js";
import { mountApp } from "../support/app.js";

test("the table of scripts, emoji and pictures loads them all, and the keyboard reaches its last row", async () => {
  const t = await mountApp((window, cx) => cx.new<RealContent>((cx) => new RealContent(window, cx)));
  await t.settle();
  for (const language of ["Português", "日本語", "Українська", "العربية", "हिन्दी"])
    expect(t.text()).toContain(language);
  t.press("tab down ctrl-end");
  await t.settle();
  expect(t.focused()?.activeDescendant?.name).toContain(translator(99_999).name);
});
