import { defineKeys, div, KeyBinding } from "gpui-canvas";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

class Say {
  constructor(readonly word: string) {}
}

test("default keys are built once for each platform, bound once, and rank below the app's", async () => {
  const built: boolean[] = [];
  const bindKeys = defineKeys((isMac) => {
    built.push(isMac);
    return {
      "": { f1: new Say("anywhere") },
      Pad: { f2: new Say(isMac ? "mac" : "pc") },
      Other: { f3: new Say("no") },
    };
  });
  const said: string[] = [];
  for (const isMac of [false, true, false]) {
    const t = await show(
      (_window, cx) => {
        bindKeys(cx);
        return div()
          .size(20)
          .focusable()
          .keyContext("Pad")
          .onAction(Say, ({ word }) => said.push(word));
      },
      { isMac },
    );
    t.press("tab f1 f2 f3");
    t.app.bindKeys([new KeyBinding("f2", new Say("own"), "Pad")]);
    t.update();
    t.press("f2");
    expect(t.app.keyBindings().filter(({ action }) => action instanceof Say)).toHaveLength(4);
  }
  expect(built).toEqual([false, true]);
  expect(said.join(" ")).toBe("anywhere pc own anywhere mac own anywhere pc own");
});

test("a table without its contexts is refused", async () => {
  const t = await show(() => div());
  expect(() => defineKeys(() => ({ f1: new Say("flat") }) as never)(t.app)).toThrow('keys under the context "f1"');
});
