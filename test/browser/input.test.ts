import type { CDPSession, KeyInput, SerializedAXNode } from "puppeteer";
import { afterEach, beforeAll, expect, test } from "vitest";
import { openApp, type TestPage } from "./harness.js";
import type { InputApp } from "./input-app.js";

type Name = "name" | "password" | "notes";

let app: TestPage<InputApp>;
let devtools: CDPSession;

beforeAll(async () => {
  app = await openApp<InputApp>(new URL("input-app.ts", import.meta.url), { width: 340, height: 460, webgl: false });
  devtools = await app.page.createCDPSession();
});
afterEach(() => expect(app.errors.splice(0)).toEqual([]));

async function restart(field: Name): Promise<void> {
  await app.evaluate((view, name) => view.restart(name), field);
  await app.settle();
}

const textOf = (field: Name): Promise<string> => app.evaluate((view, name) => view[name].read().value(), field);
const log = (): Promise<string[]> => app.evaluate((view) => view.log);
const compose = (text: string): Promise<unknown> =>
  devtools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });

async function withControl(...keys: KeyInput[]): Promise<void> {
  await app.page.keyboard.down("Control");
  for (const key of keys) await app.page.keyboard.press(key);
  await app.page.keyboard.up("Control");
}

/** A key that the input method takes. */
async function composingKey(key: string): Promise<void> {
  await devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code: key, windowsVirtualKeyCode: 229 });
  await devtools.send("Input.dispatchKeyEvent", { type: "keyUp", key, code: key });
}

test("typing, moving, undoing, and the limit on length", async () => {
  await restart("name");
  const { keyboard } = app.page;
  await keyboard.type("one two");
  await withControl("ArrowLeft");
  await keyboard.type("and more ");
  expect(await textOf("name")).toBe("one and mtwo");
  await keyboard.press("Backspace");
  await keyboard.type("x");
  expect(await textOf("name")).toBe("one and xtwo");
  await withControl("z", "z");
  expect(await textOf("name")).toBe("one and mtwo");
  await keyboard.press("Enter");
  expect(await log()).toEqual(["submit"]);
});

test("a dead key composes, and AltGr types in place of a shortcut", async () => {
  await restart("name");
  await devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Dead", code: "Equal" });
  await compose("´");
  await devtools.send("Input.insertText", { text: "é" });
  // Windows reports AltGr as Ctrl+Alt; on a Polish keyboard, with Z it types ż.
  const key = { key: "ż", code: "KeyZ", windowsVirtualKeyCode: 90, modifiers: 3 };
  await devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", ...key });
  await devtools.send("Input.dispatchKeyEvent", { type: "char", key: "ż", text: "ż" });
  await devtools.send("Input.dispatchKeyEvent", { type: "keyUp", ...key });
  expect(await textOf("name")).toBe("éż");
});

test("Enter and Escape during composition do nothing else, and the native field follows the caret", async () => {
  await restart("name");
  const nativeLeft = (): Promise<number> =>
    app.page.evaluate(() => document.activeElement?.getBoundingClientRect().x ?? 0);
  await compose("n");
  await app.settle();
  const first = await nativeLeft();
  await compose("nihon");
  await app.settle();
  expect(await nativeLeft()).toBeGreaterThan(first + 20);
  await composingKey("Enter");
  await devtools.send("Input.insertText", { text: "日本" });
  await compose("go");
  await composingKey("Escape");
  await compose("");
  expect([await textOf("name"), await log()]).toEqual(["日本", []]);
  await withControl("z");
  expect(await textOf("name")).toBe("");
});

test("the clipboard carries text between fields, but never a password", async () => {
  await restart("name");
  const { keyboard } = app.page;
  await keyboard.type("kite");
  await withControl("a", "x");
  await keyboard.press("Tab");
  await keyboard.type("secret");
  await withControl("a", "c", "x");
  await keyboard.press("Tab");
  await keyboard.press("Tab");
  await withControl("v");
  await keyboard.press("Enter");
  await withControl("v");
  expect([await textOf("name"), await textOf("password"), await textOf("notes")]).toEqual(["", "secret", "kite\nkite"]);
});

test("a password manager fills fields that do not have the focus", async () => {
  await restart("notes");
  await app.page.evaluate(() => {
    const values = { "[name=user][autocomplete=username]": "gardener", "[type=password]": "seven kites" };
    for (const [selector, value] of Object.entries(values)) {
      const input = document.querySelector(`form input${selector}`) as HTMLInputElement;
      input.value = value;
      for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    }
  });
  expect([await textOf("name"), await textOf("password")]).toEqual(["gardener", "seven kites"]);
});

test("typing goes on at the right places after 1 MB is pasted", async () => {
  await restart("notes");
  await app.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "some words ".repeat(100_000));
    document.activeElement?.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await app.page.keyboard.type("end");
  await withControl("Home");
  await app.page.keyboard.type("start");
  expect((await textOf("notes")) === `start${"some words ".repeat(100_000)}end`).toBe(true);
  await withControl("a");
  await app.page.keyboard.type("x");
  expect(await textOf("notes")).toBe("x");
});

test("the accessibility tree has the names, values and errors", async () => {
  await restart("password");
  await app.page.keyboard.type("pw\n");
  await (await app.page.waitForSelector("::-p-aria(Terms[role='checkbox'])"))?.click();
  await app.page.waitForSelector("[aria-checked=true]");
  const flatten = (node: SerializedAXNode): SerializedAXNode[] => [node, ...(node.children ?? []).flatMap(flatten)];
  const nodes = flatten((await app.page.accessibility.snapshot()) as SerializedAXNode);
  const find = (role: string, name: string): SerializedAXNode | undefined =>
    nodes.find((node) => node.role === role && node.name === name);
  expect(find("textbox", "Name")).toMatchObject({
    invalid: "true",
    required: true,
    description: "Enter a name As on your card",
  });
  expect(find("textbox", "Password")?.value).toBe("••");
  expect(find("textbox", "Notes")?.multiline).toBe(true);
  expect(find("spinbutton", "Seats")).toMatchObject({ valuemin: 1, valuemax: 9 });
  expect(find("checkbox", "Terms")).toMatchObject({ checked: true, focused: true });
  expect(await app.axe()).toEqual([]);
});
