// A sprite is a rectangle of whole pixels that shows a tinted piece of an atlas. It takes four numbers: its top left
// pixel and its size, each as `y << 16 | x`; its source; and its tint as `0xAARRGGBB`.
export const SPRITE_SIZE = 4;

// A source is the first texel, as `v << ATLAS_BITS | u`, and the flags below. Source 0 is solid.
export const ATLAS_BITS = 11;
export const ATLAS_SIDE = 1 << ATLAS_BITS;
export const TEXEL_MASK = (1 << (2 * ATLAS_BITS)) - 1;
export const SOLID = 0;

/** `u` advances with `x`. Without it, one column stretches over the sprite. */
export const ACROSS = 1 << 22;
/** `v` advances with `y`. */
export const DOWN = 1 << 23;
/** `u` advances with `y`, so that a tall strip can lie flat in the atlas. */
export const TURNED = 1 << 24;
/** The texel is in the colour atlas, not among the masks. */
export const COLORED = 1 << 25;
/**
 * Rounded clips cut it. The next four numbers draw nothing, as their size is 0; their last two are the first texels of
 * the masks of up to two clips, or 0.
 */
export const CLIPPED = 1 << 26;
/** The texel is in a copy of the surface, which is upside down. Only WebGL uses it. */
export const BACKDROP = 1 << 27;

/** The source of the pixel `dx, dy` inside a sprite. */
export function sourceAt(source: number, dx: number, dy: number): number {
  return source + (source & ACROSS ? dx : 0) + (source & DOWN ? dy << ATLAS_BITS : 0) + (source & TURNED ? dy : 0);
}
