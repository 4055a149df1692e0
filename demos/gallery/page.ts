import type { Context, Entity, IntoElement, Render, Window } from "gpui-canvas";

/** Makes a view that lives as long as its page is open. */
export type BuildView = (window: Window, cx: Context<object>) => Entity<Render>;

/** One example: a view, shown in a card with the text of the file that defines it. */
export interface Example {
  readonly title: string;
  readonly description?: string;
  readonly source: string;
  readonly build: BuildView;
}

/** What a file in `demos/pages/` exports as `page`: a list of examples, or one application that fills the page. */
export type Page =
  | { readonly description: string; readonly examples: readonly Example[] }
  | { readonly description: string; readonly application: BuildView };

/** Builds a view from its class, whose constructor may take the window and its own context. */
export function view<V extends Render>(type: new (window: Window, cx: Context<V>) => V): BuildView {
  return (window, cx) => cx.new<V>((own) => new type(window, own)) as unknown as Entity<Render>;
}

/** Builds a view that has no state from its `render` function. */
export function stateless(render: (window: Window, cx: Context<object>) => IntoElement): BuildView {
  return (_window, cx) => cx.new<Render>(() => ({ render }));
}
