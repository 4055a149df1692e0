import type { Color, Theme } from "../../core/index.js";

const STEPS = 10;

/**
 * `ink`, moved towards the theme's foreground just far enough to have a contrast of `ratio` on `fill`. A theme's hues
 * are often meant as fills, and too faint for text.
 */
export function legible(ink: Color, fill: Color, theme: Theme, ratio = 4.5): Color {
  for (let step = 0; step < STEPS; step++) {
    const mixed = step === 0 ? ink : ink.mix(theme.foreground, step / STEPS);
    if (mixed.contrast(fill) >= ratio) return mixed;
  }
  return theme.foreground;
}

/** Whether the theme sets things apart by strong lines, as the high-contrast ones do, and not by tints alone. */
export function wantsStrongEdges(theme: Theme): boolean {
  return theme.border.contrast(theme.background) >= 3;
}
