import { On } from "../element/interactivity.js";
import { isTabStop } from "../focus/tab-order.js";
import { callListeners, hasListener } from "../input/dispatch.js";
import type { TextFieldState } from "../input/input-handler.js";
import { click } from "../input/keyboard.js";
import { reveal } from "../scroll/reveal.js";
import type { Node } from "../tree/node.js";
import { BOX, DEFERRED } from "../tree/node-flags.js";
import { windowPlace } from "../tree/placement.js";
import { isDisplayed } from "../tree/traverse.js";
import type { WindowEngine } from "../window/window-engine.js";
import type { AriaRelations, AriaStates, SemanticsAction, SemanticsNode, SemanticsReader } from "./semantics.js";
import { Walk } from "./walk.js";

const NONE = {};

/** Weak both ways, so that a kept snapshot keeps no element alive. */
const fieldNodes = /* @__PURE__ */ new WeakMap<SemanticsNode, WeakRef<Node>>();

type Relations = Record<string, number>;

/** Reads the semantics off the retained tree when they are asked for, so that frames pay nothing for them. */
export function buildSemantics(engine: WindowEngine): SemanticsNode {
  return semanticsReader(engine)(Number.POSITIVE_INFINITY) as SemanticsNode;
}

/** As {@link buildSemantics}, in steps with frames between them. */
export function semanticsReader(engine: WindowEngine): SemanticsReader {
  const { tree, focus } = engine;
  const focused = focus.node();
  const named = new Map<string, number>();
  const pending: Array<[Relations, AriaRelations<string>]> = [];

  const describe = (node: Node, children: SemanticsNode[]): SemanticsNode => {
    const { interactivity, text } = node;
    const relations: Relations = interactivity?.relations ? {} : NONE;
    if (interactivity?.relations) pending.push([relations, interactivity.relations]);
    if (interactivity?.ariaId !== undefined) named.set(interactivity.ariaId, node.uid);
    const { bounds, visibleBounds } = windowPlace(node);
    const described: SemanticsNode = {
      id: node.uid,
      role: interactivity?.role,
      states: statesOf(node, children),
      relations,
      text: text?.text || undefined,
      fontSize: node.textStyle.fontSize,
      bounds,
      visibleBounds,
      focusable: node.focusHandle !== undefined,
      tabStop: isTabStop(node),
      focused: node === focused,
      clickable: hasListener(node, On.Click),
      scrollable: node.scrolls,
      textField: textFieldOf(node),
      children,
    };
    if (described.textField) fieldNodes.set(described, new WeakRef(node));
    return described;
  };
  const open = (node: Node, into: SemanticsNode[]): SemanticsNode[] | undefined => {
    if (node.kind === DEFERRED) return;
    if (node.kind === BOX && (!isDisplayed(node) || !node.geometry.isPlaced || node.interactivity?.ariaHidden)) return;
    const children = node.kind === BOX && isSemantic(node) ? [] : into;
    return children;
  };

  const walk = new Walk(() => rootsOf(engine), { open, describe });
  return (limit) => {
    // Starting over in steps might never finish.
    if (!walk.isIntact || focus.node() !== focused) return buildSemantics(engine);
    if (!walk.run(limit)) return undefined;
    for (const [resolved, given] of pending) {
      for (const [relation, name] of Object.entries(given)) {
        const id = named.get(name);
        if (id !== undefined) resolved[relation] = id;
      }
    }
    return describe(tree.root, walk.result);
  };
}

/** Deferred content follows the window's own, so that a popup is not read as part of its trigger. */
function rootsOf({ tree, focus }: WindowEngine): Node[] {
  const modal = focus.modal();
  const roots = [modal ?? tree.root];
  for (const { node, shown } of tree.layers.inOrder().slice(modal ? tree.layers.heightOf(modal) + 1 : 0)) {
    if (node.children[0] && shown) roots.push(node.children[0]);
  }
  return roots;
}

function statesOf({ interactivity, text }: Node, children: readonly SemanticsNode[]): AriaStates {
  const states: AriaStates = interactivity?.aria ?? NONE;
  const title = interactivity?.title;
  if (!title || states.label === title) return states;
  const named = states.label || interactivity.relations?.labelledBy || text?.text || children.some(hasName);
  return interactivity.role && !named
    ? { ...states, label: title }
    : { ...states, description: states.description ?? title };
}

function hasName(node: SemanticsNode): boolean {
  return Boolean(node.text || node.states.label) || node.children.some(hasName);
}

function isSemantic(node: Node): boolean {
  if (node.text?.text || node.focusHandle) return true;
  const { interactivity } = node;
  if (!interactivity) return false;
  const { role, aria, ariaId, title } = interactivity;
  return (role ?? aria ?? ariaId ?? title) !== undefined || hasListener(node, On.Click);
}

/** The present state of a snapshot's text field, unless the field has gone. */
export function currentTextField(described: SemanticsNode): TextFieldState | undefined {
  const node = fieldNodes.get(described)?.deref();
  return node?.alive && node.uid === described.id ? textFieldOf(node) : undefined;
}

function textFieldOf(node: Node): TextFieldState | undefined {
  try {
    return node.interactivity?.inputHandler?.state();
  } catch (error) {
    node.tree.report(error, node, "state");
    return undefined;
  }
}

function findByUid(node: Node, uid: number): Node | undefined {
  if (node.kind === BOX && node.uid === uid) return node;
  for (const child of node.contents()) {
    const found = findByUid(child, uid);
    if (found) return found;
  }
  return undefined;
}

export function performSemanticsAction(engine: WindowEngine, id: number, action: SemanticsAction): void {
  const node = findByUid(engine.tree.root, id);
  if (!node) return;
  if (action.type === "setValue") {
    const handler = node.interactivity?.inputHandler;
    if (handler)
      handler.edit({ type: "replace", range: { start: 0, end: handler.state().text.length }, text: action.value });
    else callListeners(node, On.SetValue, action.value);
    return;
  }
  if (action.type === "reveal") reveal(node);
  else if (node.focusHandle && node.focusHandle !== engine.focus.handle)
    engine.focus.focus(node.focusHandle, "platform");
  if (action.type === "click") click(node, "assistive");
}
