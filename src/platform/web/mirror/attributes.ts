import type { SemanticsNode } from "../../../core/semantics/semantics.js";

/** Which element stands for a node. */
export type NodeKind = "div" | "form" | "input" | "textarea" | "range" | "number";

/** Assistive tools can set a value only on a native control, and password managers look for real forms. */
export function kindOf({ role, textField }: SemanticsNode): NodeKind {
  if (textField) return textField.multiline && !textField.password ? "textarea" : "input";
  if (role === "slider") return "range";
  if (role === "spinbutton") return "number";
  return role === "form" ? "form" : "div";
}

/** The attributes of the element that stands for `node`, apart from its id and relations. */
export function attributesOf(node: SemanticsNode, kind: NodeKind): Map<string, string> {
  const attributes = new Map<string, string>();
  const set = (name: string, value: string | number | boolean | undefined): void => {
    if (value !== undefined) attributes.set(name, String(value));
  };
  const flag = (name: string, isOn: boolean | undefined): void => set(name, isOn ? "" : undefined);
  const { states, relations, textField } = node;

  // ARIA forbids a name on an element without a role.
  const isNamed = states.label !== undefined || relations.labelledBy !== undefined;
  set("role", node.role ?? (kind === "div" && isNamed ? "group" : undefined));
  for (const [name, value] of Object.entries(states)) set(`aria-${name.toLowerCase()}`, value);
  if (node.focusable || (kind !== "div" && kind !== "form")) set("tabindex", node.tabStop ? 0 : -1);

  if (kind === "form") flag("novalidate", true);
  else if (textField) {
    // A password field may have no role, and the others have this one already.
    if (node.role === "textbox") attributes.delete("role");
    if (kind === "input") set("type", textField.password ? "password" : "text");
    else set("wrap", "off");
    set("name", textField.name);
    set("autocomplete", textField.autocomplete ?? (textField.name || textField.password ? undefined : "off"));
    set("inputmode", textField.inputMode);
    set("placeholder", textField.placeholder);
    // Nobody would see the marks, and checking a long text is slow.
    set("spellcheck", false);
    flag("readonly", textField.readOnly);
    flag("disabled", textField.disabled);
  } else if (kind !== "div") {
    set("type", kind);
    set("min", states.valueMin);
    set("max", states.valueMax);
    set("step", "any");
    // A spin button without a text field takes no typing.
    if (kind === "number") set("inputmode", "none");
  }
  return attributes;
}

/** Quicker than making the attributes to compare them. Text fields always count as changed. */
export function haveSameAttributes(a: SemanticsNode, b: SemanticsNode): boolean {
  const samePlace = a.role === b.role && a.focusable === b.focusable && a.tabStop === b.tabStop;
  return (
    samePlace &&
    !b.textField &&
    sameFields(a.states, b.states) &&
    (a.relations.labelledBy === undefined) === (b.relations.labelledBy === undefined)
  );
}

function sameFields<T extends object>(a: T, b: T): boolean {
  if (a === b) return true;
  for (const name in a) if (a[name] !== b[name]) return false;
  for (const name in b) if (a[name] !== b[name]) return false;
  return true;
}
