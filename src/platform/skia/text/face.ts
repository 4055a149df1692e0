import type { Typeface } from "canvaskit-wasm";
import type { FontFace } from "../../../core/text/text-system.js";

/** What every glyph run's `face` is. The text system owns the typeface, which has its weight applied. */
export interface SkiaFace extends FontFace {
  readonly typeface: Typeface;
  /** Set where bold was asked of a font that has none. */
  readonly embolden?: boolean;
  /** Set where italic was asked of a font that has none. */
  readonly skewX?: number;
  /** Set for a font of colour emoji. */
  readonly color?: boolean;
}
