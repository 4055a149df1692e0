import type { Node as YogaNode } from "yoga-layout/load";
import type { Edges, Size } from "../geometry.js";
import type { Style } from "../style/style.js";
import type { ShapedText, TextRun, TextStyle } from "../text/text-system.js";
import { BLANK_STYLE, type BoxStyle, NO_INSETS } from "./box-style.js";
import { contentChanged, styleChanged, syncChildren, syncMeasure, syncWordWidth } from "./general.js";
import { placeText } from "./place-text.js";
import type { LayoutRoot } from "./root.js";
import { fillsRoot, textChanged } from "./shortcuts.js";
import { TextContent } from "./text-content.js";

/** Whoever holds a box, and hears what layout does to it. */
export interface LayoutOwner {
  /** The box's place, size, insets or scrollable reach changed, or its text must be placed again. */
  layoutChanged(): void;
  /** Said to the owner of a root, once until its next `layOut`: something in it changed. */
  layoutInvalidated(): void;
  /** The box's measure function threw or returned nonsense. Its content counts as empty. */
  measureFailed(error: unknown): void;
}

const NO_BOXES: readonly LayoutBox[] = [];

/** One box's layout: what it was told, and what came out. Outside this folder the fields are read-only. */
export class LayoutBox {
  /** The border box, from the top left corner of the parent's. Valid after the root's `layOut`, like `reachX`. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** How far the content reaches from the box's top left corner. */
  reachX = 0;
  reachY = 0;
  /** Border plus padding. */
  insets: Edges = NO_INSETS;
  /** What the children's styles depend on. When it changes, they must be given theirs again through `toBoxStyle`. */
  flow = 0;
  children: readonly LayoutBox[] = NO_BOXES;
  text: TextContent | undefined = undefined;
  measure: ((width: number, height: number) => Size) | undefined = undefined;

  // The other fields are private to this folder.
  boxStyle: BoxStyle = BLANK_STYLE;
  style: Readonly<Style> = BLANK_STYLE.style;
  yoga: YogaNode | undefined = undefined;
  yogaMeasures = false;
  /** Whether `reflow` has to work the width out again. It keeps it in `wantedWidth` meanwhile. */
  reflows = false;
  wantedWidth = 0;

  /** A box never changes its parent. Only a root's `frame` has none. */
  constructor(
    readonly owner: LayoutOwner,
    readonly parent: LayoutBox | undefined,
    readonly root: LayoutRoot,
  ) {}

  setStyle(next: BoxStyle): void {
    const old = this.style;
    this.boxStyle = next;
    this.style = next.style;
    this.flow = next.flow;
    this.insets = next.insets ?? this.insets;
    if (this.text) this.text.placed = false;
    styleChanged(this, old);
  }

  /** Takes `children`, which were all made with this box as their parent, and keeps the array. */
  setChildren(children: readonly LayoutBox[]): void {
    const old = this.children;
    this.children = children.length > 0 ? children : NO_BOXES;
    if (this.parent) syncChildren(this, old);
    else this.root.invalidate();
  }

  setText(text: string, style: TextStyle, runs: readonly TextRun[] | undefined, shaped: ShapedText): void {
    const content = this.text;
    if (content) content.replace(text, style, runs, shaped);
    else this.text = new TextContent(text, style, runs, shaped);
    if (content && this.yogaMeasures && !Number.isNaN(content.wordWidth)) {
      textChanged(this, content);
    } else if (!fillsRoot(this)) {
      syncWordWidth(this);
      contentChanged(this);
    }
  }

  removeText(): void {
    this.text = undefined;
    contentChanged(this);
  }

  setMeasure(measure: LayoutBox["measure"]): void {
    if (this.measure === measure) return;
    this.measure = measure;
    contentChanged(this);
  }

  /** Ends a round of the calls above. */
  commit(): void {
    if (!this.yoga) return;
    syncMeasure(this);
    if (this.text && Number.isNaN(this.text.wordWidth)) syncWordWidth(this);
  }

  /** Sizes a box that is no one's child, and so takes no part in layout. Returns whether that changed it. */
  setSize(width: number, height: number): boolean {
    if (width === this.width && height === this.height) return false;
    this.width = width;
    this.height = height;
    if (this.text) this.text.placed = false;
    return true;
  }

  /** Brings `text.layout`, `text.x`, `text.y` and `text.width` up to date. Cheap when they are. */
  placeText(): void {
    if (this.text && !this.text.placed) placeText(this, this.text);
  }

  /** Ends the box's life. Call it for parents before their children. */
  free(): void {
    if (this.yoga) {
      this.yoga.free();
      this.yoga = undefined;
      this.root.context.stats.layoutNodes--;
    }
    this.children = NO_BOXES;
    this.measure = undefined;
  }
}
