import { type AnyContext, Button, div, List, ListItem, type Task } from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";
import { column, showTable } from "./table-support.js";

type Loading = { loadMore(window: unknown, cx: AnyContext): unknown } & Record<string, unknown>;

interface Shown {
  readonly t: TestWindow<unknown>;
  readonly errors: string[];
}

async function list(rows: number, loading: Loading): Promise<Shown> {
  const errors: string[] = [];
  const delegate = { itemsCount: () => rows, renderItem: () => new ListItem("item").child("Item"), ...loading };
  const t = await mountApp((window, cx) => cx.new<List>((own) => new List(delegate, window, own).noQuery()), {
    width: 200,
    height: 200,
    onError: ({ message }) => errors.push(message),
  });
  return { t, errors };
}

async function table(rows: number, delegate: Loading): Promise<Shown> {
  const errors: string[] = [];
  const { t } = await showTable({ rows, columns: 1, delegate, onError: ({ message }) => errors.push(message) });
  return { t, errors };
}

/** Neither a promise nor a task. */
function rejecting(message: string): PromiseLike<never> {
  // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited.
  return { then: (done, failed) => Promise.reject(new Error(message)).then(done, failed) };
}

describe.each([
  ["List", list, { neither: 1, both: 0 }],
  ["DataTable", table, { neither: 0, both: 1 }],
])("%s", (_name, open, expected) => {
  test.each([
    ["hasMore() true", { hasMore: () => true }, 1],
    ["hasMore() false", { hasMore: () => false }, 0],
    ["isEof() true", { isEof: () => true }, 0],
    ["isEof() false", { isEof: () => false }, 1],
    ["the field hasMore false", { hasMore: false }, 0],
    ["the field isEof false", { isEof: false }, 1],
    ["neither", {}, expected.neither],
    ["both true", { hasMore: () => true, isEof: () => true }, expected.both],
  ])("with %s", async (_flags, flags, wanted) => {
    let calls = 0;
    await open(3, { ...flags, loadMore: () => calls++ });
    expect(calls).toBe(wanted);
  });

  test("a disposed load is asked for again, also with no rows, but never in a tight loop", async () => {
    const tasks: Task<unknown>[] = [];
    const { t, errors } = await open(0, {
      hasMore: () => true,
      loadMore: (_window, cx) => tasks[tasks.push(cx.app.spawn((later) => later.timer(60_000))) - 1],
    });
    const counts: number[] = [];
    for (let turn = 0; turn < 4; turn++) {
      tasks.at(-1)?.dispose();
      await t.settle();
      counts.push(tasks.length);
    }
    await t.advance(1000);
    expect([counts, tasks.length, errors]).toEqual([[2, 3, 4, 4], 5, []]);
  });

  test.each([
    ["rejects", () => rejecting("offline")],
    ["throws", () => JSON.parse("offline")],
  ])("a load that %s is reported, and retried when the user goes on after a second", async (_how, load) => {
    let calls = 0;
    const { t, errors } = await open(3, { hasMore: () => true, loadMore: () => ++calls && load() });
    t.press("tab down");
    await t.advance(1000);
    expect([calls, errors]).toEqual([1, [expect.stringContaining("offline")]]);
    t.press("down");
    await t.advance(1000);
    t.wheel({ x: 50, y: 60 }, { y: 10 });
    expect(calls).toBe(3);
  });
});

test("a sort that is a task shows its rows at its end, and one that fails or is disposed takes the header back", async () => {
  const errors: string[] = [];
  const state = { order: "", fails: false, task: undefined as Task | undefined };
  const { t, header } = await showTable({
    rows: 2,
    columns: [column("name").sortable()],
    onError: ({ message }) => errors.push(message),
    delegate: {
      renderTd: (rowIx) => `${state.order}${rowIx}`,
      performSort(_colIx, sort, _window, cx) {
        state.task?.dispose();
        state.task = cx.spawn(async (_table, later) => {
          await later.timer(50);
          if (state.fails) throw new Error("offline");
          state.order = sort;
        });
        return state.task;
      },
    },
  });
  t.click(header("name"));
  await t.advance(50);
  expect(t.queryByText("ascending0")).toBeDefined();

  t.click(header("name"));
  state.task?.dispose();
  await t.settle();
  expect([header("name").states.sort, errors]).toEqual(["ascending", []]);

  // The second click disposes the first one's sort, so that order is not the one to go back to.
  state.fails = true;
  t.click(header("name"));
  t.click(header("name"));
  await t.advance(50);
  expect([header("name").states.sort, errors]).toEqual(["ascending", [expect.stringContaining("offline")]]);
});

test("a listener's failure is reported once, whether it returns a thenable or a task", async () => {
  const errors: string[] = [];
  const fail = async (): Promise<void> => Promise.reject(new Error("task"));
  const t = await show(
    () =>
      div()
        .child(new Button("a").label("Thenable").onClick(() => rejecting("element")))
        .child(new Button("b").label("Task").onClick((_event, _window, cx) => cx.spawn(fail)))
        .child(new Button("c").label("Menu").dropdownMenu((menu) => menu.menu("Run", () => rejecting("component")))),
    { onError: ({ message }) => errors.push(message) },
  );
  for (const label of ["Thenable", "Task", "Menu", "Run"]) {
    t.click(t.getByText(label));
    await t.settle();
  }
  expect(errors).toEqual(["element", "task", "component"].map((word) => expect.stringContaining(word)));
});
