import type { Context } from "../app/context.js";
import type { Entity } from "../app/entity.js";
import type { AnyView, Render } from "../element/element.js";
import type { Point, Size } from "../geometry.js";
import { scrollTarget, scrollTargetFor } from "../input/wheel.js";
import { reveal } from "../scroll/reveal.js";
import type { Node } from "../tree/node.js";
import { pathTo } from "../tree/traverse.js";
import type { Window } from "../window/window.js";
import type { WindowEngine } from "../window/window-engine.js";
import { InspectedElement } from "./element.js";
import { type FrameRecord, FrameRecorder } from "./frames.js";
import { pick } from "./pick.js";

/** The view that an {@link Inspection} docks. */
export interface InspectingView extends Render {
  /** What the view leaves of a window for the app. */
  contentSize(window: Size): Size;
  /** The app drew a frame, in which the views with these root elements rendered. */
  appDrew(frame: FrameRecord, rendered: readonly InspectedElement[]): void;
}

/** An inspector's hold on a window. All of it ends when the docked view is released. */
export class Inspection {
  private constructor(private readonly engine: WindowEngine) {}

  /** Docks the view that `build` makes, or releases the one that is docked. Returns whether one is docked now. */
  static toggle<V extends InspectingView>(
    window: Window,
    build: (inspection: Inspection, cx: Context<V>) => V,
  ): boolean {
    const { engine } = window;
    if (engine.closed) return false;
    if (engine.dock) {
      (engine.dock.view as Entity<V>).release();
      return false;
    }
    const inspection = new Inspection(engine);
    engine.app.createEntity<V>(engine.lifetime, (cx) => {
      const view = build(inspection, cx);
      inspection.attach(view, cx.entity() as AnyView);
      cx.onRelease(() => inspection.detach());
      return view;
    });
    return true;
  }

  /** The whole window, with the dock. A view that asks renders again when it changes. */
  get windowSize(): Size {
    this.engine.sizeChanged.track();
    return this.engine.platformWindow.size;
  }

  /** The element that has the app's focus, or had it before the dock took it. */
  get focused(): InspectedElement | undefined {
    const { focus } = this.engine;
    const node = focus.nodeOf(focus.toldHandle);
    return node && new InspectedElement(node);
  }

  get dockHasFocus(): boolean {
    return this.engine.dock?.contains(this.engine.focus.node()) === true;
  }

  /** Gives the focus back to where the app had it, or else to its first tab stop if `orFirst` is set. */
  focusApp(orFirst: boolean): void {
    const { focus } = this.engine;
    const scope = focus.modal() ?? this.engine.rootBox();
    if (focus.nodeOf(focus.toldHandle)) focus.focus(focus.toldHandle, "pointer");
    else if (!((orFirst || focus.modal()) && focus.enter(1, "code", scope))) focus.focus(undefined, "code");
  }

  elementAt(position: Point): InspectedElement | undefined {
    const node = pick(this.engine, position);
    return node && new InspectedElement(node);
  }

  /** Scrolls as the wheel would, without calling the app's listeners. */
  scrollAt(position: Point, delta: Point): void {
    const target = scrollTargetFor(pathTo(pick(this.engine, position), true), delta);
    if (target) scrollTarget(target, delta);
  }

  scrollIntoView(element: InspectedElement): void {
    if (element.bounds) reveal(element.node);
  }

  /** Call it when the view's `contentSize` has another answer. */
  resized(): void {
    this.engine.viewsChanged.fire();
    this.engine.sizeChanged.fire();
  }

  private attach(state: InspectingView, view: AnyView): void {
    const { engine } = this;
    const contains = (node: Node | undefined): boolean => {
      for (let at = node; at; at = at.parent) if (at.rendered === view) return true;
      return false;
    };
    engine.dock = { view, contains, contentSize: (size) => state.contentSize(size) };
    engine.tree.observer = new FrameRecorder(engine, (frame, rendered) => state.appDrew(frame, rendered));
    this.resized();
  }

  private detach(): void {
    const { engine } = this;
    const { tree } = engine;
    if (this.dockHasFocus && !engine.closed) this.focusApp(false);
    engine.dock = tree.observer = tree.damage.divertedTo = undefined;
    tree.damage.addArea(tree.viewport);
    this.resized();
  }
}
