import { expect, test } from "vitest";
import { ThemeFiles } from "../../demos/examples/theme/open-file.js";
import { mountApp } from "../support/app.js";

const DUSK = JSON.stringify({ themes: [{ name: "Dusk", mode: "dark", colors: { background: "#102030" } }] });

test("the gallery applies a dropped theme file, and keeps the theme when the next ones are bad", async () => {
  const t = await mountApp((_window, cx) => cx.new(() => new ThemeFiles()));
  const drop = async (...files: File[]): Promise<void> => {
    t.dropFiles(t.getByText("Drop theme files here"), files);
    await t.state.task;
  };
  await drop(new File([`\ufeff${DUSK}`], "dusk.json"));
  expect(t.getByRole("button", { pressed: true }).name).toBe("Dusk");

  await drop(new File(["{\n\n  oops"], "broken.json"), new File([DUSK, " ".repeat(7_000_000)], "huge.json"));
  expect(t.allByRole("alert").map(({ text }) => text)).toEqual([
    expect.stringMatching(/broken\.json.*line 3/),
    expect.stringMatching(/huge\.json.*5 MB/),
  ]);
  expect(t.pixel(790, 590)).toBe("#102030");
});
