import type { CanvasKit } from "canvaskit-wasm";
import type { FontSource, ShapedText, TextRun, TextStyle, TextSystem } from "../../../core/text/text-system.js";
import { FEATURE_SETS } from "./features.js";
import { type Face, FontFile } from "./font-file.js";
import { FIRST_FONT, type FontCandidate, type FontHost, FontLibrary } from "./font-library.js";
import { FontStack } from "./font-stack.js";
import { SimpleShaper } from "./simple-shaper.js";
import { SkiaShaper } from "./skia-shaper.js";
import { type ShapingResources, StyleShaper } from "./style-shaper.js";
import { TextCache } from "./text-cache.js";

export { FIRST_FONT };

/** In characters: the text of a few dense screens. */
const PARAGRAPH_BUDGET = 250_000;
const MAX_STACKS = 256;
/** Each holds a table of 256 KB. */
const MAX_SIMPLE_SHAPERS = 32;

/** What the platform gives the text system. */
export interface SkiaTextSystemOptions extends FontHost {
  /** The bytes of {@link FIRST_FONT}. */
  readonly firstFont: ArrayBuffer;
}

/** Shapes text with Skia, and fetches fonts as text needs them. */
export class SkiaTextSystem implements TextSystem {
  private readonly library: FontLibrary;
  private readonly resources: ShapingResources;
  private readonly stacks = new Map<string, FontStack>();
  private readonly simpleShapers = new Map<number, SimpleShaper>();
  private readonly listeners = new Set<() => void>();
  private shapers = new WeakMap<TextStyle, StyleShaper>();
  private disposed = false;

  constructor(
    ck: CanvasKit,
    private readonly options: SkiaTextSystemOptions,
  ) {
    const skia = new SkiaShaper(ck);
    this.library = new FontLibrary(skia, options, (candidate) => this.fetchEnded(candidate));
    this.resources = {
      skia,
      paragraphs: new TextCache(PARAGRAPH_BUDGET),
      stack: (family, weight, italic) => this.stack(family, weight, italic),
      simpleShaper: (face, features) => this.simpleShaper(face, features),
    };
    try {
      this.library.firstFile.accept(options.firstFont);
    } catch (cause) {
      skia.dispose();
      throw new Error(`${FIRST_FONT} is not a font. Check that the package's dist/assets/ is served as is.`, { cause });
    }
  }

  shape(text: string, style: TextStyle, runs?: readonly TextRun[]): ShapedText {
    return this.shaperFor(style).shape(text, runs);
  }

  registerFont(font: FontSource): void {
    this.checkAlive();
    this.library.register(font);
    this.stacks.clear();
    this.fontsChanged();
  }

  async preload(text: string, style: TextStyle): Promise<void> {
    while (!this.disposed) {
      this.shape(text, style);
      if (!this.library.busy || !this.stack(style.fontFamily, style.fontWeight, style.italic).waiting) return;
      await this.settled();
    }
  }

  onFontsChanged(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Resolves when no font is being fetched. */
  settled(): Promise<void> {
    return this.library.settled();
  }

  /** Frees every wasm object, the typefaces of glyph runs included. */
  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.listeners.clear();
    this.simpleShapers.clear();
    this.stacks.clear();
    this.fontsChanged();
    this.library.dispose();
    this.resources.skia.dispose();
  }

  private checkAlive(): void {
    if (this.disposed) throw new Error("The text system was used after its app quit.");
  }

  private shaperFor(style: TextStyle): StyleShaper {
    let shaper = this.shapers.get(style);
    if (!shaper) {
      this.checkAlive();
      shaper = new StyleShaper(this.resources, style);
      this.shapers.set(style, shaper);
    }
    return shaper;
  }

  private stack(family: string, weight: number, italic: boolean): FontStack {
    const key = `${weight},${italic},${family}`;
    let stack = this.stacks.get(key);
    if (!stack) {
      if (this.stacks.size >= MAX_STACKS) this.stacks.clear();
      stack = new FontStack(this.library, family, weight, italic);
      this.stacks.set(key, stack);
    }
    return stack;
  }

  private simpleShaper(face: Face, features: number): SimpleShaper | undefined {
    if (!face.file.info.simple) return undefined;
    const key = face.id * FEATURE_SETS + features;
    let shaper = this.simpleShapers.get(key);
    if (!shaper) {
      if (this.simpleShapers.size >= MAX_SIMPLE_SHAPERS) this.simpleShapers.clear();
      shaper = new SimpleShaper(this.resources.skia, face, features);
      this.simpleShapers.set(key, shaper);
    }
    return shaper;
  }

  private fetchEnded(candidate: FontCandidate): void {
    for (const stack of this.stacks.values()) stack.resume();
    // A manifest that only led to another fetch changes nothing yet.
    if (candidate instanceof FontFile || !this.library.busy) this.fontsChanged();
  }

  private fontsChanged(): void {
    this.shapers = new WeakMap();
    this.resources.paragraphs.clear();
    for (const listener of [...this.listeners]) {
      try {
        listener();
      } catch (error) {
        this.options.onError(error);
      }
    }
  }
}
