import { KeyBinding } from "gpui-canvas";

/** Looks further in a direction. */
export class Pan {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

export class MoveCard {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

export class Zoom {
  constructor(readonly factor: number) {}
}

export class ResetZoom {}
export class ZoomToFit {}

export const ZOOM_STEP = 1.25;

const ARROWS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };

export const BINDINGS = [
  ...Object.entries(ARROWS).flatMap(([key, [x, y]]) => [
    new KeyBinding(key, new Pan(x, y), "Board"),
    new KeyBinding(`shift-${key}`, new MoveCard(x, y), "BoardCard"),
  ]),
  new KeyBinding("+", new Zoom(ZOOM_STEP), "Board"),
  new KeyBinding("=", new Zoom(ZOOM_STEP), "Board"),
  new KeyBinding("-", new Zoom(1 / ZOOM_STEP), "Board"),
  new KeyBinding("0", new ResetZoom(), "Board"),
  new KeyBinding("f", new ZoomToFit(), "Board"),
];
