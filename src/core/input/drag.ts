import type { Entity } from "../app/entity.js";
import type { IntoElement } from "../element/element.js";
import { type DragType, type ListenerEntry, On } from "../element/interactivity.js";
import type { Point } from "../geometry.js";
import type { FileDragInput } from "../host/platform.js";
import type { Node } from "../tree/node.js";
import type { WindowEngine } from "../window/window-engine.js";
import { acceptingListeners, callListeners, dispatch, hasListener } from "./dispatch.js";
import { ExternalFiles } from "./events.js";
import { pointerEvent } from "./local-event.js";

export interface Preview {
  readonly content: IntoElement;
  readonly grab: Point;
}

/** The one drag that may be going on in a window. */
export class DragAndDrop {
  value: unknown;
  preview: Preview | undefined;
  private source: { readonly view: string; readonly endListeners: readonly ListenerEntry[] } | undefined;
  /** Owns the entities that the preview makes. */
  private owner: Entity<object> | undefined;

  constructor(private readonly engine: WindowEngine) {}

  start(node: Node, pressedAt: Point): void {
    const { app, window } = this.engine;
    const drag = node.interactivity?.drag;
    if (!drag) return;
    const view = node.viewName();
    this.value = drag.value;
    // Kept here because the element may be gone by the time that the drag ends.
    this.source = { view, endListeners: acceptingListeners(node, On.DragEnd, undefined) };
    const { preview } = drag;
    if (preview) {
      const owner = app.createEntity<object>(this.engine.lifetime, () => ({}));
      // The preview is not transformed, so it is held at the place that was pressed in the element's own coordinates.
      const { x, y } = node.toLocal(pressedAt);
      const grab = { x: x - node.bounds.x, y: y - node.bounds.y };
      this.owner = owner;
      app.runtime.guard(
        () => `A drag preview in ${view}`,
        () => {
          this.preview = { content: preview(drag.value as never, grab, window, owner.context), grab };
        },
      );
    }
    this.engine.dragChanged.fire();
    this.engine.mouse.restyleHovered();
  }

  move(): void {
    const { mouse, link } = this.engine;
    if (this.preview) this.engine.previewMoved.fire();
    for (const node of [...link.windowListeners]) {
      const event = pointerEvent(node, { value: this.value, position: mouse.lastPosition, modifiers: mouse.modifiers });
      callListeners(node, On.DragMove, event);
    }
  }

  /** Drops on `path`, or cancels without one. Returns whether something took the value. */
  end(path: readonly Node[] | undefined): boolean {
    const { value, source, owner, engine } = this;
    if (value === undefined) return false;
    const dropped = path?.some((node) => this.takes(node)) ?? false;
    this.value = this.preview = this.source = this.owner = undefined;
    if (path) dispatch(path, On.Drop, () => value, { stopsByDefault: true });
    for (const { call } of source?.endListeners ?? []) {
      engine.app.runtime.guard(
        () => `A listener in ${source?.view}`,
        () => call({ dropped } as never, engine.window, engine.app),
      );
    }
    owner?.release();
    engine.dragChanged.fire();
    engine.mouse.restyleHovered();
    return dropped;
  }

  /** Whether `node`'s drag-over style for `type` applies: not where its own drop listener would refuse. */
  canDropOn(node: Node, type: DragType<unknown> | undefined): boolean {
    return type !== undefined && this.value instanceof type && (!hasListener(node, On.Drop) || this.takes(node));
  }

  files({ type, position, files }: FileDragInput): boolean {
    const { mouse } = this.engine;
    const starts = this.value === undefined;
    this.value = new ExternalFiles(files);
    mouse.moveTo(type === "leave" ? undefined : position);
    if (type !== "over") return this.end(type === "drop" ? mouse.path() : undefined);
    if (starts) mouse.restyleHovered();
    this.move();
    return mouse.path().some((node) => this.takes(node));
  }

  private takes(node: Node): boolean {
    try {
      return acceptingListeners(node, On.Drop, this.value).length > 0;
    } catch (error) {
      node.tree.report(error, node, "canDrop");
      return false;
    }
  }
}
