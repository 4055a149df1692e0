import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { div, type Entity, type IntoElement, ListState, list, type Render } from "gpui-canvas";
import { expect, test } from "vitest";
import { mountApp } from "../support/app.js";

class Notes implements Render {
  readonly state = new ListState(100);
  readonly label = "Note";

  render(): IntoElement {
    return list(this.state, (ix) => div().id(ix).focusable().h10().child(this.label)).sizeFull();
  }
}

class Host implements Render {
  notes: Entity<Notes> | undefined;

  render(): IntoElement {
    return div().sizeFull().child(this.notes);
  }
}

test("a view that was last to be scrolled and focused can be collected once it is released", async () => {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  const t = await mountApp((_window, cx) => cx.new(() => new Host()));
  const notes = t.update((host, _window, cx) => {
    host.notes = cx.new(() => new Notes());
    cx.notify();
    return new WeakRef(host.notes.read(cx));
  });
  t.wheel({ x: 20, y: 20 }, { x: 0, y: 100 });
  t.click({ x: 20, y: 20 });
  t.update((host, _window, cx) => {
    host.notes?.release();
    host.notes = undefined;
    cx.notify();
  });
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  expect(notes.deref() === undefined).toBe(true);
});
