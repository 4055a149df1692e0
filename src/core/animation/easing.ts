import type { Easing } from "./animation.js";

/** Even speed. */
export function linear(time: number): number {
  return time;
}

/** Starts slowly. */
export function easeIn(time: number): number {
  return time ** 3;
}

/** Ends slowly. */
export function easeOut(time: number): number {
  return 1 - (1 - time) ** 3;
}

/** Starts and ends slowly. */
export function easeInOut(time: number): number {
  return time < 0.5 ? easeIn(time * 2) / 2 : 0.5 + easeOut(time * 2 - 1) / 2;
}

/** Plays `easing` there and back. */
export function bounce(easing: Easing): Easing {
  return (time) => easing(1 - Math.abs(1 - time * 2));
}

/** Swings smoothly from `max` to `min` and back. */
export function pulsatingBetween(min: number, max: number): Easing {
  return (time) => min + ((max - min) * (1 + Math.cos(time * 2 * Math.PI))) / 2;
}
