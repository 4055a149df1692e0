import type { Bounds } from "../geometry.js";
import type { TextFieldState } from "../input/input-handler.js";

/** A WAI-ARIA role. */
export type Role =
  | "alert"
  | "alertdialog"
  | "application"
  | "article"
  | "banner"
  | "button"
  | "cell"
  | "checkbox"
  | "code"
  | "columnheader"
  | "combobox"
  | "complementary"
  | "contentinfo"
  | "dialog"
  | "document"
  | "feed"
  | "figure"
  | "form"
  | "grid"
  | "gridcell"
  | "group"
  | "heading"
  | "img"
  | "link"
  | "list"
  | "listbox"
  | "listitem"
  | "log"
  | "main"
  | "menu"
  | "menubar"
  | "menuitem"
  | "menuitemcheckbox"
  | "menuitemradio"
  | "meter"
  | "navigation"
  | "none"
  | "note"
  | "option"
  | "paragraph"
  | "presentation"
  | "progressbar"
  | "radio"
  | "radiogroup"
  | "region"
  | "row"
  | "rowgroup"
  | "rowheader"
  | "scrollbar"
  | "search"
  | "searchbox"
  | "separator"
  | "slider"
  | "spinbutton"
  | "status"
  | "switch"
  | "tab"
  | "table"
  | "tablist"
  | "tabpanel"
  | "textbox"
  | "timer"
  | "toolbar"
  | "tooltip"
  | "tree"
  | "treegrid"
  | "treeitem";

/** ARIA states and properties. Each is the attribute `aria-` plus its name in lower case. */
export interface AriaStates {
  label?: string;
  description?: string;
  roleDescription?: string;
  keyShortcuts?: string;
  placeholder?: string;
  checked?: boolean | "mixed";
  pressed?: boolean | "mixed";
  selected?: boolean;
  expanded?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  required?: boolean;
  invalid?: boolean;
  busy?: boolean;
  modal?: boolean;
  multiSelectable?: boolean;
  atomic?: boolean;
  live?: "off" | "polite" | "assertive";
  current?: boolean | "page" | "step" | "location" | "date" | "time";
  hasPopup?: boolean | "menu" | "listbox" | "tree" | "grid" | "dialog";
  autoComplete?: "none" | "inline" | "list" | "both";
  orientation?: "horizontal" | "vertical";
  sort?: "none" | "ascending" | "descending" | "other";
  level?: number;
  posInSet?: number;
  setSize?: number;
  rowCount?: number;
  rowIndex?: number;
  colCount?: number;
  colIndex?: number;
  valueMin?: number;
  valueMax?: number;
  valueNow?: number;
  valueText?: string;
}

/** ARIA relations. Elements name their target by its `ariaId`; the semantics tree holds the target's node id. */
export interface AriaRelations<Target> {
  labelledBy?: Target;
  describedBy?: Target;
  controls?: Target;
  activeDescendant?: Target;
  errorMessage?: Target;
}

/** One thing that assistive tools can see: an element with a role, a label or focus, or a piece of text. */
export interface SemanticsNode {
  /** The same from one snapshot to the next for as long as the element lives. */
  readonly id: number;
  readonly role: Role | undefined;
  readonly states: Readonly<AriaStates>;
  /** Only those whose target is in the tree. */
  readonly relations: Readonly<AriaRelations<number>>;
  /** Text that the element itself shows. */
  readonly text: string | undefined;
  /** Of `text`, so that a mirror's find highlight can lie on it. */
  readonly fontSize: number;
  readonly bounds: Bounds;
  /** The part of `bounds` that no ancestor clips; of size 0 when scrolled out of sight. */
  readonly visibleBounds: Bounds;
  readonly focusable: boolean;
  readonly tabStop: boolean;
  readonly focused: boolean;
  readonly clickable: boolean;
  readonly scrollable: boolean;
  /** Present where the element takes text. */
  readonly textField: TextFieldState | undefined;
  readonly children: readonly SemanticsNode[];
}

/** Reads about `limit` more nodes of a snapshot, and returns its root once it is complete. */
export type SemanticsReader = (limit: number) => SemanticsNode | undefined;

/** What an assistive tool, or the browser, asks of a {@link SemanticsNode}. */
export type SemanticsAction =
  | { readonly type: "click" | "reveal" }
  | { readonly type: "focus" }
  /** For a text field, its whole text; for a slider or spin button, a number. */
  | { readonly type: "setValue"; readonly value: string };
