import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { SyncSchedule } from "../../src/platform/web/mirror/schedule.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A schedule whose passes cost `cost`. `shown` is the number of the frame that the last finished pass shows. */
function setUp(cost: number) {
  const state = { frame: 0, shown: 0, isFramePending: false, isHidden: false, budgets: [] as number[] };
  let [left, snapshot] = [cost, 0];
  const schedule = new SyncSchedule({
    start: () => {
      if (left === cost) snapshot = state.frame;
    },
    advance: (budget) => {
      state.budgets.push(budget);
      left -= budget;
      if (left > 0) return false;
      [left, state.shown] = [cost, snapshot];
      return true;
    },
    isFramePending: () => state.isFramePending,
    isHidden: () => state.isHidden,
  });
  /** Returns the budget that each interval between frames was given. */
  const run = (milliseconds: number, frameTime: number, scrolls: boolean): number[] =>
    Array.from({ length: milliseconds / frameTime }, () => {
      if (scrolls) schedule.putOff();
      state.isFramePending = true;
      vi.advanceTimersByTime(frameTime);
      state.isFramePending = !scrolls;
      state.frame++;
      schedule.changed();
      schedule.frameDrawn();
      state.isFramePending = false;
      return state.budgets.splice(0).reduce((sum, budget) => sum + budget, 0);
    });
  return { state, schedule, run };
}

test.each([8, 16, 70, 150])(
  "with frames of %d ms, a scroll gets nothing at first, then a slice a frame",
  (frameTime) => {
    const { state, run } = setUp(9000);
    expect(Math.max(...run(9500, frameTime, true))).toBe(0);
    expect(Math.max(...run(6000, frameTime, true))).toBe(300);
    expect(state.shown).toBeGreaterThan(0);
    vi.advanceTimersByTime(1000);
    expect([state.shown, vi.getTimerCount()]).toEqual([state.frame, 0]);
  },
);

test("a huge window that never stops changing gets there at five frames a second", () => {
  const { state, run } = setUp(200_000);
  run(20_000, 200, false);
  expect(state.shown).toBeGreaterThan(0);
});

test("a small change in an endless animation lags by under a second", () => {
  const { state, run } = setUp(100);
  for (let round = 0; round < 20; round++) {
    run(320, 16, false);
    expect((state.frame - state.shown) * 16).toBeLessThan(1000);
  }
});

test("a hidden page, whose frame never comes, catches up in one slice", () => {
  const { state, schedule } = setUp(200_000);
  Object.assign(state, { frame: 1, isFramePending: true, isHidden: true });
  schedule.changed();
  vi.advanceTimersByTime(100);
  expect([state.shown, state.budgets.length, vi.getTimerCount()]).toEqual([1, 1, 0]);
});
