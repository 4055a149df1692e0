import type { CDPSession } from "puppeteer";
import { afterEach, beforeAll, expect, test } from "vitest";
import { focusedName, type HostPage, openHost, restart, textField } from "./support.js";

let page: HostPage;
let devtools: CDPSession;

beforeAll(async () => {
  page = await openHost();
  devtools = await page.page.createCDPSession();
});
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

async function focusField(state: Parameters<typeof textField>[2] = {}): Promise<void> {
  await restart(page, [textField(1, "Name", state), textField(5, "Other")]);
  await page.evaluate(({ host }) => host.focus(1));
}

const field = () => page.evaluate(({ host }) => host.node(1)!.textField!);
const edits = () => page.evaluate(({ host }) => host.edits.splice(0));
const compose = (text: string, more = {}) =>
  devtools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length, ...more });
const selection = (start: number, end = start) => ({ start, end, reversed: false });

test("typing replaces the selection, also among equal letters and in surrogate pairs", async () => {
  await focusField({ text: "aaa😀", selection: selection(1, 2) });
  await page.page.keyboard.type("aa");
  await page.page.keyboard.press("Backspace");
  await page.page.keyboard.press("End");
  await page.page.keyboard.press("Backspace");
  expect(await edits()).toEqual([
    { type: "replace", range: { start: 1, end: 2 }, text: "a" },
    { type: "replace", range: { start: 2, end: 2 }, text: "a" },
    { type: "replace", range: { start: 2, end: 3 }, text: "" },
    { type: "select", selection: selection(5) },
    { type: "replace", range: { start: 3, end: 5 }, text: "" },
  ]);
});

test("composition is marked, sits at the caret, and keeps its keys", async () => {
  await focusField({ text: "<>", selection: selection(1) });
  const box = () => page.evaluate(() => document.activeElement!.getBoundingClientRect().toJSON());
  await compose("に");
  await compose("にほ");
  expect(await field()).toMatchObject({ text: "<にほ>", marked: { start: 1, end: 3 }, selection: selection(3) });
  expect(await box()).toMatchObject({ x: 77, y: 54, height: 20 });
  await devtools.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    code: "Enter",
    windowsVirtualKeyCode: 229,
  });
  // The mirror is reordered in the middle of it.
  await page.evaluate(({ host }) => {
    host.nodes.reverse();
    host.focus(1);
  });
  await devtools.send("Input.insertText", { text: "日本" });
  await devtools.send("Input.dispatchKeyEvent", { type: "keyUp", key: "Enter", code: "Enter" });
  const { text, marked } = await field();
  expect([text, marked]).toEqual(["<日本>", undefined]);
  expect(await page.evaluate(({ host }) => host.keys)).toEqual([]);
  expect(await box()).toMatchObject({ x: 10, y: 50, width: 200 });

  await compose("x");
  await compose("");
  expect(await field()).toEqual({ text: "<日本>", selection: selection(3) });
});

test("an on-screen keyboard may compose over a word that is already there", async () => {
  await focusField({ text: "so teh" });
  await compose("the", { replacementStart: 3, replacementEnd: 6 });
  expect(await field()).toMatchObject({ text: "so the", marked: { start: 3, end: 6 } });
  await devtools.send("Input.insertText", { text: "the " });
  expect(await field()).toEqual({ text: "so the ", selection: selection(7) });
});

test("a composition ends once when the app changes the text or the focus, or the user clicks", async () => {
  await focusField();
  await compose("か");
  await page.evaluate(
    ({ host }, selection) => host.setField({ text: "new", marked: undefined, selection }),
    selection(3),
  );
  await page.settle();
  await compose("な");
  await page.page.mouse.click(250, 200);
  expect(await field()).toEqual({ text: "newな", selection: selection(4) });
  await compose("ら");
  await page.evaluate(({ host }) => host.focus(5));
  await page.page.keyboard.type("x");
  expect((await field()).marked).toBeUndefined();
  expect(await page.evaluate(({ host }) => [1, 5].map((id) => host.node(id)!.textField!.text))).toEqual([
    "newなら",
    "x",
  ]);
});

test("the browser's undo goes to the app", async () => {
  await focusField();
  await page.page.keyboard.type("a");
  await page.page.keyboard.press("z", { commands: ["Undo"], text: "" });
  expect((await edits()).map(({ type }) => type)).toContain("undo");
});

test("of a megabyte the element holds a part, and edits land in the right place", async () => {
  await focusField({ multiline: true });
  await page.evaluate(
    ({ host }, selection) => host.setField({ text: "line one\r\n".repeat(100_000), selection }),
    selection(500_000),
  );
  await page.page.keyboard.type("ab");
  await compose("か");
  await devtools.send("Input.insertText", { text: "可" });
  const around = await page.evaluate(({ host }) => host.node()!.textField!.text.slice(499_995, 500_007));
  expect(around).toBe("one\r\nab可line");
  expect(await page.evaluate(() => (document.activeElement as HTMLTextAreaElement).value.length)).toBeLessThan(30_000);
  await page.evaluate(({ host }, selection) => host.setField({ selection }), selection(2, 1_000_003));
  await page.page.keyboard.type("!?");
  expect((await field()).text).toBe("li!?");
});

test("a password manager can fill a whole form", async () => {
  const user = textField(1, "User", { name: "user", autocomplete: "username", inputMode: "email" });
  const password = textField(5, "Password", { password: true, autocomplete: "current-password" });
  await restart(page, [{ id: 9, role: "form", states: { label: "Sign in" }, children: [user, password] }]);
  await page.evaluate(() => {
    const fill = (selector: string, value: string, event: string): void => {
      const input = document.querySelector<HTMLInputElement>(selector)!;
      if (event === "input") input.focus();
      input.value = value;
      input.dispatchEvent(new Event(event, { bubbles: true }));
    };
    fill("form [name=user][autocomplete=username][inputmode=email]", "ada@example.com", "input");
    fill("form [type=password]", "secret", "change");
  });
  const texts = await page.evaluate(({ host }) => [1, 5].map((id) => host.node(id)!.textField!.text));
  expect(texts).toEqual(["ada@example.com", "secret"]);
  expect(await focusedName(page)).toBe("User");
  expect(await page.axe()).toEqual([]);
});

test("tabbing in keeps the app's selection", async () => {
  await restart(page, [textField(1, "Name", { text: "abc", selection: selection(1) })]);
  await page.page.focus("#before");
  await page.page.keyboard.press("Tab");
  await page.page.keyboard.type("x");
  expect((await field()).text).toBe("axbc");
});
