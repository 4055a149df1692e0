import { Button, div, HoverCard, hFlex, type PopupMenu } from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

const AWAY = { x: 700, y: 500 };

async function showRow(): Promise<{ t: TestWindow<unknown>; log: string[] }> {
  const log: string[] = [];
  const entries = (menu: PopupMenu): PopupMenu => menu.menu("Pin", () => {});
  const button = (name: string): Button => new Button(name).label(name).onClick(() => log.push(name));
  const t = await show(() =>
    hFlex()
      .p16()
      .gap8()
      .child(button("Send").tooltip("Goes out now"))
      .child(button("Print").disabled().tooltip("No printer"))
      .child(button("Own").tooltip("Hint").contextMenu(entries))
      .child(div().contextMenu(entries).child(button("Inside").tooltip("Hint")))
      .child(button("Drag").tooltip("Hint").onDrag({}))
      .child(new HoverCard("team").trigger(button("Team")).child(button("Follow"))),
  );
  return { t, log };
}

async function hold(t: TestWindow<unknown>, name: string): Promise<void> {
  t.touch("down", t.getByRole("button", { name }));
  await t.advance(520);
}

test.each([
  ["Send", "Goes out now"],
  ["Print", "No printer"],
])("a long press on %s shows its tooltip until the next tap, and clicks nothing", async (name, hint) => {
  const { t, log } = await showRow();
  await hold(t, name);
  expect(t.getByRole("tooltip").text).toBe(hint);
  t.touch("up");
  await t.advance(2000);
  expect(t.allByRole("tooltip")).toHaveLength(1);
  t.tap(AWAY);
  expect([t.allByRole("tooltip"), log]).toEqual([[], []]);
});

test("a long press on another element replaces the tooltip", async () => {
  const { t } = await showRow();
  await hold(t, "Send");
  t.touch("up");
  await hold(t, "Print");
  expect(t.getByRole("tooltip").text).toBe("No printer");
});

test.each(["Own", "Inside"])("a context menu comes before the tooltip of %s", async (name) => {
  const { t } = await showRow();
  await hold(t, name);
  await t.advance(1000);
  expect([t.allByRole("menu").length, t.allByRole("tooltip")]).toEqual([1, []]);
});

test("a tap, a right click and the start of a drag show nothing", async () => {
  const { t, log } = await showRow();
  t.tap(t.getByRole("button", { name: "Team" }));
  await t.advance(1000);
  t.click(t.getByRole("button", { name: "Send" }), { button: "right" });
  await t.advance(1000);
  expect(t.queryByRole("tooltip")).toBeUndefined();
  await hold(t, "Drag");
  await t.advance(1000);
  expect([t.queryByRole("tooltip"), t.queryByText("Follow"), log]).toEqual([undefined, undefined, ["Team"]]);
});

test("a long press opens a hover card, which takes taps and closes on one outside", async () => {
  const { t, log } = await showRow();
  await hold(t, "Team");
  t.touch("up");
  await t.advance(2000);
  t.tap(t.getByRole("button", { name: "Follow" }));
  await t.advance(2000);
  expect(t.queryByText("Follow")).toBeDefined();
  t.tap(AWAY);
  expect([t.queryByText("Follow"), log]).toEqual([undefined, ["Follow"]]);
});
