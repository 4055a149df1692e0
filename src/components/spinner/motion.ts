import { type App, easeOut, type Window } from "../../core/index.js";

/**
 * How far a loop of `period` milliseconds has come, from 0 to 1; `still` with reduced motion. Call it while painting:
 * then the loop needs no render or layout, and stops while it is out of sight.
 */
export function loopPhase(period: number, window: Window, cx: App, still = 0): number {
  if (cx.preferences().reducedMotion) return still;
  window.requestAnimationFrame();
  return (cx.now() % period) / period;
}

/** In `render`: a value that starts at `target`, and eases there from wherever it is each time that changes. */
export function useEased(target: number, duration: number, window: Window, cx: App): number {
  const move = window.useKeyedState("eased", cx, () => ({ from: target, to: target, start: -Infinity })).read(cx);
  const current = (): number => {
    const time = cx.preferences().reducedMotion ? 1 : (cx.now() - move.start) / duration;
    return time >= 1 ? move.to : move.from + (move.to - move.from) * easeOut(time);
  };
  if (move.to !== target) Object.assign(move, { from: current(), to: target, start: cx.now() });
  const value = current();
  if (value !== target) window.requestAnimationFrame();
  return value;
}
