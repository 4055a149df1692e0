import { readFileSync } from "node:fs";
import { darkTheme, Gradient, parseThemes } from "gpui-canvas";
import { describe, expect, it } from "vitest";

const TEXT = readFileSync(new URL("harbour.json", import.meta.url), "utf8");
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

describe("a theme file", () => {
  const [day, night] = parseThemes(TEXT);

  it("gives its settings, with defaults for the rest", () => {
    expect(day).toMatchObject({ name: "Harbour Café", isDefault: true, fontSize: 15, radius: 4, radiusLg: 10 });
    expect(day).toMatchObject({ shadow: false, monoFontFamily: "Harbour Mono", monoFontSize: 13 });
    expect(day.highlight).toEqual({ syntax: { keyword: { color: "#0369a1" } } });
    expect(night).toMatchObject({ isDark: true, shadow: true, background: darkTheme().background });
  });

  it("maps dotted keys to tokens and reads palette names", () => {
    const colors = [day.foreground, day.secondaryHover, day.input, day.link, day.red, day.danger, day.chart2];
    expect(colors.join(" ")).toBe("#0f172a #e5e5e566 #cccccc #0369a1 #ef4444 #ef4444 #0d9488");
  });

  it("keeps gradients for fills, and their first stop for lines", () => {
    expect(String(day.primary)).toBe("linear-gradient(180deg, #0369a1 0%, #075985 100%)");
    expect(day.primaryHover).toBeInstanceOf(Gradient);
    expect(String(day.caret)).toBe("#0369a1");
  });

  it("keeps an opaque row highlight from hiding the row's text", () => {
    expect([day.listActive.a, day.tableActive.a]).toEqual([0.2, 0.2]);
  });

  it("lists the keys that nothing uses, whatever they hold", () => {
    expect(day.unusedKeys).toEqual(["panel.background"]);
    const [odd] = parseThemes('{"themes":[{"name":"A","radios":1,"colors":{"__proto__":{},"name":7,"ring":null}}]}');
    expect(odd.unusedKeys).toEqual(["radios", "__proto__", "name"]);
  });

  it.each([
    ["UTF-8 bytes", Buffer.from(TEXT)],
    ["an ArrayBuffer", new TextEncoder().encode(TEXT).buffer],
    ["part of a buffer", Buffer.from(`xx${TEXT}yy`).subarray(2, -2)],
    ["text with a byte-order mark", `\uFEFF${TEXT}`],
    ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16LE", utf16(`\uFEFF${TEXT}`)],
    ["UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
    ["unmarked UTF-16LE", utf16(TEXT)],
    ["unmarked UTF-16BE", utf16(TEXT).swap16()],
    ["CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["comments", `// mine\n${TEXT.replace('"colors"', '/* " */ "colors"')}`],
    ["trailing commas", TEXT.replace('"#f5f2ea"', '"#f5f2ea",').replace(/\s*\]/, ",]")],
  ])("reads the same from %s", (_, source) => {
    expect(parseThemes(source)).toEqual([day, night]);
  });
});

describe("a bad theme file", () => {
  it.each([
    ["a missing comma", TEXT.replace('"light",', '"light"'), /line 7, column 7: broken JSON \(comma expected\)/],
    ["a cut-off end", TEXT.slice(0, TEXT.indexOf('"radius"')), /line 10.*end of the file/],
    ["a bad colour", TEXT.replace("#ccc", "#cc"), /line 19: "input.border" of the theme "Harbour Café" is "#cc"/],
    ["a bad colour after CRLF", TEXT.replace("#ccc", "#cc").replaceAll("\n", "\r\n"), /line 19/],
    ["an unknown shade", TEXT.replace("slate-900", "slate-901"), /"foreground".*"slate-901"/],
    ["opacity over 100", TEXT.replace("/40", "/140"), /"secondary.hover.background"/],
    ["a number for a colour", TEXT.replace('"#ccc"', "12"), /"input.border".* is 12/],
    ["a bad mode", TEXT.replace('"dark"', '"dim"'), /"mode".*"light" or "dark", but is "dim"/],
    ["a bad size", TEXT.replace(": 15", ": -1"), /line 8: "font.size"/],
    ["no name", '{"themes":[{}]}', /themes\[0\] has no "name"/],
    ["no themes", '{"name":"A"}', /"themes"/],
    ["too many themes", `{"themes":[${'{"name":"A"},'.repeat(1001)}]}`, /at most 1000/],
    ["nothing", " ", /empty/],
    ["deep nesting", "[".repeat(100_000), /nested more than 64/],
    ["a legacy code page", Buffer.from(TEXT, "latin1"), /line 5: not valid UTF-8/],
    ["UTF-16 read as UTF-8", utf16(`\uFEFF${TEXT}`).toString(), /Pass its bytes/],
  ])("with %s says where and why", (_, source, message) => {
    expect(() => parseThemes(source)).toThrow(message);
  });

  it("is refused over 5 MB, counted in bytes", () => {
    const limit = 5 * 1024 * 1024;
    const full = `${TEXT}//${"x".repeat(limit - Buffer.byteLength(TEXT) - 2)}`;
    expect(parseThemes(full)).toHaveLength(2);
    expect(() => parseThemes(`${full} `)).toThrow("5 MB");
    expect(() => parseThemes(new Uint8Array(limit + 1))).toThrow("5 MB");
  });
});
