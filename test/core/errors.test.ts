import { canvas, div, px, relative } from "gpui-canvas";
import { expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";

function collecting() {
  const errors = [];
  return { errors, options: { onError: (error) => errors.push(error.message) } };
}

test("a view that throws is named, shows nothing, leaks nothing and recovers", async () => {
  const { errors, options } = collecting();
  class Flaky {
    fails = false;
    render() {
      const content = div().child("one").child("two");
      if (this.fails) throw new Error("boom");
      return content;
    }
  }
  let flaky;
  const t = await mountApp((_window, cx) => {
    flaky = cx.new(() => new Flaky());
    return cx.new(() => ({ render: () => div().child(flaky).child("rest") }));
  }, options);
  const { layoutNodes } = t.stats();
  const setFails = (fails) =>
    flaky.update(t.app, (view, cx) => {
      view.fails = fails;
      cx.notify();
    });
  setFails(true);
  expect(t.text()).toBe("rest");
  expect(errors).toEqual(["Flaky.render: boom"]);
  setFails(false);
  expect(t.text()).toBe("one two rest");
  expect(t.stats().layoutNodes).toBe(layoutNodes);
});

test("a listener that throws or rejects is named, and the others still run", async () => {
  const { errors, options } = collecting();
  let outer = 0;
  const throwing = () => {
    throw new Error("sync");
  };
  const t = await show(
    () =>
      div()
        .onClick(() => outer++)
        .child(
          div()
            .child("x")
            .onClick(throwing)
            .onClick(async () => Promise.reject(new Error("async"))),
        ),
    options,
  );
  t.click(t.getByText("x"));
  await t.settle();
  expect(errors).toEqual(["A listener in TestRoot: sync", "A listener in TestRoot: async"]);
  expect(outer).toBe(1);
});

test("painting that throws inside a clip spoils nothing after it", async () => {
  const { errors, options } = collecting();
  const broken = canvas(({ painter }) => {
    painter.pushClip(0, 0, 1, 1);
    painter.opacity = 0;
    throw new Error("boom");
  });
  const t = await show(() => div().child(broken.h(10)).child(div().h(10).bg("#f00")), options);
  expect(errors[0]).toBe("Canvas.paint in TestRoot: boom");
  expect(t.pixel(50, 15)).toBe("#ff0000");
});

test("bad values are refused by the call that got them", () => {
  expect(() => div().w(Number.NaN)).toThrow("w(): expected pixels, rems() or relative(), got NaN");
  expect(() => div().px(undefined)).toThrow("px(): expected pixels");
  expect(() => div().p("auto")).toThrow('p(): expected pixels, rems() or relative(), got "auto"');
  expect(() => px(Infinity)).toThrow("px(): expected a finite number");
  expect(() => div().opacity(Number.NaN)).toThrow("opacity()");
  expect(() => div().bg("blurple")).toThrow(/bg\(\).*blurple/);
  const shared = div();
  div().child(shared);
  expect(() => div().child(shared)).toThrow("child(): this Div already has a parent");
});

test("mistakes that would otherwise do nothing are refused", async () => {
  const { errors, options } = collecting();
  class Save {}
  const t = await show(() => canvas(({ painter }) => painter.quad(0, 0, 9, 9, "red")).size10(), options);
  expect(errors).toEqual([expect.stringContaining("convert a CSS string with color()")]);
  expect(() => t.window.dispatchAction(Save)).toThrow("dispatchAction(): the action must be an instance");
  for (const value of [{ zoom: 2 }, Save, null]) expect(() => t.app.setGlobal(value)).toThrow("pass an instance");
  expect(() => div().lineHeight(1.5)).toThrow("write relative(1.5)");
  expect(() => div().lineHeight(relative(1.5))).not.toThrow();
  expect(() => div().onClick(undefined)).toThrow("A listener must be a function");
});

test("a child that cannot be shown is named and left out", async () => {
  const { errors, options } = collecting();
  const t = await show(() => div().child(["a"]).child(new Date()).child("rest"), options);
  expect(errors).toEqual([
    expect.stringContaining("use children()"),
    expect.stringContaining("got a value of type Date"),
  ]);
  expect(t.text()).toBe("rest");
});

test("nesting works to 300 levels and is refused beyond, also without end", async () => {
  const { errors, options } = collecting();
  const nest = (levels) =>
    Array.from({ length: levels - 1 }).reduce(
      (inner, _, ix) =>
        div()
          .when(ix % 2, (box) => box.flex())
          .child(inner),
      div().child("deep"),
    );
  let content = () => nest(300);
  const t = await show(() => content(), options);
  expect([t.text(), errors]).toEqual(["deep", []]);
  const endless = () => ({ render: endless });
  for (content of [() => nest(301), () => nest(50_000), endless]) {
    t.update();
    expect(errors.splice(0)).toEqual([expect.stringContaining("nested more than 300 levels deep")]);
  }
  content = () => div().child("fine");
  t.update();
  expect(t.text()).toBe("fine");
});

test("a build function that returns no view is refused", async () => {
  await expect(mountApp(() => div())).rejects.toThrow("must return a view");
});
