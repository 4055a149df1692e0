import type { AppContext, Context, Entity } from "../../core/index.js";

/** The body of a state's static `create`. */
export function createState<S>(
  cx: AppContext,
  build: (own: Context<S>) => S,
  configure?: (state: S) => unknown,
): Entity<S> {
  if (typeof cx?.new !== "function") throw new Error("create(): expected the constructor's arguments, ending in a cx");
  return cx.new<S>((own) => {
    const state = build(own);
    configure?.(state);
    return state;
  });
}
