import { mapBounds } from "./matrix.js";
import { Kind, type Primitive, Rect } from "./primitive.js";
import { snapOutwards } from "./snap.js";

/** Comparing more members with each other would cost more than compositing their group. */
const MAX_FOLDED = 16;
/** How far ordinary glyphs reach above and below their baseline, in font sizes. */
const ASCENT = 0.95;
const DESCENT = 0.28;

const first = /* @__PURE__ */ new Rect();
const second = /* @__PURE__ */ new Rect();

/** Sets the ink of the group or transform at `at` to the pixels that its members may touch. */
export function boundGroup(primitives: readonly Primitive[], at: number): void {
  const { ink, end, matrix } = primitives[at];
  ink.set(0, 0, 0, 0);
  for (let ix = at + 1; ix < end; ix = primitives[ix].end) {
    if (first.intersect(primitives[ix].ink, primitives[ix].clip.rect)) ink.include(first);
  }
  if (!matrix) return;
  const area = mapBounds(matrix, {
    x: ink.left,
    y: ink.top,
    width: ink.right - ink.left,
    height: ink.bottom - ink.top,
  });
  snapOutwards(ink, area.x - 1, area.y - 1, area.width + 2, area.height + 2, 1);
}

/** Where no members of the group at `at` overlap, fades each by itself, which needs no compositing. */
export function foldOpacity(primitives: readonly Primitive[], at: number): boolean {
  const group = primitives[at];
  const { end, opacity } = group;
  if (end - at > MAX_FOLDED + 1) return false;
  for (let ix = at + 1; ix < end; ix++) {
    if (primitives[ix].kind >= Kind.Group) return false;
    for (let other = at + 1; other < ix; other++) if (overlap(primitives[ix], primitives[other])) return false;
  }
  for (let ix = at + 1; ix < end; ix++) {
    const member = primitives[ix];
    member.opacity *= opacity;
    if (member.svg?.isMonochrome !== false) member.color = faded(member.color, opacity);
  }
  group.ink.set(0, 0, 0, 0);
  group.end = at + 1;
  return true;
}

/** `0xAARRGGBB` with its alpha multiplied by `opacity`. */
export function faded(argb: number, opacity: number): number {
  return ((Math.round((argb >>> 24) * Math.max(0, opacity)) << 24) | (argb & 0xffffff)) >>> 0;
}

function overlap(a: Primitive, b: Primitive): boolean {
  const areOneLine = a.run && b.run && a.originX === b.originX && a.originY === b.originY;
  return !areOneLine && first.intersect(tightInk(a, first), tightInk(b, second));
}

/** The ink of glyphs allows for the wildest font, and would make every text overlap its neighbours. */
function tightInk({ run, ink, originX, originY, fontSize }: Primitive, into: Rect): Rect {
  if (!run) return ink;
  const reach = Math.floor(originX) - ink.left;
  into.set(
    ink.left + reach,
    Math.round(originY - fontSize * ASCENT),
    ink.right - reach,
    Math.round(originY + fontSize * DESCENT),
  );
  return into;
}
