import type { AnyView } from "../element/element.js";
import type { Size } from "../geometry.js";
import type { Node } from "../tree/node.js";

/** A tool, such as the inspector, that shares the window with the app. The app's listeners hear nothing of its input. */
export interface Dock {
  /** Laid out over the whole window. */
  readonly view: AnyView;
  /** What is left of a window for the app, from its top left corner. */
  contentSize(window: Size): Size;
  contains(node: Node | undefined): boolean;
}
