import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { type Context, div, type Entity, type IntoElement, ListState, list, type Render } from "gpui-canvas";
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

/** Whether an object survives a full collection, once the engine's own short-lived holds on it are gone. */
async function survives(reference: WeakRef<object>): Promise<boolean> {
  // A WeakRef keeps its target until the end of the job that made it.
  await new Promise((resolve) => setTimeout(resolve));
  setFlagsFromString("--expose-gc");
  setFlagsFromString("--allow-natives-syntax");
  // The optimising compiler works on another thread, and until it is done it holds objects that the code has met.
  runInNewContext("%FinalizeOptimization(); gc()");
  return reference.deref() !== undefined;
}

/** Shows a view, scrolls and focuses it, and releases it. `onShown` may hold on to it. */
async function useAndRelease(onShown?: (notes: Notes, cx: Context<Host>) => void): Promise<WeakRef<Notes>> {
  const t = await mountApp((_window, cx) => cx.new(() => new Host()));
  const notes = t.update((host, _window, cx) => {
    host.notes = cx.new(() => new Notes());
    cx.notify();
    onShown?.(host.notes.read(cx), cx);
    return new WeakRef(host.notes.read(cx));
  });
  t.wheel({ x: 20, y: 20 }, { x: 0, y: 100 });
  t.click({ x: 20, y: 20 });
  t.update((host, _window, cx) => {
    host.notes?.release();
    host.notes = undefined;
    cx.notify();
  });
  return notes;
}

test("a view that was last to be scrolled and focused can be collected once it is released", async () => {
  expect(await survives(await useAndRelease())).toBe(false);
});

test("a planted leak is found: a released view that its host's timer still refers to", async () => {
  const notes = await useAndRelease((shown, cx) => cx.setTimeout(() => shown.label, 60_000));
  expect(await survives(notes)).toBe(true);
});
