import { type AppContext, type Context, type IntoElement, type Render, Styled, type Window } from "../../core/index.js";
import { div } from "../../elements/index.js";
import type { DismissEvent } from "../overlay/dismiss.js";

/**
 * A view for a popover, made from a function and styled like a `div`. `cx.emit(DismissEvent)` closes the popover, and
 * subscribers get that event however the popover closes.
 */
export class PopoverContent extends Styled implements Render {
  /** Gives `cx.subscribe` the type of its events. It holds no value. */
  declare readonly emits: DismissEvent;

  /** @param content Runs for each render. */
  constructor(
    _window: Window,
    _cx: AppContext,
    private readonly content: (window: Window, cx: Context<PopoverContent>) => IntoElement,
  ) {
    super();
    if (typeof content !== "function") {
      throw new Error("new PopoverContent(): the third argument is a function that returns the content");
    }
  }

  /** Builds the content. */
  render(window: Window, cx: Context<PopoverContent>): IntoElement {
    return div().maxWFull().refineStyle(this).child(this.content(window, cx));
  }
}
