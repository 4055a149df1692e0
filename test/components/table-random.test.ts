import { Button, type Column, hFlex } from "gpui-canvas";
import { expect, test } from "vitest";
import { Random } from "../support/random.js";
import { column, HEIGHT, showTable, WIDTH } from "./table-support.js";

const KEYS = `up down left right home end pageup pagedown tab shift-tab enter f2 escape alt-up space shift-up shift-down
  shift-left shift-right shift-end secondary-end secondary-a secondary-c shift-space ctrl-space shift-enter shift-f10
  secondary-shift-left secondary-shift-right`.split(/\s+/);

test.each([1, 2, 3])(
  "random use while the data changes keeps the selection inside the data (seed %i)",
  async (seed) => {
    const random = new Random(seed);
    const someColumns = (): Column[] =>
      [..."abcdefghi"]
        .filter(() => random.chance(0.7))
        .map((key) =>
          column(key)
            .width(random.int(0, 220))
            .sortable(random.chance())
            .selectable(random.chance(0.8))
            .movable(random.chance(0.8))
            .fixed(random.pick([undefined, undefined, undefined, "left", "right"] as const)),
        );
    const { t, data, state, change, events } = await showTable({
      columns: someColumns(),
      delegate: {
        renderTh: (colIx) => (colIx === 1 ? hFlex().child(new Button("filter").label("Filter").xsmall()) : undefined),
        contextMenu: (_rowIx, menu) => menu.menu("Nothing", () => {}),
      },
      state: (state) => state.cellSelectable(seed % 3 !== 0).colSelectable(seed % 2 === 0),
    });
    const somewhere = (): { x: number; y: number } => ({
      x: random.int(0, WIDTH + 30),
      y: random.chance(0.3) ? 16 : random.int(0, HEIGHT + 30),
    });
    const steps: Array<() => unknown> = [
      () => t.press(random.pick(KEYS)),
      () => t.press(`${random.pick(KEYS)} ${random.pick(KEYS)}`),
      () => t.mouseDown(somewhere(), { modifiers: random.pick([undefined, undefined, "shift", "ctrl"]) }),
      () => t.mouseMove(somewhere()),
      () => t.mouseUp(),
      () => random.pick([() => t.cancelPointer(), () => t.mouseLeave(), () => t.doubleClick(somewhere())])(),
      () => t.click(somewhere(), { button: random.pick(["left", "right"] as const) }),
      () => t.wheel(somewhere(), { x: random.int(-200, 200), y: random.int(-400, 400) }),
      () => t.advance(32),
      () =>
        change((state, cx) => {
          if (random.chance()) data.rows = random.pick([0, 1, 7, 40, 300]);
          else data.columns = random.chance(0.1) ? [] : someColumns();
          state.refresh(cx);
        }),
    ];
    let selections = 0;
    for (let step = 0; step < 150; step++) {
      await random.pick(steps)();
      const [cellRow, cellCol] = state.selectedCell() ?? [];
      expect(state.selectedRow() ?? cellRow ?? -1).toBeLessThan(data.rows);
      const colIx = state.selectedCol() ?? cellCol;
      if (colIx !== undefined) expect(colIx).toBeLessThan(data.columns.length);
      if (cellRow !== undefined && cellCol !== undefined) expect(state.isSelected(cellRow, cellCol)).toBe(true);
      expect(state.columnOrder().sort()).toEqual([...data.columns.keys()]);
      selections += events().filter(({ type }) => type.startsWith("Select")).length;
    }
    expect(selections).toBeGreaterThan(0);
  },
);
