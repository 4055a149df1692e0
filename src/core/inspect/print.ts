import type { InspectedElement } from "./element.js";
import { warningsIn } from "./warnings.js";

export function formatNumber(value: number): string {
  return String(Math.round(value * 100) / 100);
}

/** One line for each box, and one below it for each of its warnings. */
export function layoutTreeText(roots: readonly InspectedElement[]): string {
  const warnings = new Map<number, string[]>();
  for (const { element, message } of warningsIn(roots)) {
    warnings.set(element.id, [...(warnings.get(element.id) ?? []), message]);
  }
  const lines: string[] = [];
  const visit = (element: InspectedElement, indent: string): void => {
    const { title, role, excerpt, bounds } = element;
    const [x, y, width, height] = bounds ? [bounds.x, bounds.y, bounds.width, bounds.height].map(formatNumber) : [];
    const place = bounds ? `${width}×${height} at ${x},${y}` : "hidden";
    lines.push(indent + [title, role && `[${role}]`, excerpt, place].filter(Boolean).join(" "));
    for (const message of warnings.get(element.id) ?? []) lines.push(`${indent}  ! ${message}`);
    for (const child of element.children) visit(child, `${indent}  `);
  };
  for (const root of roots) visit(root, "");
  return lines.join("\n");
}
