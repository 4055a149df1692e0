import type { TestElement, TestWindow } from "gpui-canvas/testing";
import { expect, test, vi } from "vitest";
import { MAX_FILE_BYTES } from "../../demos/apps/explorer/csv/format.js";
import { Explorer } from "../../demos/apps/explorer/explorer.js";
import { inThisThread } from "../../demos/apps/explorer/work/connect.js";
import { mountApp } from "../support/app.js";

type Screen = TestWindow<Explorer>;

const STOCK =
  'Stock list\r\nItem;Price;Note\r\nTray;10,5;"as is"\r\n\r\nPot;9,25;\r\nCane;1.200,00;"two\nlines"\r\nNet;;x\r\n';

/** Lets the service, which pauses by the real clock, finish. */
async function until(t: Screen, check: () => unknown): Promise<void> {
  await vi.waitFor(
    async () => {
      await t.advance(200);
      check();
    },
    { timeout: 20_000, interval: 5 },
  );
}

async function start(content: string | Buffer<ArrayBuffer>, width = 600): Promise<Screen> {
  const file = new File([content], "stock.csv");
  const t = await mountApp((window, cx) => cx.new<Explorer>((own) => new Explorer(file, inThisThread, window, own)), {
    width,
    height: 600,
  });
  t.system.setPreferences({ reducedMotion: true });
  await until(t, () => t.getByRole("grid"));
  return t;
}

const drop = (t: Screen, file: File): boolean => t.dropFiles({ x: 200, y: 300 }, [file]);
const cell = (t: Screen, name: string): TestElement => t.getByRole("gridcell", { name });
const click = (t: Screen, name: string | RegExp): void => t.click(t.getByRole("button", { name }));
const items = (t: Screen): string[] => t.allByRole("gridcell").flatMap(({ name }, ix) => (ix % 3 === 0 ? [name] : []));

async function savedText(t: Screen, save: () => unknown = () => t.press("secondary-s")): Promise<string> {
  const before = t.system.savedFiles.length;
  save();
  await until(t, () => expect(t.system.savedFiles.length).toBe(before + 1));
  return Buffer.from(await t.system.savedFiles[before].arrayBuffer()).toString();
}

function choose(t: Screen, select: string, option: string | RegExp): void {
  t.click(t.getByRole("combobox", { name: select }));
  t.click(t.getByRole("option", { name: option }));
}

test("opens a chosen file, and says what it assumed", async () => {
  const t = await start("a,b\nc,d\n");
  t.system.chooseFiles([new File([STOCK], "stock.csv")]);
  click(t, "Open");
  await until(t, () => expect(items(t)).toEqual(["Tray", "Pot", "Cane", "Net"]));
  expect(t.text()).toContain("“Stock list” is taken as a title");
});

test("sorts by value with empty cells last, searches, and filters by a condition", async () => {
  const t = await start(STOCK);
  t.click(t.getByRole("columnheader", { name: "Price" }));
  await until(t, () => expect(items(t)).toEqual(["Pot", "Tray", "Cane", "Net"]));
  t.click(t.getByRole("columnheader", { name: "Price" }));
  await until(t, () => expect(items(t)).toEqual(["Cane", "Tray", "Pot", "Net"]));

  t.press("secondary-f");
  t.type("tR");
  await until(t, () => expect(t.text()).toContain("1 of 4 rows"));
  t.press("backspace backspace");

  click(t, "Filter");
  choose(t, "Column", "Item");
  choose(t, "Column", "Price");
  t.click(t.getByRole("textbox", { name: "Value" }));
  t.type("x\n");
  expect(t.text()).toContain("Enter a number, such as 12,5.");
  t.press("backspace");
  t.type("10,5\n");
  await until(t, () => expect(items(t)).toEqual(["Cane", "Tray"]));

  click(t, "More");
  const exported = await savedText(t, () => t.click(t.getByRole("menuitem", { name: /Export the 2 rows/ })));
  expect(exported).toBe('Stock list\r\nItem;Price;Note\r\nCane;1.200,00;"two\nlines"\r\nTray;10,5;"as is"\r\n');
  expect(await savedText(t)).toBe(STOCK);
  click(t, "Remove the filter Price at least 10,5");
  await until(t, () => expect(items(t).length).toBe(4));
});

test("edits by keyboard, with undo, and saves only what changed", async () => {
  const t = await start(STOCK);
  t.click(cell(t, "Tray"));
  t.type("=Tub");
  t.press("tab f2");
  t.type("11\n");
  t.type("x");
  t.press("backspace backspace escape right enter");
  t.type("ab");
  t.press("backspace down delete");
  expect(t.text()).toContain("Edited");
  const edited = STOCK.replace("Tray;10,5", "'=Tub;11").replace("9,25;", "9,25;a");
  expect(await savedText(t)).toBe(edited.replace("two\nlines", ""));
  expect(t.text()).not.toContain("Edited");
  t.press("secondary-z secondary-z secondary-z secondary-z");
  expect(await savedText(t)).toBe(STOCK);
  t.press("secondary-y secondary-y secondary-y");
  expect(await savedText(t)).toBe(edited);
});

test("keeps an edit on its row when sorted, and saves one that is still being typed", async () => {
  const t = await start(STOCK);
  t.click(t.getByRole("columnheader", { name: "Item" }));
  await until(t, () => expect(items(t)[0]).toBe("Cane"));
  t.doubleClick(cell(t, "Net"));
  t.type("Web");
  t.click(cell(t, "Pot"));
  t.type("Jar");
  expect(await savedText(t)).toBe(STOCK.replace("Net", "Web").replace("Pot", "Jar"));
  t.press("secondary-f");
  t.type("web");
  await until(t, () => expect(items(t)).toEqual(["Web"]));
});

test("edits a cell of several lines in a dialog", async () => {
  const t = await start(STOCK);
  t.doubleClick(cell(t, "two lines"));
  t.press("secondary-end");
  t.type("\nmore");
  click(t, "Apply");
  expect(await savedText(t)).toBe(STOCK.replace("lines", "lines\nmore"));
});

test("copies and pastes blocks, and refuses one that does not fit", async () => {
  const t = await start(STOCK);
  t.click(cell(t, "Tray"));
  t.press("shift-down shift-right");
  expect(t.copy()?.text).toBe("Tray\t10,5\nPot\t9,25");
  t.click(cell(t, "Net"));
  t.paste();
  expect(t.text()).toContain("do not fit");
  t.press("up");
  t.paste();
  expect(await savedText(t)).toBe(STOCK.replace("Cane;1.200,00", "Tray;10,5").replace("Net;", "Pot;9,25"));
});

test("filters and edits from a cell's menu", async () => {
  const t = await start(STOCK);
  t.click(cell(t, "Pot"), { button: "right" });
  t.click(t.getByRole("menuitem", { name: "Hide “Pot”" }));
  await until(t, () => expect(items(t)).toEqual(["Tray", "Cane", "Net"]));
  t.click(cell(t, "Net"), { button: "right" });
  t.click(t.getByRole("menuitem", { name: "Edit" }));
  t.type("Web\n");
  expect(items(t)).toEqual(["Tray", "Cane", "Web"]);
});

test("sorts from a cell's menu, and leaves the search by keyboard", async () => {
  const t = await start(STOCK);
  t.press("down shift-f10");
  t.click(t.getByRole("menuitem", { name: "Sort descending" }));
  await until(t, () => expect(items(t)).toEqual(["Tray", "Pot", "Net", "Cane"]));
  t.press("secondary-f");
  t.type("net\n");
  await until(t, () => expect(items(t)).toEqual(["Net"]));
  expect(t.focused()?.role).toBe("grid");
  t.press("secondary-f escape");
  await until(t, () => expect(items(t).length).toBe(4));
  expect(t.getByRole("textbox", { name: "Search" }).value).toBe("");
  t.press("down");
  expect(t.focused()?.role).toBe("grid");
});

test("summarizes the selected column, and follows edits", async () => {
  const t = await start(STOCK, 1000);
  await until(t, () => expect(t.text()).toMatch(/Empty 1 Distinct 3 Minimum 9,25 Median 10,5 .* Sum 1\.219,75/));
  const { x, y, height } = t.getByRole("img", { name: "Histogram of Price" }).bounds;
  expect(t.pixel(x + 6, y + height / 2 - 10)).not.toBe(t.pixel(x + 100, y + height / 2 - 10));
  t.click(cell(t, "9,25"));
  t.type("0,5\n");
  await until(t, () => expect(t.text()).toContain("Minimum 0,5"));
  t.press("left");
  await until(t, () => t.getByRole("img", { name: "Commonest values of Item" }));
});

test("asks before converting a file whose encoding cannot hold an edit", async () => {
  const t = await start(Buffer.from("Shop,Town\nCafé,Here\n", "latin1"));
  t.click(cell(t, "Here"));
  t.type("Łąka\n");
  t.press("secondary-s");
  expect(t.text()).toContain("Windows-1252 cannot hold the “Ł” of “Łąka” in Town");
  click(t, "Cancel");
  await t.advance(100);
  expect(t.system.savedFiles).toEqual([]);
  t.press("secondary-s");
  expect(await savedText(t, () => click(t, "Save as UTF-8"))).toBe("\ufeffShop,Town\nCafé,Łąka\n");
});

test("lets the user overrule what was assumed", async () => {
  const t = await start(Buffer.from("Shop,Town\nMill,\xa3\xb9ka\n", "latin1"));
  cell(t, "£¹ka");
  click(t, "Change the format…");
  choose(t, "Encoding", "Windows-1250");
  click(t, "Read again");
  await until(t, () => cell(t, "Łąka"));
  expect(t.text()).not.toContain("not UTF-8");
});

test("refuses a file over the limit unread, and a broken one with a way on", async () => {
  const t = await start(STOCK);
  const huge = Object.defineProperty(new File([], "huge.csv"), "size", { value: MAX_FILE_BYTES + 1 });
  drop(t, huge);
  expect(t.text()).toContain("It has 200.1 MB, and the limit is 200 MB.");
  drop(t, Object.assign(new File([], "folder"), { arrayBuffer: () => Promise.reject(new Error("Not found")) }));
  await until(t, () => expect(t.text()).toContain("It may be a folder"));
  drop(t, new File(['a,b\n"Big" box,c\n'], "quotes.csv"));
  await until(t, () => expect(t.text()).toContain("line 2"));
  cell(t, "Tray");
  click(t, "Read quotes as ordinary text");
  await until(t, () => cell(t, '"Big" box'));
});

test("asks before another file replaces unsaved edits", async () => {
  const t = await start(STOCK, 380);
  t.click(cell(t, "Tray"));
  t.type("Tub\n");
  for (const [answer, shown] of [
    ["Cancel", "Tub"],
    ["Discard", "other"],
  ]) {
    drop(t, new File(["a,b\nother,c\n"], "other.csv"));
    await until(t, () => click(t, answer));
    await until(t, () => cell(t, shown));
  }
});
