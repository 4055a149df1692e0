import { Bell, ChevronDown, ChevronRight, icons, X } from "lucide";
import { expect, test } from "vitest";
import { parseSvg, type SvgImage, svgFromIconNode } from "../../src/core/paint/svg.js";
import { countDifferent, type Stage } from "./stage.js";
import { BLACK, BLUE, BLUE_PIXEL, ck, openStage, RED_PIXEL, WHITE_PIXEL } from "./support.js";

const wrap = (content: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${content}</svg>`;

function draw(svg: SvgImage | string, color = BLUE, turns = 0): Stage {
  const image = typeof svg === "string" ? parseSvg(svg) : svg;
  return openStage(48, 48).paint((scene) => scene.svg(image, 0, 0, 48, 48, color, turns));
}

test("every Lucide icon loads", () => {
  const empty = Object.entries(icons).filter(([, node]) => svgFromIconNode(node).shapes.length === 0);
  expect(empty).toEqual([]);
  expect(svgFromIconNode(Bell)).toBe(svgFromIconNode(Bell));
  expect(() => svgFromIconNode("bell" as never)).toThrow('expected an icon from "lucide"');
});

test("path data gives the outline that Skia's own parser gives", () => {
  const sampled = Object.values(icons).filter((_, ix) => ix % 10 === 0);
  const data = sampled.flat().flatMap(([, { d }]) => (d ? [String(d)] : []));
  data.push("M2 12Q6 2 12 12T22 12t-4 6z", "M4 12A9 4 30 1 0 20 14a1 2 -70 01-8-9", "m2 2 2e1 0 0 20zl9 20H2V9");
  const stage = openStage(48, 48);
  const paint = new ck.Paint();
  paint.setAntiAlias(true);
  const different = data.filter((d) => {
    const ours = stage.paint((scene) => scene.svg(parseSvg(wrap(`<path d="${d}"/>`)), 0, 0, 48, 48, BLACK)).pixels();
    const canvas = stage.paint(() => {}).surface.getCanvas();
    const path = ck.Path.MakeFromSVGString(d)!;
    canvas.save();
    canvas.scale(2, 2);
    canvas.drawPath(path, paint);
    canvas.restore();
    path.delete();
    return countDifferent(ours, stage.pixels(), 110) > 0;
  });
  paint.delete();
  expect(data.length).toBeGreaterThan(300);
  expect(different).toEqual([]);
});

test.each([
  ['<rect x="4" y="6" width="16" height="12" rx="99"/>', '<ellipse cx="12" cy="12" rx="8" ry="6"/>'],
  ['<circle cx="12" cy="12" r="8px"/>', '<path d="M4 12a8 8 0 1 0 16 0 8 8 0 1 0-16 0"/>'],
  ['<polygon points="2,2 22,2 12,20"/>', '<polyline points="2 2,22 2,12 20"/>'],
  ['<line x1="4" y1="8" x2="20" y2="8" stroke="blue" stroke-width="4"/>', '<path d="M4 6h16v4H4z"/>'],
  ['<path d="M6 8h12" stroke="blue" stroke-width="4" stroke-linecap="square"/>', '<path d="M4 6h16v4H4z"/>'],
  [
    '<g transform="translate(24) rotate(90)"><rect width="4" height="2" transform="scale(2,3)"/></g>',
    '<rect x="18" width="6" height="8"/>',
  ],
  ['<rect width="4" height="8" transform="rotate(180 12 12)"/>', '<rect x="20" y="16" width="4" height="8"/>'],
  ['<g fill="red"><circle r="9" fill="lime" style="fill: inherit"/></g>', '<circle r="9" color="red"/>'],
  ['<g opacity=".5"><circle r="9" fill-opacity="50%"/></g>', '<circle r="9" fill="rgba(0,0,255,.25)"/>'],
  ['<circle r="9"/><g display="none"><text>a</text></g><defs><circle r="20"/></defs>', '<circle r="9"/>'],
])("%s draws as %s", (one, other) => {
  const pixels = draw(wrap(one)).pixels();
  expect(pixels.some((value) => value < 255)).toBe(true);
  expect(countDifferent(pixels, draw(wrap(other)).pixels(), 64)).toBe(0);
});

test("own colours, currentColor and the fill rule", () => {
  const stage = draw(
    wrap('<path d="M0 0h12v12H0zM4 4h4v4H4z" fill="#f00" fill-rule="evenodd"/><circle cx="18" cy="18" r="4"/>'),
  );
  expect([2, 12, 36].map((at) => stage.pixel(at, at))).toEqual([RED_PIXEL, WHITE_PIXEL, BLUE_PIXEL]);
});

test("a file as an editor saves it is centred, and cut to its view box", () => {
  const file = `\uFEFF<?xml version="1.0"?>\r\n<!DOCTYPE svg [<!ENTITY ns "x">]><!-- <a> -->
    <svg width="20mm" viewBox='10,10,20,10'><title>A &amp; B</title><editor:view a="1"/>
    <path d="M0 0h99&#10;v99H0z" style="fill:red;;stroke:none"/></svg>`;
  expect(parseSvg(file)).toMatchObject({ width: 20, height: 10 });
  const stage = draw(file);
  expect([11, 12, 35, 36].map((y) => stage.pixel(0, y))).toEqual([WHITE_PIXEL, RED_PIXEL, RED_PIXEL, WHITE_PIXEL]);
});

test("a drawing turns clockwise", () => {
  const turned = draw(svgFromIconNode(ChevronRight), BLUE, -0.75).pixels();
  expect(countDifferent(turned, draw(svgFromIconNode(ChevronDown)).pixels(), 64)).toBe(0);
});

test("a faint icon is no darker where its strokes cross", () => {
  const stage = draw(svgFromIconNode(X), BLACK.opacity(0.5));
  expect(stage.pixel(24, 24)).toEqual(stage.pixel(16, 16));
  expect(stage.pixel(24, 24)[0]).toBeLessThan(130);
});

test("parsed drawings are cached, but not without end", () => {
  const first = parseSvg(wrap(""));
  expect(parseSvg(wrap(""))).toBe(first);
  for (let ix = 0; ix < 3000; ix++) parseSvg(wrap(`<!--${ix}-->`));
  expect(parseSvg(wrap(""))).not.toBe(first);
});

test.each([
  ["", "expected an <svg> element but found none"],
  ["<html></html>", "but found <html>"],
  ["<svg/>", "it needs a viewBox"],
  ['<svg viewBox="0 0 0 9"/>', "has no area"],
  ['<svg viewBox="0 0 9 9"><g>', "<g> is never closed"],
  [wrap("\n<g></a>"), "expected </g> but found </a> on line 2"],
  [wrap("<circle r=4/>"), "<circle> is cut off or has a broken attribute"],
  [wrap("<g>".repeat(300)), "nest more than 256 deep"],
  [wrap("<text>a</text>"), "<text>: this element is not supported"],
  [wrap("<defs><style>a{}</style></defs>"), "<style> is not supported"],
  [wrap('<g clip-path="url(#a)"/>'), "clip-path is not supported"],
  [wrap('<circle fill="url(#a)"/>'), "gradients and patterns are not supported"],
  [wrap('<circle fill="blurple"/>'), "blurple"],
  [wrap('<circle r="50%"/>'), '<circle>: r="50%" is not a number'],
  [wrap('<path d="M0 0L1 x"/>'), 'expected a number at "x"'],
  [wrap('<path d="L1 1"/>'), "must start with M"],
  [wrap('<g transform="spin(3)"/>'), "spin(3) is not valid"],
])("markup %# is refused with its cause", (text, message) => {
  expect(() => parseSvg(text)).toThrow(message);
});
