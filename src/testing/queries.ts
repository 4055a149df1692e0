import type { AriaStates, Bounds, Role } from "../core/index.js";
import type { SemanticsNode } from "../core/semantics/semantics.js";

/** An element as assistive tools saw it when it was found. */
export interface TestElement {
  /** The same for as long as the element lives. */
  readonly id: number;
  readonly role: Role | undefined;
  /** From `ariaLabelledBy`, `ariaLabel`, or else the text inside. */
  readonly name: string;
  /** From `ariaDescribedBy` or `ariaDescription`. */
  readonly description: string;
  /** All the text inside, with spaces between. */
  readonly text: string;
  /** The text of a text field. */
  readonly value: string | undefined;
  readonly states: Readonly<AriaStates>;
  readonly bounds: Bounds;
  /** The part of `bounds` that no ancestor clips. */
  readonly visibleBounds: Bounds;
  readonly focused: boolean;
  readonly activeDescendant: TestElement | undefined;
  readonly children: readonly TestElement[];
}

/** A whole string, or a pattern. */
export type TextMatch = string | RegExp;

/** Narrows a search by role: by name, by an ancestor, and by any ARIA states. */
export interface RoleQuery extends AriaStates {
  readonly name?: TextMatch;
  readonly within?: TestElement;
}

/** One snapshot of a window's semantics. */
export class Snapshot {
  private readonly nodes = new Map<number, SemanticsNode>();

  constructor(private readonly root: SemanticsNode) {
    for (const node of descendants(root)) this.nodes.set(node.id, node);
  }

  byRole(role: Role, { name, within, ...states }: RoleQuery): TestElement[] {
    const scope = within ? this.nodes.get(within.id) : this.root;
    const hasStates = (node: SemanticsNode): boolean =>
      Object.entries(states).every(([key, value]) => (node.states[key as keyof AriaStates] ?? false) === value);
    return (scope ? [...descendants(scope)] : [])
      .filter(
        (node) => roleOf(node) === role && hasStates(node) && (name === undefined || matches(this.nameOf(node), name)),
      )
      .map((node) => this.describe(node));
  }

  byText(text: TextMatch): TestElement[] {
    return this.where((node) => node.text !== undefined && matches(node.text, text));
  }

  where(accepts: (node: SemanticsNode) => boolean): TestElement[] {
    return [...this.nodes.values()].filter(accepts).map((node) => this.describe(node));
  }

  text(): string {
    return textOf(this.root);
  }

  outline(node = this.root, indent = ""): string {
    const states = Object.entries(node.states).filter(([, value]) => value !== undefined);
    const parts = [
      roleOf(node),
      node.text && JSON.stringify(node.text),
      ...states.map(([key, value]) => `${key}=${value}`),
    ];
    const line = [...parts, node.focused && "(focused)"].filter(Boolean).join(" ");
    const below = node.children.map((child) => this.outline(child, line ? `${indent}  ` : indent)).join("");
    return line ? `${indent}${line}\n${below}` : below;
  }

  private nameOf(node: SemanticsNode): string {
    const label = this.nodes.get(node.relations.labelledBy ?? -1);
    if (label && label !== node) return label.states.label ?? textOf(label);
    return node.states.label ?? node.textField?.placeholder ?? textOf(node, true);
  }

  private describe(node: SemanticsNode): TestElement {
    const { id, states, bounds, visibleBounds, focused, relations } = node;
    const describer = this.nodes.get(relations.describedBy ?? -1);
    const active = this.nodes.get(relations.activeDescendant ?? -1);
    const describe = (other: SemanticsNode): TestElement => this.describe(other);
    return {
      id,
      role: roleOf(node),
      name: this.nameOf(node),
      description: describer ? textOf(describer) : (states.description ?? ""),
      text: textOf(node),
      value: node.textField?.text,
      states,
      bounds,
      visibleBounds,
      focused,
      activeDescendant: active && active !== node ? describe(active) : undefined,
      get children(): TestElement[] {
        return node.children.map(describe);
      },
    };
  }
}

/** A browser shows an input handler as a native field, which needs no role. */
function roleOf(node: SemanticsNode): Role | undefined {
  return node.role ?? (node.textField && "textbox");
}

function* descendants(node: SemanticsNode): Generator<SemanticsNode> {
  yield node;
  for (const child of node.children) yield* descendants(child);
}

function textOf(node: SemanticsNode, withLabels = false): string {
  const inner = node.children.map((child) => (withLabels && child.states.label) || textOf(child, withLabels));
  return [node.text, ...inner].filter(Boolean).join(" ");
}

function matches(text: string, match: TextMatch): boolean {
  return typeof match === "string" ? text === match : text.search(match) >= 0;
}
