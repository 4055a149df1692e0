import type { ClickEvent, InteractiveElement, Keystroke, Window } from "../../core/index.js";
import { CommonAction } from "../collection/actions.js";
import { type CursorMove, moveCursor } from "../collection/cursor.js";
import { collectionKeys, onMoves, onTyping } from "../collection/keys.js";
import { TreeAction } from "./actions.js";
import { canHaveChildren, type TreeItem } from "./item.js";
import type { TreeModel } from "./model.js";
import type { TreeNode } from "./node.js";
import { TreeSelection } from "./selection.js";

/** What moving the cursor does to the selection. */
type SelectMode = "replace" | "extend" | "toggle" | "keep";

/** What keys and clicks do to a tree. Unlike the methods of its state, these emit events. */
export class TreeGestures<I extends TreeItem> {
  constructor(
    private readonly model: TreeModel<I>,
    private readonly confirmsOnClick: boolean,
  ) {}

  listenToKeys(tree: InteractiveElement): void {
    const { model } = this;
    // Keys pass on when they come from a control in a row, or when there are no rows.
    const hasKeys = (window: Window): boolean => window.focused() === model.focus && model.rows.rowCount > 0;
    const current = (): TreeNode<I> => model.current() as TreeNode<I>;
    const on = collectionKeys(tree, "Tree", (window) => {
      model.typeAhead.reset();
      return hasKeys(window);
    });
    onMoves(on, TreeAction, (move, { mode }) => this.move(current(), move, mode));
    on([TreeAction.Expand, CommonAction.SelectRight], () => this.goIn(current()));
    on([TreeAction.Collapse, CommonAction.SelectLeft], () => this.goOut(current()));
    on([TreeAction.Confirm, CommonAction.Confirm], () => this.confirm(current()));
    on([TreeAction.ExpandSiblings], () => this.expandSiblings(current()));
    on([TreeAction.ToggleSelected], () => this.toggleSelected(current()));
    on([TreeAction.SelectAll], () => model.multiple && this.selectRows(0, model.rows.rowCount - 1));
    onTyping(tree, (keystroke, window) => hasKeys(window) && this.type(current(), keystroke));
  }

  click(node: TreeNode<I>, event: ClickEvent, window: Window): void {
    if (this.model.clicks.isForControl(event, window)) {
      // The cursor's row stays rendered when scrolled out of view, so the control keeps the focus.
      this.goTo(node, "keep");
      return;
    }
    const { modifiers, clickCount, source } = event;
    const selecting = modifiers.shift ? "extend" : modifiers.secondary ? "toggle" : "replace";
    this.goTo(node, selecting);
    if (selecting !== "replace") return;
    // Touch and screen readers have no double click, so one click confirms.
    const clicks = this.confirmsOnClick || source === "touch" || source === "assistive" ? 1 : 2;
    if (node.isBranch || node.isNotice || clickCount === clicks) this.activate(node);
  }

  /** Before a context menu opens, so that it is about the row under the pointer. */
  point(node: TreeNode<I>): void {
    this.goTo(node, this.model.selection.has(node) ? "keep" : "replace");
  }

  toggle(node: TreeNode<I>): void {
    if (node.item.disabled || !this.model.setExpanded(node, !node.expanded)) return;
    this.model.cx.emit({ type: node.expanded ? "Expand" : "Collapse", item: node.item });
  }

  private activate(node: TreeNode<I>): void {
    const { parent } = node;
    if (node.isNotice) {
      if (parent?.failure !== undefined) this.model.load(parent);
    } else if (node.isBranch) this.toggle(node);
    else if (node.isSelectable) this.model.cx.emit({ type: "Confirm", item: node.item });
  }

  private goTo(node: TreeNode<I> | undefined, wanted: SelectMode): void {
    if (!node) return;
    const { model } = this;
    const { rows, selection } = model;
    const selecting = model.multiple || wanted === "keep" ? wanted : "replace";
    const anchor = (model.anchor && rows.nearestShown(model.anchor)) ?? model.current() ?? node;
    model.endReveal(false);
    model.cursor = node;
    model.anchor = selecting === "extend" || selecting === "keep" ? anchor : node;
    model.show(node);
    model.cx.notify();
    if (selecting === "extend") this.selectRows(rows.rowOf(anchor), rows.rowOf(node));
    else if (selecting === "keep" || !node.isSelectable) return;
    else if (selecting === "replace") model.select(new TreeSelection([node]));
    else {
      selection.toggle(node);
      model.emitSelect();
    }
  }

  private selectRows(from: number, to: number): void {
    const selection = new TreeSelection<I>();
    this.model.rows.findRow(Math.min(from, to), Math.max(from, to) + 1, (item, parent, ix) => {
      if (!item.disabled) selection.add(parent, ix);
      return false;
    });
    this.model.select(selection);
  }

  private move(from: TreeNode<I>, move: CursorMove, selecting: SelectMode): void {
    const { rows } = this.model;
    this.goTo(rows.nodeAt(moveCursor(this.model.cursorRows(), rows.rowOf(from), move) ?? -1), selecting);
  }

  private type(current: TreeNode<I>, keystroke: Keystroke): boolean {
    const { rows, typeAhead, cx } = this.model;
    const text = typeAhead.textOf(keystroke, cx.now());
    if (text === undefined) return false;
    const row = typeAhead.type(text, cx.now(), rows.rowOf(current), rows.rowCount, (from, to, matches) =>
      rows.findRow(from, to, (item) => matches(item.label)),
    );
    this.goTo(rows.nodeAt(row), "replace");
    return true;
  }

  private goIn(node: TreeNode<I>): void {
    if (node.below > 0) this.move(node, { direction: 1, by: "row" }, "replace");
    else this.goTo(node, "keep");
    if (!node.expanded) this.toggle(node);
  }

  private goOut(node: TreeNode<I>): void {
    if (node.expanded && !node.item.disabled) {
      this.goTo(node, "keep");
      this.toggle(node);
    } else if (node.level > 1) this.goTo(node.parent, "replace");
  }

  private confirm(node: TreeNode<I>): void {
    this.point(node);
    this.activate(node);
  }

  /** Their children load as they come into view. */
  private expandSiblings(node: TreeNode<I>): void {
    const { rows, cx } = this.model;
    const parent = node.parent ?? rows.root;
    this.model.change(() => {
      for (const [ix, item] of parent.items?.entries() ?? []) {
        const sibling = canHaveChildren(item) && !item.disabled ? rows.child(parent, ix) : undefined;
        if (!sibling || sibling.expanded) continue;
        rows.setExpanded(sibling, true);
        cx.emit({ type: "Expand", item });
      }
    });
    this.goTo(node, "keep");
  }

  private toggleSelected(node: TreeNode<I>): void {
    if (node.isNotice) this.activate(node);
    else this.goTo(node, "toggle");
  }
}
