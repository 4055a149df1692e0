import type { CanvasKit, Paint, Shader } from "canvaskit-wasm";

/**
 * Paints glyphs equally heavy in every colour. CanvasKit thins dark text and thickens light text, so much that a dark
 * theme looks bold, unless the colour comes from a shader that it cannot see through.
 */
export class TextPaint {
  private readonly paint: Paint;
  private readonly white: Shader;
  private color = -1;

  constructor(private readonly ck: CanvasKit) {
    this.paint = new ck.Paint();
    this.paint.setAntiAlias(true);
    this.white = ck.Shader.MakeColor(ck.WHITE, ck.ColorSpace.SRGB);
  }

  /** The paint for `0xAARRGGBB`, until the next call. */
  inColor(argb: number): Paint {
    const { ck, paint } = this;
    if (argb === this.color) return paint;
    this.color = argb;
    const opaque = ck.Color((argb >>> 16) & 255, (argb >>> 8) & 255, argb & 255);
    const plain = ck.Shader.MakeColor(opaque, ck.ColorSpace.SRGB);
    const disguised = ck.Shader.MakeBlend(ck.BlendMode.Modulate, plain, this.white);
    // The paint's own alpha fades colour glyphs too.
    paint.setColorInt(argb);
    paint.setShader(disguised);
    disguised.delete();
    plain.delete();
    return paint;
  }

  dispose(): void {
    this.paint.delete();
    this.white.delete();
  }
}
