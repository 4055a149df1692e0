import type { CanvasKit } from "canvaskit-wasm";
import { Button, div, Icon, IconName, type IntoElement, Popover, PopoverContent } from "gpui-canvas";
import { expect, onTestFinished, test } from "vitest";
import { show } from "../support/app.js";

interface WasmObject {
  isDeleted(): boolean;
}

/** Collects CanvasKit's objects as its bindings make them. Yoga's are freed another way, and counted by `stats`. */
function watchWasmObjects(ck: CanvasKit): WasmObject[] {
  const made: WasmObject[] = [];
  const canvasKitObject: object = Object.getPrototypeOf(ck.Paint.prototype);
  const { create } = Object;
  Object.create = (prototype: object | null, properties?: PropertyDescriptorMap): unknown => {
    const object = create(prototype, properties ?? {});
    if (prototype && Object.prototype.isPrototypeOf.call(canvasKitObject, prototype)) made.push(object);
    return object;
  };
  onTestFinished(() => {
    Object.create = create;
  });
  return made;
}

/** How many objects and functions `root` holds on to. Every subscription is an entry in a set that this reaches. */
function countReachable(root: object): number {
  const seen = new Set<unknown>([root]);
  for (const value of seen) {
    if (typeof value !== "object" || ArrayBuffer.isView(value)) continue;
    const fields = Object.values(Object.getOwnPropertyDescriptors(value)).map((field) => field.value);
    const entries = value instanceof Map ? [...value].flat() : value instanceof Set ? [...value] : [];
    for (const held of [...fields, ...entries]) if (Object(held) === held) seen.add(held);
  }
  return seen.size;
}

class Feed {
  declare readonly emits: "news";
}

test("1,000 openings of a popover leave no entities, subscriptions or wasm objects behind", async () => {
  let heard = 0;
  const body = (): IntoElement =>
    div().child(new Icon(IconName.Info)).child(new Button("inside").label("a -> b").tooltip("Hint"));
  const t = await show(
    () =>
      new Popover("popover").trigger(new Button("open").label("Open")).content((window, cx) =>
        cx.new<PopoverContent>((own) => {
          own.subscribe(feed, () => heard++);
          own.observe(feed, () => heard++);
          window.subscribe(feed, cx, () => heard++);
          own.setTimeout(() => heard++, 60_000);
          return new PopoverContent(window, own, body);
        }),
      ),
    { width: 60, height: 60 },
  );
  const { ck } = t.system.platform as unknown as { ck: CanvasKit };
  const wasm = watchWasmObjects(ck);
  const feed = t.app.new(() => new Feed());
  const listeners = (): number => {
    heard = 0;
    feed.update(t.app, (_, cx) => {
      cx.emit("news");
      cx.notify();
    });
    return heard;
  };
  const held = async (): Promise<Record<string, unknown>> => {
    await t.advance(200);
    const { entities, layoutNodes, timers, frameRequested } = t.stats();
    const wasmObjects = wasm.filter((object) => !object.isDeleted()).length;
    return { entities, layoutNodes, timers, frameRequested, wasmObjects, objects: countReachable(t.app) };
  };

  t.press("tab enter");
  expect(listeners()).toBe(3);
  t.press("escape enter escape enter escape");
  const before = await held();
  for (let round = 0; round < 1000; round++) t.press("enter escape");
  expect(await held()).toEqual(before);
  expect(listeners()).toBe(0);

  // The rounds need not make any wasm object, so a planted leak shows that one would be counted.
  const leaked = new ck.Paint();
  expect((await held()).wasmObjects).toBe(Number(before.wasmObjects) + 1);
  leaked.delete();
}, 120_000);
