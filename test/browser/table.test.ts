import { expect, test } from "vitest";
import { openApp } from "./harness.js";

const TEXTS = ["tab\there", 'a "quote" & <b>', "two\nlines", "=1+1", "-5"];

test("the table is a sound grid to the browser, and its copy pastes as the same cells", async () => {
  const app = await openApp(
    async ({ Column, DataTable, mount, TableState }, canvas, texts) => {
      const delegate = {
        columnsCount: () => 1000,
        rowsCount: () => 10_000_000,
        column: (colIx: number) => new Column(`c${colIx}`, `Column ${colIx}`).sortable(),
        renderTd: (_rowIx: number, colIx: number) => texts[colIx % texts.length],
      };
      await mount(canvas, (window, cx) => {
        const table = cx.new((cx) => new TableState(delegate, window, cx).cellSelectable());
        return cx.new(() => ({ render: () => new DataTable(table).ariaLabel("Samples") }));
      });
      const pasted = { text: "", cells: [] as string[] };
      document.querySelector("textarea#target")?.addEventListener("paste", (event) => {
        const data = (event as ClipboardEvent).clipboardData as DataTransfer;
        const page = new DOMParser().parseFromString(data.getData("text/html"), "text/html");
        for (const lineBreak of page.querySelectorAll("br")) lineBreak.replaceWith("\n");
        pasted.text = data.getData("text/plain");
        pasted.cells = [...page.querySelectorAll("td")].map((cell) => cell.textContent ?? "");
      });
      return pasted;
    },
    {
      data: TEXTS,
      html: `<canvas style="width: 600px; height: 200px"></canvas><textarea id="target" aria-label="Target"></textarea>`,
    },
  );
  const { keyboard } = app.page;
  const hold = async (
    modifier: "Control" | "Shift",
    ...keys: Array<"End" | "ArrowLeft" | "c" | "v">
  ): Promise<void> => {
    await keyboard.down(modifier);
    for (const key of keys) await keyboard.press(key);
    await keyboard.up(modifier);
  };
  await keyboard.press("Tab");
  await hold("Control", "End");
  await hold("Shift", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft");
  const active = (): Promise<unknown> =>
    app.page.evaluate(() => {
      const grid = document.activeElement;
      const cell = document.getElementById(grid?.getAttribute("aria-activedescendant") ?? "");
      return [grid?.ariaRowCount, cell?.closest("[role=row]")?.ariaRowIndex, cell?.ariaColIndex, cell?.ariaSelected];
    });
  await expect.poll(active, { timeout: 10_000 }).toEqual(["10000001", "10000001", "996", "true"]);
  expect(await app.axe()).toEqual([]);

  await hold("Control", "c");
  await app.page.focus("#target");
  await hold("Control", "v");
  expect(await app.evaluate((pasted) => pasted)).toEqual({
    text: `"tab\there"\t"a ""quote"" & <b>"\t"two\nlines"\t'=1+1\t-5`,
    cells: TEXTS.with(3, "'=1+1"),
  });
  expect(app.errors).toEqual([]);
});
