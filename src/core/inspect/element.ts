import type { Bounds } from "../geometry.js";
import type { Node } from "../tree/node.js";
import { BOX, COMPONENT, VIEW } from "../tree/node-flags.js";
import { windowBounds } from "../tree/placement.js";
import type { Window } from "../window/window.js";

/** Elements by the functions that make them. */
const FUNCTION_NAMES = new Set(["Div", "Canvas", "Img", "Svg", "StyledText", "Anchored"]);
const MAX_EXCERPT = 40;

/** A read-only view of one box, with the views and components whose root it is. Valid while `isAlive`. */
export class InspectedElement {
  /** Unique in the window, and the same from frame to frame. */
  readonly id: number;

  constructor(readonly node: Node) {
    this.id = node.uid;
  }

  /** Nodes are recycled, so one that is alive may stand for another element by now. */
  get isAlive(): boolean {
    return this.node.alive && this.node.uid === this.id;
  }

  /** The classes of the views and components that rendered the box as their root, from the outside in. */
  get owners(): string[] {
    return wrappersOf(this.node).flatMap((node) => {
      if (node.kind === VIEW) return viewNameOf(node);
      // An element with enhancers is wrapped in a component node whose type is no class.
      return node.kind === COMPONENT && typeof node.type === "function" ? className(node) : [];
    });
  }

  /** What kind of box it is: `div`, `text`, or the class of a custom element. */
  get tag(): string {
    if (typeof this.node.element !== "object") return "text";
    const name = className(this.node);
    return FUNCTION_NAMES.has(name) ? name[0].toLowerCase() + name.slice(1) : name;
  }

  get name(): string {
    const { owners, tag } = this;
    return (owners.length > 0 && tag === "div" ? owners : [...owners, tag]).join(" > ");
  }

  /** The outermost `id()`, as `#id`. */
  get key(): string | undefined {
    const named = [...wrappersOf(this.node), this.node].find(({ kind, key }) => kind !== VIEW && key !== undefined);
    return named && `#${String(named.key)}`;
  }

  get title(): string {
    const { name, key } = this;
    return key ? `${name} ${key}` : name;
  }

  /** The start of its own text, in quotes. */
  get excerpt(): string | undefined {
    const text = this.node.text?.text;
    if (!text) return undefined;
    return JSON.stringify(text.length > MAX_EXCERPT ? `${text.slice(0, MAX_EXCERPT).replace(/\p{Cs}$/u, "")}…` : text);
  }

  /** The class of the view that it lies in. */
  get viewName(): string {
    return viewNameOf(this.node);
  }

  get role(): string | undefined {
    return this.node.interactivity?.role;
  }

  /** Its ARIA states that are set. */
  get states(): Array<[name: string, value: string]> {
    const { aria, title, ariaHidden } = this.node.interactivity ?? {};
    return Object.entries({ ...aria, title, hidden: ariaHidden }).flatMap(
      ([name, value]): Array<[string, string]> => (value === undefined ? [] : [[name, String(value)]]),
    );
  }

  get isFocusable(): boolean {
    return this.node.focusHandle !== undefined;
  }

  /** The key contexts that hold with the focus here, from the root down. */
  get keyContexts(): string[] {
    return this.path.flatMap(({ node }) => {
      const entries = [...(node.interactivity?.keyContext ?? [])];
      const words = entries.map(([name, value]) => (value === undefined ? name : `${name}=${value}`));
      return words.length > 0 ? words.join(" ") : [];
    });
  }

  /** False under `hidden()`. */
  get isLaidOut(): boolean {
    return this.isAlive && this.node.geometry.isPlaced;
  }

  /** In the window, with transforms applied. */
  get bounds(): Bounds | undefined {
    return this.isLaidOut ? windowBounds(this.node) : undefined;
  }

  /** From the root view's box down to this one. */
  get path(): InspectedElement[] {
    const path: InspectedElement[] = [];
    for (let node: Node | undefined = this.node; node; node = node.parent) {
      if (isAppBox(node)) path.push(new InspectedElement(node));
    }
    return path.reverse();
  }

  get hasChildren(): boolean {
    return this.node.contents().some((child) => child.box());
  }

  get children(): InspectedElement[] {
    return elementsOf(this.node.contents());
  }
}

/** The boxes of the root view and of the window's layers, without the dock. */
export function rootElements({ engine }: Window): InspectedElement[] {
  const contents = engine.tree.root.children[0]?.contents() ?? [];
  return elementsOf(contents.filter((node) => !engine.dock?.contains(node)));
}

/** Two boxes of the window's own lie above the root view. */
export function isAppBox(node: Node): boolean {
  return node.kind === BOX && node.boxDepth > 2;
}

/** The nodes between a box and its parent box, from the outside in. */
export function wrappersOf(box: Node): Node[] {
  const wrappers: Node[] = [];
  for (let node = box.parent; node && node.kind !== BOX; node = node.parent) wrappers.unshift(node);
  return wrappers;
}

/** A view that is an object literal has no class, so it goes by the view around it. */
export function viewNameOf(from: Node): string {
  let isAnonymous = false;
  for (let node: Node | undefined = from; node; node = node.parent) {
    if (node.kind !== VIEW) continue;
    const name = node.viewName().replace(/^_/, "");
    if (name !== "Object") return isAnonymous ? `(view in ${name})` : name;
    isAnonymous = true;
  }
  return "(view)";
}

function elementsOf(nodes: readonly Node[]): InspectedElement[] {
  const elements: InspectedElement[] = [];
  for (const node of nodes) {
    const box = node.box();
    if (box?.alive) elements.push(new InspectedElement(box));
  }
  return elements;
}

function className(node: Node): string {
  // Bundlers put an underscore before the name of a class that refers to itself.
  return node.element?.constructor?.name.replace(/^_/, "") || "Anonymous";
}
