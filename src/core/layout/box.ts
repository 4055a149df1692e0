import type { Edges, Size } from "../geometry.js";
import { sameLayout } from "../style/fields.js";
import type { Style } from "../style/style.js";
import type { ShapedText, TextRun, TextStyle } from "../text/text-system.js";
import { BLANK_STYLE, type BoxStyle, NO_INSETS } from "./box-style.js";
import type { Item } from "./item.js";
import { placeText } from "./place-text.js";
import type { LayoutRoot } from "./root.js";
import { slide } from "./slide.js";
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
  /** Made when the box first takes part in the general layout. */
  item: Item | undefined = undefined;
  /** The measure function whose failure was reported. */
  failedMeasure: unknown = undefined;

  /** A box never changes its parent. Only a root's `frame` has none. */
  constructor(
    readonly owner: LayoutOwner,
    readonly parent: LayoutBox | undefined,
    readonly root: LayoutRoot,
  ) {}

  setStyle(next: BoxStyle): void {
    const { style: old, flow, item, parent } = this;
    this.boxStyle = next;
    this.style = next.style;
    this.flow = next.flow;
    this.insets = next.insets ?? this.insets;
    if (this.text) this.text.placed = false;
    if (item) item.style = next.style;
    // A hover style makes the list of calls longer, but usually moves nothing.
    if (item && flow === next.flow && sameLayout(old, next.style)) return;
    this.restructure();
    if (item || old.display === "none") parent?.restructure();
  }

  /** Takes `children`, which were all made with this box as their parent, and keeps the array. */
  setChildren(children: readonly LayoutBox[]): void {
    this.children = children.length > 0 ? children : NO_BOXES;
    this.restructure();
  }

  setText(text: string, style: TextStyle, runs: readonly TextRun[] | undefined, shaped: ShapedText): void {
    if (!this.text) {
      this.text = new TextContent(text, style, runs, shaped);
      this.restructure();
      return;
    }
    const wasOneLine = this.text.placed && this.text.style === style && this.text.layout?.lines.length === 1;
    this.text.replace(text, style, runs, shaped);
    const maySlide = wasOneLine && this.item?.dirty === false && this.root.context.engine.fastPaths;
    if (maySlide && this.children.length === 0 && slide(this, this.text)) return;
    if (this.item) this.touch();
    else if (this.parent === this.root.frame) this.root.leafTextChanged(this);
  }

  removeText(): void {
    this.text = undefined;
    this.owner.layoutChanged();
    this.restructure();
  }

  setMeasure(measure: LayoutBox["measure"]): void {
    if (this.measure === measure) return;
    this.measure = measure;
    this.owner.layoutChanged();
    this.restructure();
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

  /** Ends the box's life. */
  free(): void {
    if (this.item) this.root.context.stats.layoutNodes--;
    this.children = NO_BOXES;
    this.item = this.measure = this.failedMeasure = undefined;
  }

  /** Private to this folder, like the methods below. */
  setBounds(x: number, y: number, width: number, height: number): void {
    if (!this.setSize(width, height) && x === this.x && y === this.y) return;
    this.x = x;
    this.y = y;
    this.owner.layoutChanged();
  }

  /** Returns whether they differ from the last. */
  setInsets(next: Edges): boolean {
    const { insets } = this;
    if (insets === next) return false;
    this.insets = next;
    const same = insets.top === next.top && insets.right === next.right && insets.bottom === next.bottom;
    if (same && insets.left === next.left) return false;
    if (this.text) this.text.placed = false;
    this.owner.layoutChanged();
    return true;
  }

  /** Text that runs out of its box decides how far an area around it can be scrolled. */
  textReach(): number {
    const { text } = this;
    return text && !text.style.wrap && !text.style.ellipsis ? this.insets.left + text.naturalWidth() : 0;
  }

  /** A box with no item is new to its parent or hidden, unless it is a root's frame or top box. */
  private restructure(): void {
    const { item, parent, root } = this;
    if (item) {
      item.relist = true;
      this.touch();
    }
    if (item || !parent || parent === root.frame) root.invalidate();
  }

  /** Marks the content as changed, and leaves a trail from the top box for layout to follow. */
  private touch(): void {
    let { item } = this;
    if (item) item.dirty = true;
    for (; item && !item.touched; item = item.box.parent?.item) item.touched = true;
    this.root.schedule();
  }
}
