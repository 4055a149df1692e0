import { describe, expect, onTestFinished, test, vi } from "vitest";
import type { GlyphRun, TextLine, TextStyle } from "../../src/core/text/text-system.js";
import type { SkiaFace } from "../../src/platform/skia/text/face.js";
import type { SkiaTextSystem } from "../../src/platform/skia/text/text-system.js";
import { unpackFont } from "../../src/platform/skia/text/unpack-font.js";
import { ck, createSystem, glyphsOf, readAsset, seeded, textStyle } from "./support.js";

const start: typeof createSystem = async (overrides) => {
  const started = await createSystem(overrides);
  onTestFinished(() => started.system.dispose());
  return started;
};

function lineOf(system: SkiaTextSystem, text: string, overrides: Partial<TextStyle> = {}): TextLine {
  return system.shape(text, textStyle(overrides)).layout(Infinity).lines[0];
}

function familyOf(line: TextLine): string {
  return (line.runs[0].face as SkiaFace).typeface.getFamilyName();
}

/** How many pixels a run's first glyph covers when drawn in black, and how many of them have a hue. */
function inkOf(run: GlyphRun): { covered: number; coloured: number } {
  const surface = ck.MakeSurface(64, 64);
  if (!surface) throw new Error("No surface");
  const font = new ck.Font((run.face as SkiaFace).typeface, 40);
  const paint = new ck.Paint();
  surface.getCanvas().drawGlyphs([run.glyphs[0]], [0, 0], 4, 48, font, paint);
  const pixels = surface.getCanvas().readPixels(0, 0, surface.imageInfo()) as Uint8Array;
  font.delete();
  paint.delete();
  surface.dispose();
  const ink = { covered: 0, coloured: 0 };
  for (let index = 0; index < pixels.length; index += 4) {
    if (pixels[index + 3] > 128) ink.covered++;
    if (Math.abs(pixels[index] - pixels[index + 2]) > 40) ink.coloured++;
  }
  return ink;
}

describe("bundled fonts", () => {
  test("Latin text in any weight or unknown family fetches nothing", async () => {
    const { system, fetched } = await start();
    for (const fontFamily of ["Inter", "system-ui", "'No Such Font', sans-serif"]) {
      const line = lineOf(system, "Déjà vu – “€5” • -> …\t\u00ad", { fontFamily, fontWeight: 650 });
      expect(familyOf(line)).toBe("Inter");
    }
    await system.settled();
    expect(fetched).toEqual([]);
  });

  test.each([
    ["Łódź Tiếng Việt Ελληνικά Привет", "inter"],
    ["⌘⇧⌥⌃⏎⌫←→✓", "inter"],
    ["♞⠿", "symbols"],
    ["你好，世界。", "sc"],
    ["日本語のテキスト", "jp"],
    ["안녕하세요", "kr"],
    ["مرحبا שלום नमस्ते สวัสดี", "alphabets"],
    ["Հայերեն ქართული አማርኛ", "alphabets"],
    ["বাংলা। ਪੰਜਾਬੀ ગુજરાતી ଓଡ଼ିଆ தமிழ் తెలుగు ಕನ್ನಡ മലയാളം සිංහල", "alphabets"],
    ["ພາສາລາວ ភាសាខ្មែរ မြန်မာစာ", "alphabets"],
    ["฿ ৳ ៛ ֏", "alphabets"],
    ["😀", "emoji"],
  ])("%s is blank at first, and whole once %s arrives", async (text, group) => {
    const { system, fetched, errors } = await start();
    const changed = vi.fn();
    system.onFontsChanged(changed);
    const before = lineOf(system, text);
    expect(glyphsOf(before)).not.toContain(0);
    expect(before.width).toBeGreaterThan(0);
    await system.settled();
    const after = lineOf(system, text);
    expect(glyphsOf(after)).not.toContain(0);
    expect(glyphsOf(after).length).toBeGreaterThan(glyphsOf(before).length);
    expect(changed).toHaveBeenCalled();
    const fonts = fetched.filter((path) => path.endsWith(".woff2") && !path.startsWith("fonts/inter/"));
    expect(fonts.filter((path) => !path.startsWith(`fonts/${group}/`))).toEqual([]);
    expect(new Set(fetched).size).toBe(fetched.length);
    expect(errors).toEqual([]);
  });

  test("emoji sequences are one glyph each, in colour", async () => {
    const { system } = await start();
    for (const emoji of ["😀", "👍🏽", "👩‍💻", "🇧🇷", "🏳️‍🌈", "❤️", "❤️‍🔥", "1️⃣", "🏴󠁧󠁢󠁳󠁣󠁴󠁿", "🧑🏿‍🤝‍🧑🏻"]) {
      await system.preload(emoji, textStyle());
      const line = lineOf(system, emoji);
      expect(line.width, emoji).toBeCloseTo(19.9, 0);
      expect(inkOf(line.runs[0]).coloured, emoji).toBeGreaterThan(50);
    }
  });

  test("a face carries its weight, and is one object whatever the size", async () => {
    const { system } = await start();
    for (const text of ["H", "永"]) {
      await system.preload(text, textStyle());
      const [regular, bold] = [400, 800].map((fontWeight) => lineOf(system, text, { fontWeight }).runs[0]);
      expect(inkOf(bold).covered).toBeGreaterThan(inkOf(regular).covered * 1.3);
      expect(lineOf(system, text, { fontSize: 30 }).runs[0].face).toBe(regular.face);
    }
  });

  test("slanted Inter stands in for italic until it arrives", async () => {
    const { system, fetched } = await start();
    const skew = (): number | undefined => (lineOf(system, "a", { italic: true }).runs[0].face as SkiaFace).skewX;
    expect(skew()).toBeLessThan(0);
    await system.settled();
    expect(skew()).toBe(0);
    expect(fetched).toEqual(["fonts/inter-italic/latin.woff2"]);
  });

  test.each(["index.json", "hebrew.woff2"])("a failed %s is reported once and not fetched again", async (file) => {
    const loadAsset = vi.fn((path: string) =>
      path.endsWith(`alphabets/${file}`) ? Promise.reject(new Error("404")) : readAsset(path),
    );
    const { system, errors } = await start({ loadAsset });
    await system.preload("שלום", textStyle());
    const fetches = loadAsset.mock.calls.length;
    await system.preload("עולם", textStyle({ fontWeight: 700 }));
    expect(loadAsset).toHaveBeenCalledTimes(fetches);
    expect(errors.map((error) => error.message)).toEqual([`Could not load the font file fonts/alphabets/${file}: 404`]);
    expect(glyphsOf(lineOf(system, "של"))).toEqual([0, 0]);
  });
});

describe("an app's fonts", () => {
  test("a URL is fetched when text first needs it, and only in the nearest weight", async () => {
    const { system, fetched } = await start();
    system.registerFont({ family: "Brand", source: "fonts/mono/latin.woff2" });
    system.registerFont({ family: "Brand", source: "fonts/mono-italic/latin.woff2", weight: 700 });
    await system.settled();
    expect(fetched).toEqual([]);
    const style = { fontFamily: '"brand", Inter' };
    expect(familyOf(lineOf(system, "a", style))).toBe("Inter");
    await system.preload("a", textStyle(style));
    expect(familyOf(lineOf(system, "a", style))).toBe("JetBrains Mono");
    expect(fetched).toEqual(["fonts/mono/latin.woff2"]);
  });

  test("bytes take effect at once, with bold made up where there is none", async () => {
    const { system } = await start();
    const style = { fontFamily: "Brand", fontWeight: 700 };
    expect(familyOf(lineOf(system, "a", style))).toBe("Inter");
    system.registerFont({ family: "Brand", source: await readAsset("fonts/mono/latin.woff2") });
    expect(familyOf(lineOf(system, "a", style))).toBe("JetBrains Mono");
    expect((lineOf(system, "a", style).runs[0].face as SkiaFace).embolden).toBe(true);
  });

  test("what is not a font is refused by name, and text falls back", async () => {
    const { system, errors } = await start();
    expect(() => system.registerFont({ family: "Bad", source: new Uint8Array(9) })).toThrow(/"Bad".*not a URL/);
    expect(() => system.registerFont({ family: "Bad", source: "x", weight: [700, 100] })).toThrow(/weight/);
    const truncated = (await readAsset("fonts/mono/latin.woff2")).slice(0, 9000);
    expect(() => system.registerFont({ family: "Cut", source: truncated })).toThrow(/"Cut".*not a URL/);
    system.registerFont({ family: "Page", source: "licenses/lucide.txt" });
    await system.preload("a", textStyle({ fontFamily: "Page" }));
    expect(errors[0].message).toMatch(/licenses\/lucide.txt: it is not a TTF/);
    expect(familyOf(lineOf(system, "a", { fontFamily: "Page" }))).toBe("Inter");
  });
});

test("disposing frees the typefaces, and ignores fonts that arrive later", async () => {
  const { system, errors } = await start();
  const changed = vi.fn();
  system.onFontsChanged(changed);
  const { typeface } = lineOf(system, "aש").runs[0].face as SkiaFace;
  system.dispose();
  await system.settled();
  expect(typeface.isDeleted()).toBe(true);
  expect([changed.mock.calls, errors]).toEqual([[], []]);
  expect(() => lineOf(system, "a")).toThrow(/after its app quit/);
});

test("making faces leaves no wasm object behind", async () => {
  const { system } = await start();
  await system.preload("a שלום 😀", textStyle());
  const created: Array<{ isDeleted(): boolean }> = [];
  const make = ck.ParagraphBuilder.MakeFromFontCollection;
  const spy = vi.spyOn(ck.ParagraphBuilder, "MakeFromFontCollection").mockImplementation((style, collection) => {
    const builder = make.call(ck.ParagraphBuilder, style, collection);
    const build = builder.build.bind(builder);
    builder.build = () => {
      const paragraph = build();
      const shapedLines = paragraph.getShapedLines.bind(paragraph);
      paragraph.getShapedLines = () => {
        const lines = shapedLines();
        created.push(builder, paragraph, ...lines.flatMap((line) => line.runs.map((run) => run.typeface)));
        return lines;
      };
      return paragraph;
    };
    return builder;
  });
  onTestFinished(() => spy.mockRestore());
  for (let index = 0; index < 20; index++) lineOf(system, "a -> שלום 😀 ", { fontWeight: 500 + index * 10 });
  system.dispose();
  expect(created.length).toBeGreaterThan(60);
  expect(created.filter((object) => !object.isDeleted())).toHaveLength(0);
});

test("a font with damaged layout tables still shows its letters", async () => {
  const { system } = await start();
  const sound = unpackFont(ck, await readAsset("fonts/inter/latin.woff2"));
  const directory = new DataView(sound.buffer);
  const random = seeded(1);
  for (let round = 0; round < 12; round++) {
    const source = sound.slice();
    const record = Buffer.from(sound).indexOf(round % 2 ? "GSUB" : "GPOS");
    const [offset, length] = [directory.getUint32(record + 8), directory.getUint32(record + 12)];
    if (round < 2) source.fill(0x11, offset + 4, offset + length);
    for (let count = 0; count < 40; count++) source[offset + random(round < 6 ? 600 : length)] = random(256);
    system.registerFont({ family: `Damaged ${round}`, source });
    expect(glyphsOf(lineOf(system, "Garden", { fontFamily: `Damaged ${round}` })).length).toBeGreaterThan(0);
  }
});

test("an app that quit no longer holds the shaper's memory", async () => {
  const instantiate = vi.spyOn(WebAssembly, "instantiate");
  const { system } = await start();
  const instance = (await instantiate.mock.results[0].value) as WebAssembly.Instance;
  instantiate.mockRestore();
  const line = lineOf(system, "a -> b");
  /** Whether the memory can be reached from the text system or its shaped text. */
  const isHeld = (): boolean => {
    const { memory } = instance.exports as { memory: WebAssembly.Memory };
    const reached = new Set<unknown>([system, line]);
    for (const value of reached) {
      if (ArrayBuffer.isView(value)) reached.add(value.buffer);
      else if (value instanceof Map) for (const each of value.values()) reached.add(each);
      else if (typeof value === "object" && value) for (const each of Object.values(value)) reached.add(each);
    }
    return reached.has(memory) || reached.has(memory.buffer);
  };
  expect(isHeld()).toBe(true);
  system.dispose();
  expect(isHeld()).toBe(false);
});
