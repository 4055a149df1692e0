import { scrollTarget, scrollTargetFor } from "../input/wheel.js";
import type { Keystroke } from "../keymap/keystroke.js";
import type { Node } from "../tree/node.js";

const LINE = 40;
/** A page leaves a little of the last one in sight, as browsers do. */
const PAGE = 0.875;

const MOVES: Record<string, readonly [x: number, y: number, unit: "line" | "page" | "all"] | undefined> = {
  up: [0, -1, "line"],
  down: [0, 1, "line"],
  left: [-1, 0, "line"],
  right: [1, 0, "line"],
  pageup: [0, -1, "page"],
  pagedown: [0, 1, "page"],
  space: [0, 1, "page"],
  home: [0, -1, "all"],
  end: [0, 1, "all"],
};

/** An area that could scroll both ways counts only while it has the focus itself, as a horizontal list may. */
function scrollsOnlySideways(area: Node, path: readonly Node[]): boolean {
  return area.style.overflowY !== "scroll" || (area === path.at(-1) && area.scrollHandle.maxOffset().y === 0);
}

/** Scrolls the innermost area on `path` that the key can move. */
export function scrollByKey(path: readonly Node[], { key, modifiers }: Keystroke): boolean {
  const move = Object.hasOwn(MOVES, key) ? MOVES[key] : undefined;
  if (!move) return false;
  const sign = key === "space" && modifiers.shift ? -1 : 1;
  const [x, y, unit] = move;
  let direction = { x, y: y * sign };
  let target = scrollTargetFor(path, direction);
  const innermost = path.findLast((node) => node.scrolls);
  if (unit !== "line" && key !== "space" && innermost && scrollsOnlySideways(innermost, path)) {
    // An area that only scrolls sideways takes the page keys along its own axis.
    const sideways = scrollTargetFor([innermost], { x: y, y: 0 });
    if (sideways) [target, direction] = [sideways, { x: y, y: 0 }];
  }
  if (!target) return false;
  const { handle } = target;
  if (unit === "all") {
    const end = (step: number, current: number): number => (step === 0 ? current : step > 0 ? Infinity : 0);
    handle.setOffset({ x: end(direction.x, handle.offset().x), y: end(direction.y, handle.offset().y) });
    return true;
  }
  const { width, height } = handle.bounds();
  const step = unit === "line" ? LINE : Math.max(1, Math.round((direction.x ? width : height) * PAGE));
  scrollTarget(target, { x: direction.x * step, y: direction.y * step });
  return true;
}
