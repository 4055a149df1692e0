import {
  type App,
  type Context,
  Entity,
  type EventEmitter,
  type IntoElement,
  type RenderOnce,
  type Window,
} from "../../core/index.js";
import { DismissEvent } from "../overlay/dismiss.js";
import { PopoverContent } from "./popover-content.js";

/**
 * Builds a popover's content as it opens. What is made through `cx` is released on close, and `cx.emit(DismissEvent)`
 * closes the popover. A function that returns a view runs once; one that returns elements runs for each render.
 */
export type BuildPopoverContent = (window: Window, cx: Context<EventEmitter<DismissEvent>>) => IntoElement;

/** Owns what the builder makes. */
class ContentOwner {
  declare readonly emits: DismissEvent;
}

/** One opening of a popover. */
class Opening {
  /** Belongs to the app, so that it outlasts this entity by the moment that subscribers need to hear of the close. */
  readonly owner: Entity<ContentOwner>;
  view: Entity<unknown> | undefined;
  onDismiss: () => void = () => {};
  private dismissedItself = false;

  constructor(build: BuildPopoverContent, window: Window, cx: Context<Opening>) {
    this.owner = cx.app.new(() => new ContentOwner());
    try {
      const content = this.owner.update(cx, (_, own) => build(window, own));
      if (content instanceof Entity) this.view = content;
    } catch (error) {
      this.owner.release();
      throw error;
    }
    for (const source of this.view ? [this.owner, this.view] : [this.owner]) {
      cx.subscribe(source as Entity<unknown>, (_self, _source, event) => {
        if ((event as Partial<DismissEvent> | undefined)?.type !== DismissEvent.type) return;
        this.dismissedItself = source === this.view;
        this.onDismiss();
      });
    }
    cx.onRelease((_self, app) => this.end(app));
  }

  private end(app: App): void {
    const { view, owner } = this;
    if (view && !view.released && !this.dismissedItself) {
      view.update(app, (state, cx) => state instanceof PopoverContent && cx.emit(DismissEvent));
    }
    app.defer(() => owner.release());
  }
}

/** Shows what `build` returns, and holds it for as long as this is shown. */
export class LazyContent implements RenderOnce {
  constructor(
    private readonly build: BuildPopoverContent,
    private readonly onDismiss: () => void,
  ) {}

  render(window: Window, cx: App): IntoElement {
    const opening = window
      .useKeyedState<Opening>("opening", cx, (_, own) => new Opening(this.build, window, own))
      .read(cx);
    opening.onDismiss = this.onDismiss;
    return (opening.view as IntoElement) ?? opening.owner.update(cx, (_, own) => this.build(window, own));
  }
}
