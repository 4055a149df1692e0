import {
  type App,
  Button,
  closeAllModals,
  closeModal,
  confirm,
  type Dialog,
  DismissEvent,
  div,
  FocusHandle,
  hFlex,
  type ModalHandle,
  openDialog,
  openSheet,
  Popover,
  type Window,
} from "gpui-canvas";
import type { TestOptions, TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

const BACKDROP = { x: 20, y: 580 };
const button = (t: TestWindow<unknown>, name: string) => t.getByRole("button", { name });

/** Shows an Open button and presses it by keyboard. */
async function opened(open: (window: Window, cx: App) => unknown, options?: TestOptions): Promise<TestWindow<unknown>> {
  const t = await show(
    () => hFlex().child(new Button("open").label("Open").onClick((_event, window, cx) => void open(window, cx))),
    { reducedMotion: true, ...options },
  );
  t.press("tab enter");
  return t;
}

function rename(window: Window, cx: App, change = (dialog: Dialog): Dialog => dialog): ModalHandle {
  return openDialog(window, cx, (dialog) =>
    change(
      dialog
        .title("Rename")
        .description("Links keep working.")
        .child(new Button("name").label("Name"))
        .footer(new Button("save").label("Save").onClick(() => dialog.close())),
    ),
  );
}

test("is named, centred, and makes the rest inert", async () => {
  let opens = 0;
  const t = await opened((window, cx) => ++opens && rename(window, cx, (dialog) => dialog.overlayClosable(false)));
  const { description, bounds } = t.getByRole("dialog", { name: "Rename", modal: true });
  expect(description).toBe("Links keep working.");
  expect(bounds).toMatchObject({ x: 176, width: 448 });
  expect(t.queryByRole("button", { name: "Open" })).toBeUndefined();
  t.click({ x: 20, y: 16 });
  expect(opens).toBe(1);
  expect(t.wheel(BACKDROP, { y: 100 })).toBe(true);
  expect(t.focused()?.name).toBe("Name");
  expect([1, 2, 3].map(() => t.press("tab") && t.focused()?.name)).toEqual(["Save", "Close", "Name"]);
});

test.each<[string, (t: TestWindow<unknown>) => unknown]>([
  ["Escape", (t) => t.press("escape")],
  ["the backdrop", (t) => t.click(BACKDROP)],
  ["the close button", (t) => t.click(button(t, "Close"))],
  ["close()", (t) => t.click(button(t, "Save"))],
  ["closeModal()", (t) => closeModal(t.window, t.app)],
])("%s closes it and gives the focus back", async (_name, close) => {
  const handles: ModalHandle[] = [];
  const t = await opened((window, cx) => handles.push(rename(window, cx)));
  expect(handles[0].isOpen()).toBe(true);
  close(t);
  await handles[0].closed;
  expect(t.queryByRole("dialog")).toBeUndefined();
  expect(t.focused()?.name).toBe("Open");
  // The root view and the window's layer.
  expect(t.stats().entities).toBe(2);
});

test("onCancel and keyboard(false) keep it open", async () => {
  let asked = 0;
  const t = await opened((window, cx) =>
    rename(window, cx, (dialog) => dialog.escapeClosable(false).onCancel(() => ++asked > 1)),
  );
  t.press("escape");
  t.click(BACKDROP);
  expect([asked, t.allByRole("dialog").length]).toEqual([1, 1]);
  t.click(button(t, "Close"));
  expect(t.queryByRole("dialog")).toBeUndefined();
});

test("a drag from the panel to the backdrop does not close it", async () => {
  const t = await opened(rename);
  t.drag(t.getByRole("heading"), BACKDROP);
  expect(t.allByRole("dialog")).toHaveLength(1);
});

test("dialogs stack, and unwind one at a time", async () => {
  const t = await opened((window, cx) =>
    openSheet(window, cx, (sheet) =>
      sheet.title("Details").child(new Button("more").label("More").onClick(() => rename(window, cx))),
    ),
  );
  t.press("enter");
  expect(t.getByRole("dialog").name).toBe("Rename");
  t.press("escape");
  expect(t.getByRole("dialog").name).toBe("Details");
  expect(t.focused()?.name).toBe("More");
  t.press("enter");
  closeAllModals(t.window, t.app);
  expect(t.focused()?.name).toBe("Open");
});

test("Escape or the backdrop closes a menu inside it first", async () => {
  const t = await opened((window, cx) =>
    openDialog(window, cx, (dialog) =>
      dialog.title("Sort").child(new Button("by").label("By").dropdownMenu((menu) => menu.menu("Date", () => {}))),
    ),
  );
  t.press("enter");
  expect(t.focused()?.name).toBe("Date");
  t.press("escape enter");
  t.click(BACKDROP);
  expect(t.queryByRole("menu")).toBeUndefined();
  expect(t.focused()?.name).toBe("By");
});

test.each([true, false])("opened from a popover (which closes: %s), it gives the focus back", async (closes) => {
  const t = await show(() =>
    new Popover("actions").trigger(new Button("actions").label("Actions")).content((window, cx) =>
      new Button("rename").label("Rename…").onClick(() => {
        rename(window, cx.app);
        if (closes) cx.emit(DismissEvent);
      }),
    ),
  );
  t.press("tab enter enter");
  expect(t.focused()?.name).toBe("Name");
  t.click(button(t, "Save"));
  expect(t.focused()?.name).toBe(closes ? "Actions" : "Rename…");
});

test("opened from a menu, it gives the focus back to the menu's button", async () => {
  const t = await show(() => new Button("file").label("File").dropdownMenu((menu) => menu.menu("Rename", rename)));
  t.press("tab enter enter");
  expect(t.focused()?.name).toBe("Name");
  t.press("escape");
  expect(t.focused()?.name).toBe("File");
});

test("renders again when what it read changes", async () => {
  const t = await show(() => div());
  const count = t.app.new(() => ({ value: 1 }));
  openDialog(t.window, t.app, (dialog, _window, cx) => dialog.title(`Step ${count.read(cx).value}`));
  expect(t.getByRole("dialog").name).toBe("Step 1");
  count.update(t.app, (state, cx) => {
    state.value = 2;
    cx.notify();
  });
  expect(t.getByRole("dialog").name).toBe("Step 2");
});

test("a long body scrolls by keyboard in a small window, and the footer stays", async () => {
  const t = await opened(
    (window, cx) =>
      openDialog(window, cx, (dialog) =>
        dialog.title("Terms").child(div().h(2000).flexNone()).child("The end").footer(new Button("ok").label("OK")),
      ),
    { width: 320, height: 400 },
  );
  expect(t.getByRole("dialog").bounds).toEqual({ x: 16, y: 16, width: 288, height: 368 });
  expect(button(t, "OK").bounds.y).toBeLessThan(368);
  t.press("end");
  await t.advance(500);
  expect(t.getByText("The end").visibleBounds.height).toBeGreaterThan(0);
});

test.each([
  ["right", { x: 416, y: 0, width: 384, height: 600 }],
  ["left", { x: 0, y: 0, width: 384, height: 600 }],
  ["top", { x: 0, y: 0, width: 800, height: 200 }],
  ["bottom", { x: 0, y: 400, width: 800, height: 200 }],
] as const)("a sheet slides to the %s edge, then all is still", async (side, bounds) => {
  const t = await opened(
    (window, cx) =>
      openSheet(window, cx, (sheet) => sheet.side(side).when(bounds.height === 200, (self) => self.h(200))),
    { reducedMotion: false },
  );
  expect(t.getByRole("dialog").bounds).not.toEqual(bounds);
  await t.advance(300);
  expect(t.getByRole("dialog").bounds).toEqual(bounds);
  expect(t.stats().frameRequested).toBe(false);
});

test.each([
  [false, "enter", true],
  [false, "escape", false],
  [true, "enter", false],
  [true, "tab enter", true],
])("confirm (destructive: %s) and %s resolves to %s", async (destructive, keys, expected) => {
  const answers: Promise<boolean>[] = [];
  const t = await opened((window, cx) => answers.push(confirm(window, cx, { title: "Delete it?", destructive })));
  t.click(BACKDROP);
  expect(t.getByRole("alertdialog").name).toBe("Delete it?");
  t.press(keys);
  expect(await answers[0]).toBe(expected);
});

test("confirm resolves to false when the app quits", async () => {
  const t = await show(() => div());
  const answer = confirm(t.window, t.app, "Sure?");
  t.quit();
  expect(await answer).toBe(false);
});

test("a builder that throws is reported, and the dialog closes", async () => {
  const errors: string[] = [];
  const t = await show(() => div(), { onError: (error) => errors.push(error.message) });
  const handle = openDialog(t.window, t.app, () => {
    throw new Error("no record");
  });
  await t.settle();
  expect(errors[0]).toContain("no record");
  expect(handle.isOpen()).toBe(false);
});

test.each([
  ["about to show", "Title"],
  ["never shown", "Open"],
])("a focus after layout on something %s leaves it on %s", async (_name, expected) => {
  const title = new FocusHandle();
  let isEditing = false;
  let handle: ModalHandle | undefined;
  const t = await show((window, cx) =>
    hFlex()
      .child(
        new Button("open").label("Open").onClick(() => {
          handle = rename(window, cx.app);
        }),
      )
      .child(isEditing && new Button("title").label("Title").trackFocus(title)),
  );
  t.press("tab enter");
  t.update((_view, window, cx) => {
    handle?.close();
    window.afterLayout(() => {
      isEditing = expected === "Title";
      cx.notify();
      window.focus(title);
    });
  });
  expect(t.focused()?.name).toBe(expected);
});

test("a window that has closed has no modals to close, and answers a question with no", async () => {
  const t = await show(() => div());
  const { window } = t.openWindow((_window, cx) => cx.new(() => ({ render: () => div() })));
  window.close();
  closeModal(window, t.app);
  closeAllModals(window, t.app);
  expect([rename(window, t.app).isOpen(), await confirm(window, t.app, "Sure?")]).toEqual([false, false]);
});

test("onCancel can ask a question, and the dialog waits for the answer", async () => {
  const t = await opened((window, cx) =>
    rename(window, cx, (dialog) => dialog.onCancel(() => confirm(window, cx, "Discard?"))),
  );
  t.press("escape escape");
  await t.settle();
  expect(t.getByRole("dialog").name).toBe("Rename");
  t.press("escape enter");
  await t.settle();
  expect([t.queryByRole("dialog"), t.focused()?.name]).toEqual([undefined, "Open"]);
});
