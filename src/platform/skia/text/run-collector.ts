import type { Color } from "../../../core/color/color.js";
import type { FontFace, GlyphRun } from "../../../core/text/text-system.js";

/** Long lines come in runs of at most this many glyphs, so that a painter can skip those out of view. */
const RUN_LENGTH = 256;

/** Gathers a line's glyphs into runs. It reuses its buffers, so only arrays of the final size are allocated. */
export class RunCollector {
  private readonly glyphs = [0];
  private readonly xs = [0.5];
  private readonly ys = [0.5];
  private readonly runs: Array<GlyphRun | undefined> = [];
  private runCount = 0;
  private count = 0;
  private hasYs = false;
  private face: FontFace | undefined = undefined;
  private color: Color | undefined = undefined;
  private fontSize = 0;

  begin(fontSize: number): void {
    this.fontSize = fontSize;
    this.count = this.runCount = 0;
  }

  add(face: FontFace, color: Color | undefined, glyph: number, x: number, y: number): void {
    if (face !== this.face || color !== this.color || this.count === RUN_LENGTH) {
      this.endRun();
      this.face = face;
      this.color = color;
    }
    const index = this.count++;
    this.glyphs[index] = glyph;
    this.xs[index] = x;
    this.ys[index] = y;
    if (y !== 0) this.hasYs = true;
  }

  finish(): GlyphRun[] {
    this.endRun();
    const runs = this.runs.slice(0, this.runCount) as GlyphRun[];
    for (let index = 0; index < this.runCount; index++) this.runs[index] = undefined;
    this.face = undefined;
    return runs;
  }

  private endRun(): void {
    const { face, fontSize, color, count } = this;
    if (!face || count === 0) return;
    const glyphs = this.glyphs.slice(0, count);
    const ys = this.hasYs ? this.ys.slice(0, count) : undefined;
    this.runs[this.runCount++] = { face, fontSize, color, glyphs, xs: this.xs.slice(0, count), ys };
    this.count = 0;
    this.hasYs = false;
  }
}
