import type { ListenerEntry } from "../element/interactivity.js";
import type { Node } from "../tree/node.js";

/** Makes the event for one element, whose bounds are part of it. */
type EventFor = (node: Node) => unknown;

export function hasListener(node: Node, kind: number): boolean {
  return ((node.interactivity?.listenerKinds ?? 0) & kind) !== 0;
}

export function acceptingListeners(node: Node, kind: number, event: unknown): ListenerEntry[] {
  if (!hasListener(node, kind)) return [];
  const all = node.interactivity?.listeners ?? [];
  return all.filter((entry) => entry.kind === kind && (entry.accepts?.(event as never) ?? true));
}

let listening: Node | undefined;

/** The node whose listener is running. */
export function listeningNode(): Node | undefined {
  return listening;
}

function call(node: Node, entry: ListenerEntry, event: unknown): void {
  const { runtime, window, app } = node.tree;
  const name = node.viewName();
  const outer = listening;
  listening = node;
  runtime.guard(
    () => `A listener in ${name}`,
    () => entry.call(event as never, window, app),
  );
  listening = outer;
}

/** Calls one element's listeners for an event that does not propagate. */
export function callListeners(node: Node, kind: number, event: unknown): void {
  const { runtime } = node.tree;
  const outer = runtime.propagating;
  for (const entry of acceptingListeners(node, kind, event)) call(node, entry, event);
  runtime.propagating = outer;
}

export interface DispatchOptions {
  /** Only the capture or only the bubble phase. */
  readonly phase?: "capture" | "bubble";
  /** Whether a bubble listener ends the event unless it says otherwise, as for actions. */
  readonly stopsByDefault?: boolean;
}

/** Sends an event down `path`, which starts at the root, and back up. Returns whether a listener stopped it. */
export function dispatch(
  path: readonly Node[],
  kind: number,
  eventFor: EventFor,
  options: DispatchOptions = {},
): boolean {
  const nodes = path.filter((node) => hasListener(node, kind));
  if (nodes.length === 0) return false;
  const { runtime } = nodes[0].tree;
  const outer = runtime.propagating;
  const run = (order: readonly Node[], capture: boolean): boolean => {
    for (const node of order) {
      const event = eventFor(node);
      for (const entry of acceptingListeners(node, kind, event)) {
        if (entry.capture !== capture) continue;
        runtime.propagating = capture || !options.stopsByDefault;
        call(node, entry, event);
        if (!runtime.propagating) return true;
      }
    }
    return false;
  };
  const stopped =
    (options.phase !== "bubble" && run(nodes, true)) || (options.phase !== "capture" && run(nodes.reverse(), false));
  runtime.propagating = outer;
  return stopped;
}
