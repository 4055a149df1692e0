import type { CanvasKit } from "canvaskit-wasm";
import type { FontSource, ShapedText, TextRun, TextStyle, TextSystem } from "../../../core/text/text-system.js";
import { type FontEngines, FontFile } from "./font-file.js";
import { FIRST_FONT, type FontCandidate, type FontHost, FontLibrary } from "./font-library.js";
import { FontStack } from "./font-stack.js";
import type { HarfBuzz } from "./harfbuzz.js";
import { ParagraphBuilder } from "./paragraph-builder.js";
import { RunShaper } from "./run-shaper.js";
import { type ShapingResources, StyleShaper } from "./style-shaper.js";
import { TextCache } from "./text-cache.js";
import { TextHistory } from "./text-history.js";
import { Typefaces } from "./typefaces.js";

export { FIRST_FONT };

/** In characters: the text of a few dense screens. */
const PARAGRAPH_BUDGET = 250_000;
const MAX_STACKS = 256;

/** What the platform gives the text system. */
export interface SkiaTextSystemOptions extends FontHost {
  /** The bytes of {@link FIRST_FONT}. */
  readonly firstFont: ArrayBuffer;
  /** An instance for this text system alone, which disposes of it. */
  readonly harfBuzz: HarfBuzz;
  /** With `false`, HarfBuzz shapes all text and no result is derived from an earlier one. */
  readonly fastPaths: boolean;
}

/** Shapes text with HarfBuzz for Skia to draw, and fetches fonts as text needs them. */
export class SkiaTextSystem implements TextSystem {
  private readonly library: FontLibrary;
  private readonly resources: ShapingResources;
  private readonly stacks = new Map<string, FontStack>();
  private readonly histories = new Map<string, TextHistory>();
  private readonly engines: FontEngines;
  private readonly listeners = new Set<() => void>();
  private shapers = new WeakMap<TextStyle, StyleShaper>();
  private disposed = false;

  constructor(
    ck: CanvasKit,
    private readonly options: SkiaTextSystemOptions,
  ) {
    this.engines = { typefaces: new Typefaces(ck), harfBuzz: options.harfBuzz };
    const shaper = new RunShaper(options.harfBuzz, options.fastPaths);
    this.library = new FontLibrary(this.engines, options, (candidate) => this.fetchEnded(candidate));
    this.resources = {
      shaper,
      builder: new ParagraphBuilder(shaper),
      generation: 0,
      paragraphs: new TextCache(PARAGRAPH_BUDGET),
      stack: (family, weight, italic) => this.stack(family, weight, italic),
      history: (styleKey) => this.history(styleKey),
    };
    try {
      this.library.firstFile.accept(options.firstFont);
    } catch (cause) {
      this.dispose();
      throw new Error(`${FIRST_FONT} is not a font. Check that the package's dist/assets/ is served as is.`, { cause });
    }
  }

  shape(text: string, style: TextStyle, runs?: readonly TextRun[]): ShapedText {
    return this.shaperFor(style).shape(text, runs);
  }

  registerFont(font: FontSource): void {
    this.checkAlive();
    this.library.register(font);
    this.forget();
  }

  hasFamily(family: string): boolean {
    return this.library.has(family);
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
    this.forget();
    this.library.dispose();
    this.engines.typefaces.dispose();
    this.engines.harfBuzz.dispose();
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
      // A stack that waits for a font must stay, to be told of its arrival.
      if (this.stacks.size >= MAX_STACKS) {
        for (const [oldKey, old] of this.stacks) if (!old.waiting) this.stacks.delete(oldKey);
      }
      stack = new FontStack(this.library, family, weight, italic);
      this.stacks.set(key, stack);
    }
    return stack;
  }

  private history(styleKey: string): TextHistory {
    let history = this.histories.get(styleKey);
    if (!history) {
      if (this.histories.size >= MAX_STACKS) this.histories.clear();
      history = new TextHistory();
      this.histories.set(styleKey, history);
    }
    return history;
  }

  /** Drops all choices of fonts and all that was shaped with them. */
  private forget(): void {
    this.stacks.clear();
    this.histories.clear();
    this.resources.paragraphs.clear();
    this.fontsChanged();
  }

  private fetchEnded(candidate: FontCandidate): void {
    for (const stack of this.stacks.values()) stack.resume(candidate);
    // A manifest that only led to another fetch changes nothing yet.
    if (candidate instanceof FontFile || !this.library.busy) this.fontsChanged();
  }

  private fontsChanged(): void {
    this.shapers = new WeakMap();
    this.resources.generation++;
    for (const listener of [...this.listeners]) {
      try {
        listener();
      } catch (error) {
        this.options.onError(error);
      }
    }
  }
}
