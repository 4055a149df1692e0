import type { AppContext } from "../../core/index.js";

/** Takes what an app's listener returned, so that the failure of an async one reaches `onError` as an element's does. */
export function reportRejection(cx: AppContext, result: unknown): void {
  if (result instanceof Promise) result.catch((error: unknown) => cx.reportError(error));
}
