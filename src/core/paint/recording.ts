import { Rect } from "./primitive.js";

const NO_DATA = /* @__PURE__ */ new Int32Array(0);

/** What a renderer kept of a stretch of a scene, to draw it again in another place. */
export class Recording {
  /** The scene's `generation` when the renderer filled this. It is invalid in any other. */
  generation = -1;
  /** Set by the renderer where the content cannot be kept, so that it is not asked again until that changes. */
  refused = false;
  /** The renderer's own data, of which `length` numbers are in use. */
  data: Int32Array = NO_DATA;
  length = 0;
  /** The pixels that were recorded. */
  readonly area = new Rect();
  /** The content's origin in device pixels when it was last painted, recorded or not; NaN if it has changed since. */
  originX = Number.NaN;
  originY = Number.NaN;
  /** The painter's, at that time. */
  scale = 1;
  opacity = 1;

  invalidate(): void {
    this.generation = -1;
    this.refused = false;
    this.originX = Number.NaN;
  }
}
