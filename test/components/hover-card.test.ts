import { Anchor, Button, div, HoverCard, hFlex } from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

const AWAY = { x: 5, y: 5 };

async function showCard(
  change: (card: HoverCard) => HoverCard = (card) => card,
): Promise<{ t: TestWindow<unknown>; changes: boolean[] }> {
  const changes: boolean[] = [];
  const t = await show(() =>
    hFlex()
      .p(200)
      .child(
        change(
          new HoverCard("card")
            .trigger(div().w(100).h(20).child("Trigger"))
            .role("note")
            .onOpenChange((open) => changes.push(open))
            .child("Preview"),
        ),
      )
      .child(new HoverCard("other").trigger("Other").child("Second")),
  );
  return { t, changes };
}

async function rest(t: TestWindow<unknown>, text: string, milliseconds: number): Promise<void> {
  t.mouseMove(t.getByText(text));
  await t.advance(milliseconds);
}

test("opens after 600 ms and closes after 300", async () => {
  const { t, changes } = await showCard();
  await rest(t, "Trigger", 599);
  expect(t.queryByText("Preview")).toBeUndefined();
  await t.advance(1);
  t.mouseMove(AWAY);
  await t.advance(299);
  expect(t.queryByText("Preview")).toBeDefined();
  await t.advance(1);
  expect(t.queryByText("Preview")).toBeUndefined();
  expect(changes).toEqual([true, false]);
});

test("quick sweeps do not add up", async () => {
  const { t, changes } = await showCard();
  for (let sweep = 0; sweep < 5; sweep++) {
    await rest(t, "Trigger", 400);
    t.mouseMove(AWAY);
  }
  await t.advance(2000);
  expect(changes).toEqual([]);
});

test("stays while the pointer crosses to the card and back, and through presses", async () => {
  const { t, changes } = await showCard();
  await rest(t, "Trigger", 600);
  t.click(AWAY);
  await t.advance(200);
  await rest(t, "Preview", 2000);
  t.click(t.getByText("Preview"));
  await rest(t, "Trigger", 2000);
  expect(changes).toEqual([true]);
  t.press("escape");
  await t.advance(2000);
  expect(changes).toEqual([true, false]);
});

test("two cards keep their own time", async () => {
  const { t } = await showCard((card) => card.openDelay(0).closeDelay(1000));
  await rest(t, "Trigger", 0);
  await rest(t, "Other", 700);
  expect(t.text()).toBe("Trigger Other Preview Second");
  await t.advance(300);
  expect(t.text()).toBe("Trigger Other Second");
});

test("builds content only while open", async () => {
  let builds = 0;
  const { t } = await showCard((card) =>
    card.content((state) => {
      builds++;
      return `Open: ${state.isOpen()}`;
    }),
  );
  expect(builds).toBe(0);
  await rest(t, "Trigger", 600);
  expect(t.getByRole("note").text).toBe("Preview Open: true");
});

test.each([
  [undefined, 150, 224],
  [Anchor.TopLeft, 200, 224],
  [Anchor.TopRight, 100, 224],
  [Anchor.BottomLeft, 200, 136],
  [Anchor.BottomCenter, 150, 136],
  [Anchor.BottomRight, 100, 136],
])("anchor %s", async (anchor, x, y) => {
  const { t } = await showCard((card) =>
    card
      .w(200)
      .h(60)
      .whenSome(anchor, (self, given) => self.anchor(given)),
  );
  const top = t.getByText("Trigger").bounds.y - 200;
  await rest(t, "Trigger", 600);
  expect(t.getByRole("note").bounds).toEqual({ x, y: y + top, width: 200, height: 60 });
});

test("appearance(false) leaves only the app's own styles", async () => {
  const { t } = await showCard((card) => card.appearance(false).bg("#00ff00"));
  await rest(t, "Trigger", 800);
  const { bounds } = t.getByRole("note");
  expect(bounds).toEqual(t.getByText("Preview").bounds);
  expect(t.pixel(bounds.x + 1, bounds.y)).toBe("#00ff00");
});

test("stays while a menu that was opened from it is in use", async () => {
  const { t, changes } = await showCard((card) =>
    card.child(new Button("more").label("More").dropdownMenu((menu) => menu.menu("Mute", () => {}))),
  );
  await rest(t, "Trigger", 600);
  t.click(t.getByRole("button"));
  await rest(t, "Mute", 2000);
  expect(changes).toEqual([true]);
  t.click(t.getByRole("menuitem"));
  t.mouseMove(AWAY);
  await t.advance(600);
  expect(changes).toEqual([true, false]);
});

test("a bad delay is an error", () => {
  expect(() => new HoverCard("card").openDelay(-1)).toThrow("openDelay(): expected 0 or more milliseconds");
});
