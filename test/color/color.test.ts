import { black, Color, color, Gradient, hsla, linearColorStop, linearGradient, rgb, rgba, white } from "gpui-canvas";
import { describe, expect, it } from "vitest";

describe("reading CSS", () => {
  it.each([
    ["#f80", "#ff8800"],
    ["#F808", "#ff880088"],
    [" #3B82F6 ", "#3b82f6"],
    ["#3b82f640", "#3b82f640"],
    ["rgb(59, 130, 246)", "#3b82f6"],
    ["rgba(59,130,246,.5)", "#3b82f680"],
    ["rgb(100% 0% 20% / 25%)", "#ff003340"],
    ["rgb(300 -5 none)", "#ff0000"],
    ["hsl(120, 100%, 25%)", "#008000"],
    ["hsl(-0.5turn 100% 50% / 0.2)", "#00ffff33"],
    ["hsla(270deg 50% 40%)", "#663399"],
    ["oklch(0.62796 0.25768 29.234)", "#ff0000"],
    ["oklch(100% 0 0 / 10%)", "#ffffff1a"],
    ["oklch(0.205 0 0)", "#171717"],
    ["transparent", "#00000000"],
    ["aliceblue", "#f0f8ff"],
    ["RebeccaPurple", "#663399"],
    ["red", "#ff0000"],
    ["slategrey", "#708090"],
    ["yellowgreen", "#9acd32"],
  ])("reads %s", (css, hex) => {
    expect(color(css).toHex()).toBe(hex);
  });

  it.each([
    "",
    "#12345",
    "#ggg",
    "blu",
    "constructor",
    "rgb(1, 2)",
    "rgb(1, 2, x)",
    "rgb(1,,2,3)",
    "rgb(1e999 0 0)",
    "hsl(10px 1% 1%)",
    "linear-gradient(red)",
    "linear-gradient(to nowhere, red, blue)",
    "linear-gradient(red, blue 10px)",
  ])("refuses %j, naming the call and the value", (css) => {
    expect(() => color(css)).toThrow(`color(): "${css}" is not a colour`);
  });

  it("points a bare number to rgb()", () => {
    expect(() => color(0xff0000 as never)).toThrow("Wrap a number in rgb()");
  });

  it.each([
    ["red, blue", "180deg, #ff0000 0%, #0000ff 100%"],
    ["to top right, rgb(255, 0, 0) 10%, hsl(240 100% 50%)", "45deg, #ff0000 10%, #0000ff 100%"],
    ["0.25turn, red, lime, blue 50%, white", "90deg, #ff0000 0%, #00ff00 25%, #0000ff 50%, #ffffff 100%"],
    ["to left, red 0 60%, blue 20%", "270deg, #ff0000 0%, #ff0000 60%, #0000ff 60%"],
  ])("reads linear-gradient(%s)", (body, normal) => {
    const gradient = color(`linear-gradient(${body})`);
    expect(String(gradient)).toBe(`linear-gradient(${normal})`);
    expect(color(String(gradient)).equals(gradient)).toBe(true);
  });
});

describe("constructors", () => {
  it("unpack numbers", () => {
    expect(rgb(0x3b82f6).argb).toBe(0xff3b82f6);
    expect(rgba(0xfb82f640).toHex()).toBe("#fb82f640");
    expect(rgba((0xfb << 24) | 0x40).toHex()).toBe("#fb000040");
    expect(hsla(2 / 3, 1, 0.5, 0.2).toHex()).toBe("#0000ff33");
    const teal = color("teal");
    expect(rgb(teal)).toBe(teal);
  });

  it.each<[string, () => unknown]>([
    ["rgb()", () => rgb(Number.NaN)],
    ["rgb()", () => rgb(0xff0000ff)],
    ["rgba()", () => rgba(Number.NaN)],
    ["hsla()", () => hsla(0, Number.NaN, 0, 1)],
    ["opacity()", () => black().opacity(Number.NaN)],
    ["alpha()", () => black().alpha(Number.NaN)],
    ["mix()", () => black().mix(white(), Number.NaN)],
    ["linearGradient()", () => linearGradient(Number.NaN, "red", "blue")],
    ["linearGradient()", () => linearGradient(0, "red")],
    ["linearColorStop()", () => linearColorStop("red", Number.NaN)],
  ])("%s names itself when given bad numbers", (call, make) => {
    expect(make).toThrow(call);
  });
});

describe("adjusting", () => {
  it("round-trips through HSL and hex across the colour cube", () => {
    for (let packed = 0; packed <= 0xffffff; packed += 4099) {
      const { h, s, l, a } = rgb(packed).toHsla();
      expect(color(hsla(h, s, l, a).toHex()).argb & 0xffffff).toBe(packed);
    }
  });

  it("multiplies alpha with opacity and replaces it with alpha", () => {
    expect(black().opacity(0.5).opacity(0.5).a).toBe(0.25);
    expect(black().opacity(0.5).alpha(0.75).a).toBe(0.75);
    expect(black().opacity(3).a).toBe(1);
  });

  it("mixes, composites, lightens and darkens", () => {
    expect(black().mix(white(), 0.2).toHex()).toBe("#333333");
    expect(color("red").mix(Color.transparent()).toHex()).toBe("#ff000080");
    expect(black().opacity(0.2).over(white()).toHex()).toBe("#cccccc");
    expect(color("#f008").over(color("#00f8")).toHex()).toBe("#ae0051c7");
    expect(color("red").darken(0.2).toHex()).toBe("#cc0000");
    expect(color("red").lighten(0.2).toHex()).toBe("#ff3333");
  });

  it("measures WCAG contrast, counting transparency", () => {
    expect(black().contrast(white())).toBeCloseTo(21);
    expect(white().contrast(color("#767676"))).toBeCloseTo(4.54, 2);
    expect(black().opacity(0).contrast(white())).toBe(1);
  });

  it("adjusts every stop of a gradient, and compares gradients by content", () => {
    const gradient = linearGradient(90, linearColorStop("red", 0), linearColorStop(rgb(0x0000ff), 1));
    expect(gradient.opacity(0.2)).toBeInstanceOf(Gradient);
    expect(gradient.opacity(0.2).equals(linearGradient(90, "#f003", "#00f3"))).toBe(true);
    expect(gradient.equals(linearGradient(91, "red", "blue"))).toBe(false);
    expect(gradient.equals(linearGradient(90, "red", "lime"))).toBe(false);
    expect(gradient.toHex()).toBe("#ff0000");
    expect([gradient.equals(color("red")), color("red").equals(gradient)]).toEqual([false, false]);
  });
});
