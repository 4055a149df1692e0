import {
  type App,
  CalendarState,
  CONTROL,
  ComponentSize,
  type Context,
  div,
  type Entity,
  Input,
  InputState,
  List,
  ListItem,
  ListView,
  Overlay,
  openDialog,
  openSheet,
  Size,
  SliderState,
  type Window,
} from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { TintPicker } from "../../demos/examples/popover/own-control.js";
import { mountApp, show } from "../support/app.js";

/** An editable combobox, whose focus stays in its text field. */
class Suggest {
  text = "";
  open = false;
  reasons: string[] = [];

  render(_window: Window, cx: Context<Suggest>) {
    const set = (text: string, open: boolean) => {
      Object.assign(this, { text, open });
      cx.notify();
    };
    const onDismiss = (reason: string) => {
      this.reasons.push(reason);
      set(this.text, false);
    };
    const options = ["pear", "peach", "plum"]
      .filter((name) => name.startsWith(this.text))
      .map((name) =>
        div()
          .role("option")
          .child(name)
          .onClick(() => set(name, false)),
      );
    return div()
      .child(
        new Input("fruit")
          .role("combobox")
          .ariaLabel("Fruit")
          .value(this.text)
          .onChange((text) => set(text, true)),
      )
      .attach(this.open && new Overlay({ onDismiss, matchWidth: true }).role("listbox").children(options));
  }
}

async function blank() {
  let window!: Window;
  const t = await show((given) => {
    window = given;
    return div();
  });
  return { t, window, cx: t.app as App };
}

describe("a control made of public exports", () => {
  test("works by keys and pointer, and lines up with a button", async () => {
    let picker!: Entity<TintPicker>;
    const t = await mountApp((window, cx) => {
      picker = cx.new((own) => new TintPicker(window, own));
      return picker;
    });
    const chosen = () => picker.read().chosen;
    expect(t.getByRole("combobox").bounds.height).toBe(t.getByRole("button").bounds.height);
    t.press("tab down down enter");
    expect([chosen(), t.queryByRole("listbox")]).toEqual([1, undefined]);
    t.type("pl");
    t.press("enter");
    expect(chosen()).toBe(4);
    t.click(t.getByRole("combobox"));
    t.click(t.getByRole("option", { name: "Moss" }));
    expect([chosen(), t.queryByRole("listbox"), t.focused()?.role]).toEqual([3, undefined, "combobox"]);
    t.press("down tab");
    expect([chosen(), t.queryByRole("listbox"), t.focused()?.role]).toEqual([3, undefined, "button"]);
    expect(CONTROL[ComponentSize.Small]).toBe(CONTROL[Size.Small]);
  });

  test("takes Escape and an outside press before the dialog around it", async () => {
    const { t, window, cx } = await blank();
    const suggest = cx.new(() => new Suggest());
    const dialog = openDialog(window, cx, (it) => it.title("Order").child(suggest));
    await t.settle();
    const state = () => [t.allByRole("option").length, dialog.isOpen()];
    t.type("p");
    expect(state()).toEqual([3, true]);
    t.press("escape");
    expect(state()).toEqual([0, true]);
    t.type("e");
    expect(state()).toEqual([2, true]);
    t.click({ x: 2, y: 2 });
    expect(state()).toEqual([0, true]);
    t.type("a");
    t.click(t.getByRole("option", { name: "peach" }));
    expect(suggest.read()).toMatchObject({ text: "peach", reasons: ["escape", "outside"] });
    expect(t.focused()?.role).toBe("combobox");
    t.press("escape");
    expect(state()).toEqual([0, false]);
  });

  test("an overlay without onDismiss is an error", () => {
    expect(() => new Overlay({} as never)).toThrow("onDismiss");
  });
});

describe.each([openDialog, openSheet])("a modal that owns its content", (open) => {
  test("releases it after those who await it have read it", async () => {
    const { t, window, cx } = await blank();
    const name = InputState.create(window, cx, (state) => state.defaultValue("Ada"));
    const ask = async () => {
      await open(window, cx, (it) => it.child(new Input(name)), { owns: [name] }).closed;
      return name.read().value();
    };
    const answer = ask();
    await t.settle();
    t.press("escape");
    expect(await answer).toBe("Ada");
    await t.settle();
    expect(name.released).toBe(true);
  });

  test("closes when the content goes first", async () => {
    const { t, window, cx } = await blank();
    const owner = cx.new(() => ({}));
    const name = owner.update(cx, (_, own) => InputState.create(window, own));
    const other = SliderState.create(cx);
    const handle = open(window, cx, (it) => it.child(new Input(name)), { owns: [name, other] });
    await t.settle();
    owner.release();
    await t.settle();
    expect([handle.isOpen(), other.released]).toEqual([false, true]);
    expect(open(window, cx, (it) => it, { owns: [name] }).isOpen()).toBe(false);
    expect(() => open(window, cx, (it) => it, { owns: name as never })).toThrow("array of entities");
  });
});

test("ListView frames a list, and its height and name follow each render", async () => {
  const delegate = { itemsCount: () => 100, renderItem: ({ row }) => new ListItem(row).child(`Item ${row}`) };
  let [limit, name] = [120 as number | undefined, "Parts" as string | undefined];
  const t = await show(
    (window) => {
      const list = window.useKeyedState<List>("list", (_, own) => new List(delegate, window, own).noQuery());
      const view = new ListView(list).id("frame").border1().ariaLabel(name);
      return div()
        .sizeFull()
        .child(limit ? view.maxH(limit) : view);
    },
    { height: 400 },
  );
  expect([t.boundsOf("frame").height, t.getByRole("listbox").name]).toEqual([122, "Parts"]);
  [limit, name] = [undefined, "Spares"];
  t.update();
  expect([t.getByRole("listbox").bounds.height, t.getByRole("listbox").name]).toEqual([398, "Spares"]);
  name = undefined;
  t.update();
  expect(t.getByRole("listbox").name).toBe("Items");
});

test("the short forms do what those with a window and cx do", async () => {
  class Ping {}
  const heard: string[] = [];
  let send!: () => void;
  const t = await show((window) => {
    const handle = window.useKeyedState("target", (_window, own) => own.focusHandle()).read();
    send = () => window.dispatchAction(new Ping(), handle);
    return div().child(
      div()
        .trackFocus(handle)
        .onAction(Ping, () => heard.push("ping")),
    );
  });
  send();
  await t.settle();
  expect(heard).toEqual(["ping"]);
  const { window, cx } = await blank();
  expect(CalendarState.create(window, cx).read()).toBeInstanceOf(CalendarState);
  expect(() => InputState.create(cx as never, undefined as never)).toThrow("ending in a cx");
});
