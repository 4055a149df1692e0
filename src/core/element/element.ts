import type { App } from "../app/app.js";
import type { Context } from "../app/context.js";
import type { Entity } from "../app/entity.js";
import type { Color } from "../color/color.js";
import type { Bounds, Edges, Point, Size } from "../geometry.js";
import type { Painter } from "../paint/painter.js";
import type { ScrollHandle } from "../scroll/scroll-handle.js";
import type { Style } from "../style/style.js";
import type { Styled } from "../style/styled.js";
import type { TextRun, TextStyle } from "../text/text-system.js";
import type { Window } from "../window/window.js";

/** Names an element among those under the nearest ancestor that has an id, so that its state follows it. */
export type ElementId = string | number;

/** A view: an entity that can be shown. It renders again when it notifies, or when something it read does. */
export interface Render {
  render(window: Window, cx: Context<this>): IntoElement;
}

/** A component: a throwaway description that expands into other elements. */
export interface RenderOnce {
  readonly elementId?: ElementId;
  /** Runs again when something it read changes, so it must leave its own fields and children as they are. */
  render(window: Window, cx: App): IntoElement;
}

/** An entity whose state has a `render` method. */
export interface AnyView {
  readonly entityId: number;
  read(): { render(window: Window, cx: never): IntoElement };
}

/** Anything that can be a child. `undefined`, `null` and `false` show nothing. */
export type IntoElement = Element | RenderOnce | AnyView | Deferred | string | number | undefined | null | false;

/**
 * The lowest level: one box, in three phases. Each phase runs again only when it must: when the element was rendered
 * anew, when its box moved or was damaged, or when something that the phase read has changed.
 */
export interface Element {
  readonly elementId?: ElementId;
  /** Describes the box and its content to `node`. What it does not set again is dropped. */
  requestLayout(node: ElementNode, window: Window, cx: App): void;
  /** Runs once the box has its bounds. This is where a list renders and places its items. */
  prepaint?(node: ElementNode, window: Window, cx: App): void;
  /** Draws over the background and border, inside any clip. Call `node.paintChildren()` to show what is inside. */
  paint?(node: ElementNode, painter: Painter, window: Window, cx: App): void;
}

/** The size of content that has no children. `width` and `height` are the most there is room for, or `Infinity`. */
export type Measure = (width: number, height: number) => Size;

/** Content that an element lays out and places itself: see {@link ElementNode.item}. */
export interface Item {
  readonly width: number;
  readonly height: number;
  /** How far its content reaches from its top left corner: further than its size where that overflows. */
  readonly reach: Size;
  /** Shows the item, in window coordinates, above those placed before it and cut to `clip` if that is given. */
  place(x: number, y: number, clip?: Bounds): void;
}

/** What the engine keeps of an element from frame to frame. */
export interface ElementNode {
  /** In `requestLayout`: takes the style of `source`, and its listeners, focus and semantics if it has any. */
  setStyle(source: Styled): void;
  /** In `requestLayout`, after `setStyle`: the children, for flexbox to lay out. */
  setChildren(children: readonly IntoElement[]): void;
  /** In `requestLayout`, after `setStyle`: text to show in place of children. */
  setText(text: string, runs?: readonly TextRun[]): void;
  /** In `requestLayout`: sizes a box that has no children. Called again only when `measure` is another function. */
  setMeasure(measure: Measure): void;
  /** In `requestLayout`: leaves layout, and takes the bounds of the parent's box, however that is scrolled. */
  coverParent(): void;
  /**
   * In `requestLayout`: promises that `prepaint` and `paint` keep no window position, and do the same relative to
   * `bounds` wherever those are. The engine can then move the element without running either.
   */
  setPositionIndependent(): void;
  /** @deprecated Has no effect. `setPositionIndependent` spares the phases of an element that moves. */
  setMovable(): void;
  /** In `requestLayout`: how many pixels outside its bounds `paint` may draw. */
  setPaintMargin(pixels: number): void;

  /**
   * In `prepaint`: content with a layout of its own, stretched to `width` and `height` where they are given.
   * `render` is called only for a new key, after this element was rendered anew, or after something it read changed.
   * Items that a `prepaint` does not ask for are dropped, and their layout nodes are used again for new keys.
   */
  item(key: ElementId, render: (window: Window, cx: App) => IntoElement, width?: number, height?: number): Item;
  /** In `prepaint`: has every item that is asked for from now on rendered again. */
  refreshItems(): void;
  /** In `prepaint`: the size of the content to scroll over, without padding. The element applies the offset itself. */
  setScrollSize(width: number, height: number): void;
  /** In `paint`: paints the text, items and children. */
  paintChildren(): void;

  /** State that lives as long as the element: by its id if it has one, else by its place. */
  state<S>(key: unknown, create: () => S, dispose?: (state: S) => void): S;
  /** Runs the element's phases again in the next frame, without rendering its view. */
  invalidate(): void;

  /** The resolved style. See {@link Style} for which fields to rely on. */
  readonly style: Readonly<Style>;
  readonly textStyle: TextStyle;
  /** The inherited text colour. Known in `paint`. */
  readonly textColor: Color;
  /**
   * The border box, in window coordinates as they would be without any `transform()`: those that `prepaint` and `paint`
   * work in. Known from `prepaint` on, like the three below.
   */
  readonly bounds: Bounds;
  /** The box inside the border and padding. */
  readonly contentBounds: Bounds;
  /** The part of `bounds` that no ancestor clips. */
  readonly visibleBounds: Bounds;
  /** Border plus padding. */
  readonly insets: Edges;
  /** The handle given to `trackScroll`, or the element's own. */
  readonly scrollHandle: ScrollHandle;
  /** The scroll handle of the box that this element lies in. */
  readonly parentScrollHandle: ScrollHandle;
  /** The upright rectangle in the window around an area in the coordinates of `bounds`, once transforms are applied. */
  toWindow(bounds: Bounds): Bounds;
  /** A position in the window, such as the pointer's, in the coordinates of `bounds`. */
  toLocal(position: Point): Point;
  /** Whether the pointer is over the element. A phase that asks runs again when that changes. */
  isHovered(): boolean;
}

/** Paints its child above everything else and outside its ancestors' clips and opacity. Layout is not affected. */
export class Deferred {
  /** @internal */
  order = 0;

  constructor(/** @internal */ readonly content: IntoElement) {}

  /** Higher priorities lie on top; among equals, the one that appeared last. Never below a deferred ancestor. */
  withPriority(priority: number): this {
    this.order = priority;
    return this;
  }
}

/** Lifts `child` above everything else: see {@link Deferred}. */
export function deferred(child: IntoElement): Deferred {
  return new Deferred(child);
}

export type ViewEntity = Entity<Render>;
