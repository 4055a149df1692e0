import { div, Task, Timer } from "gpui-canvas";
import { describe, expect, test, vi } from "vitest";
import { mountApp, show } from "../support/app.js";

class Model {
  value = 0;
}

const blank = (options?) => show(() => div(), options);

describe("effects", () => {
  test("flush after the outermost update, with one call for many notifies", async () => {
    const { app } = await blank();
    const model = app.new(() => new Model());
    const log = [];
    app.observe(model, () => log.push(`observed ${model.read(app).value}`));
    app.subscribe(model, (_model, event) => log.push(event));
    app.update(() => {
      for (const value of [1, 2]) {
        model.update(app, (state, cx) => {
          state.value = value;
          cx.notify();
          cx.emit(`event ${value}`);
        });
      }
      app.defer(() => log.push("deferred"));
      log.push("end of update");
    });
    expect(log).toEqual(["end of update", "observed 2", "event 1", "event 2", "deferred"]);
  });

  test("an event emitted while building reaches a subscriber added in the same update", async () => {
    const { app } = await blank();
    const heard = [];
    app.new((cx) => {
      const child = cx.new((inner) => {
        inner.emit("hello");
        return new Model();
      });
      cx.subscribe(child, (_view, _child, event) => heard.push(event));
      return {};
    });
    expect(heard).toEqual(["hello"]);
  });

  test("observers that trigger each other for ever are stopped, and work again afterwards", async () => {
    const errors = [];
    const { app } = await blank({ onError: (error) => errors.push(error.message) });
    const model = app.new(() => new Model());
    const notify = () => model.update(app, (_state, cx) => cx.notify());
    const loop = app.observe(model, notify);
    notify();
    expect(errors).toEqual([expect.stringContaining("kept triggering each other")]);
    loop.dispose();
    const observer = vi.fn();
    app.observe(model, observer);
    notify();
    expect(observer).toHaveBeenCalledOnce();
  });
});

describe("ownership", () => {
  test("releasing an entity releases what it made, ends its subscriptions and cancels its tasks", async () => {
    const t = await blank();
    const { app } = t;
    const source = app.new(() => new Model());
    const before = t.stats().entities;
    const log = [];
    let child;
    let owned;
    const parent = app.new((cx) => {
      child = cx.new(() => new Model());
      cx.observe(source, () => log.push("observed"));
      cx.onRelease(() => log.push(`released with child ${child.read(cx).value}`));
      cx.setTimeout(() => log.push("timeout"), 50);
      owned = cx.spawn(async (_view, task) => {
        await task.timer(100);
        log.push("owned task");
      });
      cx.spawn(async (view, task) => {
        await task.timer(100);
        log.push(view.update(task, () => "never"));
      }).detach();
      return new Model();
    });
    await t.advance(10);
    parent.release();
    source.update(app, (_state, cx) => cx.notify());
    await t.advance(200);
    expect(log).toEqual(["released with child 0", { ok: false, reason: "released" }]);
    expect(child.released).toBe(true);
    expect(owned.signal.aborted).toBe(true);
    await expect(owned).rejects.toMatchObject({ name: "AbortError" });
    expect(() => parent.read(app)).toThrow("read(): this Model was released");
    expect(parent.downgrade().upgrade()).toBeUndefined();
    expect(t.stats()).toMatchObject({ entities: before, timers: 0 });
  });

  test("an entity whose constructor throws leaves nothing behind", async () => {
    const t = await blank();
    const before = t.stats().entities;
    const build = (cx) => {
      cx.new(() => new Model());
      throw new Error("no");
    };
    expect(() => t.app.new(build)).toThrow("no");
    expect(t.stats().entities).toBe(before);
  });

  test("quitting releases everything", async () => {
    const t = await show(() => div().child("a").child("b"));
    const task = t.app.spawn((cx) => cx.timer(1000));
    await t.advance(1);
    t.quit();
    expect(t.stats()).toMatchObject({ entities: 0, layoutNodes: 0, timers: 0 });
    expect(task.signal.aborted).toBe(true);
  });

  test("creating an entity in render warns once and names the view", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    class Leaky {
      render(window, cx) {
        window.useKeyedState("fine", cx, () => new Model());
        if (this.leaks) cx.new(() => new Model());
        return div();
      }
    }
    const t = await mountApp((_window, cx) => cx.new(() => new Leaky()));
    expect(warn).not.toHaveBeenCalled();
    t.update((view) => (view.leaks = true));
    t.update();
    expect(warn.mock.calls).toEqual([[expect.stringContaining("Leaky creates an entity while rendering")]]);
    warn.mockRestore();
  });
});

describe("tasks", () => {
  test("can be awaited, and run on the test's clock", async () => {
    const t = await blank();
    const times = [];
    const task = t.app.spawn(async (cx) => {
      await cx.timer(300);
      times.push(t.app.now());
      await Timer.after(200);
      times.push(t.app.now());
      return await Task.ready(7);
    });
    await t.advance(499);
    expect(times).toEqual([300]);
    await t.advance(1);
    expect(times).toEqual([300, 500]);
    expect(await task).toBe(7);
  });

  test("a cancelled task's late update does nothing", async () => {
    const t = await blank();
    const model = t.app.new(() => new Model());
    let answer;
    let result;
    const task = model.update(t.app, (_state, cx) =>
      cx.spawnIn(t.window, async (view, own) => {
        await new Promise((resolve) => (answer = resolve));
        result = view.updateIn(own, (state) => state.value++);
      }),
    );
    await t.settle();
    task.dispose();
    answer();
    await t.settle();
    expect(result).toEqual({ ok: false, reason: "cancelled" });
    expect(model.read(t.app).value).toBe(0);
  });

  test("closing a window cancels the tasks spawned in it, unless they were detached", async () => {
    const t = await show(() => div());
    const other = t.openWindow((_window, cx) => cx.new(() => ({ render: () => div() })));
    const log = [];
    t.update((_view, _window, cx) => {
      const wait = (name) => (_, task) => task.timer(50).then(() => log.push(name));
      cx.spawnIn(other.window, wait("in the window")).catch((error) => log.push(error.name));
      cx.spawnIn(other.window, wait("detached")).detach();
      cx.spawn(wait("in no window"));
    });
    await t.advance(10);
    other.window.close();
    await t.advance(100);
    expect(log).toEqual(["AbortError", "detached", "in no window"]);
  });

  test("a failure goes to onError with the view's name, unless the task is awaited", async () => {
    const errors = [];
    const t = await blank({ onError: (error) => errors.push(error.message) });
    const fail = () =>
      t.app.new(() => new Model()).update(t.app, (_state, cx) => cx.spawn(() => Promise.reject(new Error("boom"))));
    fail();
    await expect(fail().then()).rejects.toThrow("boom");
    await t.settle();
    expect(errors).toEqual(["A task of Model: boom"]);
  });
});

describe("what a view reads", () => {
  test("decides when it renders", async () => {
    class Settings {
      name = "a";
    }
    const renders = { parent: 0, child: 0 };
    let model;
    let child;
    const t = await mountApp((_window, app) => {
      app.setGlobal(new Settings());
      model = app.new(() => new Model());
      child = app.new(() => ({
        render(_window, cx) {
          renders.child++;
          return div().child(`${model.read(cx).value} ${cx.global(Settings).name}`);
        },
      }));
      return app.new(() => ({
        render() {
          renders.parent++;
          return div()
            .textSize(10 + renders.parent)
            .child(child);
        },
      }));
    });
    const { frames } = t.stats();
    for (let count = 0; count < 5; count++) {
      model.update(t.app, (state, cx) => {
        state.value++;
        cx.notify();
      });
    }
    expect(t.text()).toBe("5 a");
    expect(t.stats().frames).toBe(frames + 1);
    t.app.updateGlobal(Settings, (settings) => (settings.name = "b"));
    expect(t.text()).toBe("5 b");
    expect(renders).toEqual({ parent: 1, child: 3 });

    const { height } = t.getByText("5 b").bounds;
    t.update();
    expect(renders).toEqual({ parent: 2, child: 3 });
    expect(t.getByText("5 b").bounds.height).toBeGreaterThan(height);
    expect(t.stats()).toMatchObject({ frameRequested: false, timers: 0 });
  });

  test("windows of one app share entities, and close on their own", async () => {
    let model;
    const reader = (_window, cx) => {
      model ??= cx.new(() => new Model());
      return cx.new(() => ({ render: (_window, own) => div().child(model.read(own).value) }));
    };
    const first = await mountApp(reader);
    const second = first.openWindow(reader);
    const bump = () =>
      model.update(first.app, (state, cx) => {
        state.value++;
        cx.notify();
      });
    bump();
    expect([first.text(), second.text()]).toEqual(["1", "1"]);
    second.window.close();
    bump();
    expect(first.text()).toBe("2");
    expect(first.app.windows()).toEqual([first.window]);
  });
});

test("openUrl takes only http, https and mailto", async () => {
  const t = await blank();
  t.app.openUrl("https://example.com/a");
  t.app.openUrl("mailto:crew@example.com");
  for (const url of ["javascript:alert(1)", " JavaScript:1", "data:text/html,a", "/relative"]) {
    expect(() => t.app.openUrl(url)).toThrow("is not an absolute http, https or mailto URL");
  }
  expect(t.system.openedUrls).toEqual(["https://example.com/a", "mailto:crew@example.com"]);
});
