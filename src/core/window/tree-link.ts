import { type Interactivity, On, type StateEntry, WINDOW_LISTENERS } from "../element/interactivity.js";
import { FocusHandle } from "../focus/focus-handle.js";
import { callListeners } from "../input/dispatch.js";
import { boundsEvent } from "../input/local-event.js";
import { HOVERED, hasPointerState, PRESSED, trackPointerState } from "../input/pointer-state.js";
import { reveal } from "../scroll/reveal.js";
import type { TreeHost } from "../tree/host.js";
import type { Node } from "../tree/node.js";
import type { WindowEngine } from "./window-engine.js";

/** Connects a window's tree to its input and focus, and keeps the lists of nodes that those look through. */
export class TreeLink implements TreeHost {
  /** The nodes with listeners for events anywhere in the window. */
  readonly windowListeners = new Set<Node>();
  readonly modals = new Set<Node>();
  /** The nodes to scroll into view once they are placed. */
  readonly revealing: Node[] = [];
  private readonly moved: Node[] = [];

  constructor(private readonly engine: WindowEngine) {}

  schedule(): void {
    this.engine.schedule();
  }

  requestFrame(): void {
    this.engine.requestFrame();
  }

  stateHolds(node: Node, { state, group, dragType }: StateEntry): boolean {
    const { mouse, focus } = this.engine;
    if (group !== undefined) {
      let owner: Node | undefined = node;
      while (owner && owner.interactivity?.group !== group) owner = owner.parent;
      if (!owner || !trackPointerState(owner, state === "active" ? PRESSED : HOVERED)) return false;
      return state !== "dragOver" || mouse.drag.canDropOn(owner, dragType);
    }
    switch (state) {
      case "hover":
        return hasPointerState(node, HOVERED) && !mouse.drag.value;
      case "active":
        return hasPointerState(node, PRESSED);
      case "dragOver":
        return hasPointerState(node, HOVERED) && mouse.drag.canDropOn(node, dragType);
      case "focusWithin":
        return focus.path.includes(node);
      default:
        if (!node.focusHandle || node.focusHandle !== focus.handle) return false;
        return state === "focus" || focus.isVisible();
    }
  }

  isHovered(node: Node): boolean {
    return trackPointerState(node, HOVERED);
  }

  interactivityChanged(node: Node, old: Interactivity | undefined): void {
    const next = node.interactivity;
    const focusable = next && (next.focusable ?? (next.focusHandle !== undefined || next.tabIndex !== undefined));
    const handle = focusable ? (next.focusHandle ?? node.state(FocusHandle, newFocusHandle)) : undefined;
    if (handle || node.focusHandle) this.engine.focus.register(node, handle);
    if (next && next.listenerKinds & WINDOW_LISTENERS) this.windowListeners.add(node);
    else if (old && old.listenerKinds & WINDOW_LISTENERS) this.windowListeners.delete(node);
    if (next?.aria?.modal) this.modals.add(node);
    else if (old?.aria?.modal) this.modals.delete(node);
    if (next?.reveal && !old?.reveal) this.revealing.push(node);
  }

  boundsChanged(node: Node): void {
    this.moved.push(node);
  }

  /** Does what had to wait until the tree was placed. */
  afterUpdate(): void {
    for (const node of this.revealing.splice(0)) if (node.alive) reveal(node);
    for (const node of this.moved.splice(0)) if (node.alive) callListeners(node, On.Bounds, boundsEvent(node));
  }
}

function newFocusHandle(): FocusHandle {
  return new FocusHandle();
}
