import { On } from "../element/interactivity.js";
import { callListeners } from "../input/dispatch.js";
import { stateChanged } from "../input/pointer-state.js";
import type { Node } from "../tree/node.js";
import { isShown, pathTo } from "../tree/traverse.js";
import type { WindowEngine } from "../window/window-engine.js";
import type { FocusHandle } from "./focus-handle.js";
import { nextTabStop, type Place } from "./tab-order.js";

/** Who has a window's keyboard. The handle changes at once; listeners hear of it when the next frame is laid out. */
export class FocusManager {
  handle: FocusHandle | undefined;
  /** The boxes from the root down to the focused one, as of the last commit. */
  path: readonly Node[] = [];
  /** Counts calls of `focus`, so that a press can tell whether a listener chose the focus itself. */
  requests = 0;
  /** Whether the window has the keyboard. */
  active = true;
  /** Whether code asked for the focus since the platform was last told. */
  requested = false;
  private readonly nodes = new Map<FocusHandle, Node>();
  private visible = true;
  private reveals = false;
  /** What listeners were last told. */
  private told: { handle: FocusHandle | undefined; within: FocusHandle[]; boxes: Array<{ node: Node; uid: number }> } =
    {
      handle: undefined,
      within: [],
      boxes: [],
    };
  /** The way down to the last focused or pressed element, from which Tab goes on when that is gone. */
  private trail: Array<Place & { readonly uid: number }> = [];
  /** Whether the focus was moved up from an element that went, so that Tab should start from the trail. */
  private inherited = false;

  constructor(private readonly engine: WindowEngine) {}

  /** The handle that has the focus as far as listeners know. They do not hear of a move into the dock. */
  get toldHandle(): FocusHandle | undefined {
    return this.told.handle;
  }

  register(node: Node, handle: FocusHandle | undefined): void {
    const old = node.focusHandle;
    if (old && old !== handle && this.nodes.get(old) === node) this.nodes.delete(old);
    node.focusHandle = handle;
    if (handle) this.nodes.set(handle, node);
  }

  nodeOf(handle: FocusHandle | undefined): Node | undefined {
    const node = handle && this.nodes.get(handle);
    return node && isShown(node) ? node : undefined;
  }

  node(): Node | undefined {
    return this.nodeOf(this.handle);
  }

  focus(handle: FocusHandle | undefined, how: "code" | "keyboard" | "pointer" | "platform"): void {
    this.requests++;
    this.requested ||= handle !== undefined && how !== "platform";
    this.reveals = how !== "pointer";
    this.inherited = false;
    if (how === "keyboard") this.setVisible(true);
    this.engine.schedule();
    if (handle === this.handle) return;
    this.restyle();
    this.handle = handle;
    this.restyle();
    this.engine.keyboard.clearChord();
  }

  focusFromPointer(target: Node | undefined, path: readonly Node[]): void {
    const handle = path.findLast((node) => node.focusHandle)?.focusHandle;
    // A press on an overlay that takes no focus, such as a hover card, leaves the focus where it is.
    if (!handle && target && this.engine.tree.layers.heightOf(target) >= 0) return;
    this.focus(handle, "pointer");
    if (!handle) this.leaveTrail(target);
  }

  isVisible(): boolean {
    return this.active && (this.visible || this.node()?.interactivity?.inputHandler !== undefined);
  }

  isWithin(handle: FocusHandle): boolean {
    const outer = this.nodes.get(handle);
    const focused = this.handle && this.nodes.get(this.handle);
    return outer !== undefined && focused !== undefined && outer.contains(focused);
  }

  setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    this.visible = visible;
    this.restyle();
  }

  setActive(active: boolean): void {
    this.active = active;
    this.restyle();
    this.engine.schedule();
  }

  /** Where keys go: to the focused element, else to what is left around the last one, else to the root view. */
  dispatchPath(): Node[] {
    const modal = this.modal();
    const target = this.node() ?? this.lastPlace()?.parent;
    const path = pathTo(modal && !(target && this.isLive(target, modal)) ? modal : target, false);
    const root = this.engine.rootBox();
    return root && !path.some((node) => node.depth >= root.depth) ? pathTo(root, false) : path;
  }

  /** The topmost modal element, which makes all below it inert. */
  modal(): Node | undefined {
    const { layers } = this.engine.tree;
    const { modals } = this.engine.link;
    let top: Node | undefined;
    for (const node of modals) if (isShown(node) && (!top || layers.heightOf(node) >= layers.heightOf(top))) top = node;
    return top;
  }

  /** Moves to the next or previous tab stop. Returns false where the focus should leave the window. */
  step(direction: 1 | -1, wraps: boolean): boolean {
    const focused = this.node();
    const confines = ({ interactivity }: Node): unknown => interactivity?.focusTrap || interactivity?.aria?.modal;
    const trap = this.dispatchPath().findLast(confines);
    const modal = this.modal();
    const from = focused && !this.inherited ? focused : this.lastPlace();
    const next = nextTabStop(trap ?? this.engine.tree.root, from, direction, wraps || trap !== undefined);
    // From something above a modal element, such as a notification, Tab leads back into that.
    if (modal && !trap && !(next && this.isLive(next, modal))) {
      this.enter(direction, "keyboard");
      return true;
    }
    if (next) this.focus(next.focusHandle, "keyboard");
    else if (!trap && !wraps) this.leave();
    return next !== undefined || trap !== undefined;
  }

  /** Focuses the first or last tab stop in `scope`, by default in all that is not inert. */
  enter(direction: 1 | -1, how: "code" | "keyboard", scope = this.modal() ?? this.engine.tree.root): boolean {
    const next = nextTabStop(scope, direction > 0 ? scope : undefined, direction, false);
    if (next) this.focus(next.focusHandle, how);
    return next !== undefined;
  }

  /** Tells listeners what changed. Runs after each layout. */
  commit(): void {
    if (!this.handle && this.path.length === 0) return;
    let node = this.node();
    if (!node && this.handle && this.handle === this.told.handle) node = this.passUp();
    if (node && this.reveals) this.engine.link.revealing.push(node);
    if (node) this.reveals = false;

    const old = this.path;
    const path = pathTo(node, false);
    this.path = path;
    if (path.length !== old.length || path.some((box, ix) => box !== old[ix])) {
      for (const box of [...old, ...path]) {
        if (old.includes(box) === path.includes(box)) continue;
        stateChanged(box);
        box.focusHandle?.signal.fire();
      }
      if (node && !this.inherited) this.leaveTrail(node);
    }
    if (!this.engine.dock?.contains(node)) this.tell(this.active ? path : []);
  }

  private tell(path: readonly Node[]): void {
    const old = this.told;
    const node = path.at(-1);
    const within = path.flatMap((box) => box.focusHandle ?? []);
    const handle = node?.focusHandle;
    this.told = { handle, within, boxes: path.map((box) => ({ node: box, uid: box.uid })) };
    const left = old.boxes.filter((box) => box.node.uid === box.uid && !path.some(({ uid }) => uid === box.uid));
    const blurred = old.boxes.at(-1);

    if (old.handle !== handle) {
      old.handle?.listeners.call("blur");
      if (blurred && blurred.node.uid === blurred.uid) callListeners(blurred.node, On.Blur, undefined);
    }
    for (const outer of old.within.toReversed()) if (!within.includes(outer)) outer.listeners.call("focusOut");
    for (const box of left.reverse()) callListeners(box.node, On.FocusOut, undefined);
    for (const outer of within) if (!old.within.includes(outer)) outer.listeners.call("focusIn");
    for (const box of path)
      if (!old.boxes.some(({ uid }) => uid === box.uid)) callListeners(box, On.FocusIn, undefined);
    if (old.handle !== handle && node) {
      handle?.listeners.call("focus");
      callListeners(node, On.Focus, undefined);
    }
  }

  /** The focused element went: the nearest focusable one that was around it takes over. */
  private passUp(): Node | undefined {
    const heir = pathTo(this.lastPlace()?.parent, false).findLast((node) => node.focusHandle);
    this.focus(heir?.focusHandle, "platform");
    this.reveals = false;
    this.inherited = true;
    return heir;
  }

  private leave(): void {
    this.focus(undefined, "platform");
    this.trail = [];
  }

  private isLive(node: Node, modal: Node): boolean {
    const { layers } = this.engine.tree;
    return modal.contains(node) || layers.heightOf(node) > layers.heightOf(modal);
  }

  private leaveTrail(to: Node | undefined): void {
    this.trail = to ? [{ parent: to, index: 0, uid: to.uid }] : [];
    for (let node = to; node?.parent; node = node.parent) {
      this.trail.push({ parent: node.parent, index: node.parent.contents().indexOf(node), uid: node.parent.uid });
    }
  }

  private lastPlace(): Place | undefined {
    return this.trail.find(({ parent, uid }) => parent.uid === uid && isShown(parent));
  }

  private restyle(): void {
    this.handle?.signal.fire();
    const node = this.handle && this.nodes.get(this.handle);
    if (node) stateChanged(node);
  }
}
