import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide";
import type { Color, IconNode, Theme } from "../../core/index.js";

/** What kind of news an alert or a notification brings. */
export type StatusKind = "info" | "success" | "warning" | "error";

/** The icon of a kind, its colour, and the word that says the same to a screen reader. */
export function statusLook(kind: StatusKind, theme: Theme): { icon: IconNode; tint: Color; word: string } {
  if (kind === "error") return { icon: CircleAlert, tint: theme.danger, word: "Error" };
  if (kind === "warning") return { icon: TriangleAlert, tint: theme.warning, word: "Warning" };
  if (kind === "success") return { icon: CircleCheck, tint: theme.success, word: "Success" };
  return { icon: Info, tint: theme.info, word: "Information" };
}
