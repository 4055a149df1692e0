import { div, img, parseSvg, svg } from "gpui-canvas";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

/** 40 by 20: red on the left, blue on the right. */
function picture() {
  const png = new PNG({ width: 40, height: 20 });
  for (let ix = 0; ix < 800; ix++) png.data.set(ix % 40 < 20 ? [255, 0, 0, 255] : [0, 0, 255, 255], ix * 4);
  return new Uint8Array(PNG.sync.write(png));
}

test("a picture shows a stand-in until it loads, then takes its own proportions", async () => {
  let source;
  const t = await show(() =>
    div()
      .flex()
      .itemsStart()
      .whenSome(source, (row) =>
        row
          .child(
            img(source)
              .id("natural")
              .withLoading(() => "loading"),
          )
          .child(img(source).id("wide").w(100))
          .child(img(source).id("tall").h(60)),
      ),
  );
  source = picture();
  t.update();
  expect(t.text()).toBe("loading");
  await t.settle();
  expect(t.text()).toBe("");
  const sizes = ["natural", "wide", "tall"].map((id) => [t.boundsOf(id).width, t.boundsOf(id).height]);
  expect(sizes).toEqual([
    [40, 20],
    [100, 50],
    [120, 60],
  ]);
});

test.each([
  ["fill", ["#ff0000", "#ff0000"]],
  ["cover", ["#ff0000", "#ff0000"]],
  ["contain", ["#ffffff", "#ff0000"]],
  ["none", ["#ffffff", "#ffffff"]],
])("object fit %s", async (fit, expected) => {
  const source = picture();
  const t = await show(() => div().child(img(source).size(80).objectFit(fit)));
  expect([t.pixel(5, 5), t.pixel(5, 40)]).toEqual(expected);
  expect(t.pixel(50, 40)).toBe("#0000ff");
});

test("a picture that fails shows its fallback, or else is reported once", async () => {
  const errors = [];
  const [first, second] = [new Uint8Array([1, 2]), new Uint8Array([3])];
  const t = await show(
    () =>
      div()
        .child(img(first).withFallback(() => "no picture"))
        .child(img(second)),
    { onError: (error) => errors.push(error.message) },
  );
  t.update();
  expect(t.text()).toBe("no picture");
  expect(errors).toEqual([expect.stringContaining("Cannot decode the image")]);
});

test("a drawing takes the inherited text colour", async () => {
  const square = parseSvg('<svg viewBox="0 0 10 10"><rect width="10" height="10" fill="currentColor"/></svg>');
  const t = await show(() => div().textColor("#0f0").child(svg(square).size(30)));
  expect([t.pixel(25, 25), t.pixel(35, 25)]).toEqual(["#00ff00", "#ffffff"]);
});
