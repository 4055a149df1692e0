import type { ClickEvent, InteractiveElement, Keystroke, Window } from "../../core/index.js";
import { CommonAction } from "../collection/actions.js";
import { type CursorMove, moveCursor } from "../collection/cursor.js";
import { collectionKeys, onMoves, onTyping } from "../collection/keys.js";
import { TreeAction } from "./actions.js";
import { canHaveChildren, type TreeItem } from "./item.js";
import type { TreeNode } from "./node.js";
import { Selection } from "./selection.js";
import type { TreeSession } from "./session.js";

/** What moving the cursor does to the selection. */
type Selecting = "replace" | "extend" | "toggle" | "keep";

/** What keys and clicks do to a tree. Unlike the methods of its state, these emit events. */
export class TreeGestures<I extends TreeItem> {
  constructor(
    private readonly session: TreeSession<I>,
    private readonly confirmsOnClick: boolean,
  ) {}

  listenToKeys(tree: InteractiveElement): void {
    const { session } = this;
    // Keys pass on when they come from a control in a row, or when there are no rows.
    const hasKeys = (window: Window): boolean => window.focused() === session.focus && session.model.rowCount > 0;
    const current = (): TreeNode<I> => session.current() as TreeNode<I>;
    const on = collectionKeys(tree, "Tree", (window) => {
      session.typeAhead.reset();
      return hasKeys(window);
    });
    onMoves(on, TreeAction, (move, { mode }) => this.move(current(), move, mode));
    on([TreeAction.Expand, CommonAction.SelectRight], () => this.goIn(current()));
    on([TreeAction.Collapse, CommonAction.SelectLeft], () => this.goOut(current()));
    on([TreeAction.Confirm, CommonAction.Confirm], () => this.confirm(current()));
    on([TreeAction.ExpandSiblings], () => this.expandSiblings(current()));
    on([TreeAction.ToggleSelected], () => this.toggleSelected(current()));
    on([TreeAction.SelectAll], () => session.multiple && this.selectRows(0, session.model.rowCount - 1));
    onTyping(tree, (keystroke, window) => hasKeys(window) && this.type(current(), keystroke));
  }

  click(node: TreeNode<I>, event: ClickEvent, window: Window): void {
    if (this.session.clicks.isForControl(event, window)) {
      // The row with the cursor is kept when it is scrolled away, and with it the control.
      this.goTo(node, "keep");
      return;
    }
    const { modifiers, clickCount, source } = event;
    const selecting = modifiers.shift ? "extend" : modifiers.secondary ? "toggle" : "replace";
    this.goTo(node, selecting);
    if (selecting !== "replace") return;
    // Neither a finger nor a screen reader has a double click to offer.
    const clicks = this.confirmsOnClick || source === "touch" || source === "assistive" ? 1 : 2;
    if (node.isBranch || node.isNotice || clickCount === clicks) this.activate(node);
  }

  /** Before a context menu opens, so that it is about the row under the pointer. */
  point(node: TreeNode<I>): void {
    this.goTo(node, this.session.selection.has(node) ? "keep" : "replace");
  }

  toggle(node: TreeNode<I>): void {
    if (node.item.disabled || !this.session.setExpanded(node, !node.expanded)) return;
    this.session.cx.emit({ type: node.expanded ? "Expand" : "Collapse", item: node.item });
  }

  private activate(node: TreeNode<I>): void {
    const { parent } = node;
    if (node.isNotice) {
      if (parent?.failure !== undefined) this.session.load(parent);
    } else if (node.isBranch) this.toggle(node);
    else if (node.isSelectable) this.session.cx.emit({ type: "Confirm", item: node.item });
  }

  private goTo(node: TreeNode<I> | undefined, wanted: Selecting): void {
    if (!node) return;
    const { session } = this;
    const { model, selection } = session;
    const selecting = session.multiple || wanted === "keep" ? wanted : "replace";
    const anchor = (session.anchor && model.nearestShown(session.anchor)) ?? session.current() ?? node;
    session.endJourney(false);
    session.cursor = node;
    session.anchor = selecting === "extend" || selecting === "keep" ? anchor : node;
    session.show(node);
    session.cx.notify();
    if (selecting === "extend") this.selectRows(model.rowOf(anchor), model.rowOf(node));
    else if (selecting === "keep" || !node.isSelectable) return;
    else if (selecting === "replace") session.select(new Selection([node]));
    else {
      selection.toggle(node);
      session.emitSelect();
    }
  }

  private selectRows(from: number, to: number): void {
    const selection = new Selection<I>();
    this.session.model.findRow(Math.min(from, to), Math.max(from, to) + 1, (item, parent, ix) => {
      if (!item.disabled) selection.add(parent, ix);
      return false;
    });
    this.session.select(selection);
  }

  private move(from: TreeNode<I>, move: CursorMove, selecting: Selecting): void {
    const { model } = this.session;
    this.goTo(model.nodeAt(moveCursor(this.session.cursorRows(), model.rowOf(from), move) ?? -1), selecting);
  }

  private type(current: TreeNode<I>, keystroke: Keystroke): boolean {
    const { model, typeAhead, cx } = this.session;
    const text = typeAhead.textOf(keystroke, cx.now());
    if (text === undefined) return false;
    const row = typeAhead.type(text, cx.now(), model.rowOf(current), model.rowCount, (from, to, matches) =>
      model.findRow(from, to, (item) => matches(item.label)),
    );
    this.goTo(model.nodeAt(row), "replace");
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
    const { model, cx } = this.session;
    const parent = node.parent ?? model.root;
    this.session.change(() => {
      for (const [ix, item] of parent.items?.entries() ?? []) {
        const sibling = canHaveChildren(item) && !item.disabled ? model.child(parent, ix) : undefined;
        if (!sibling || sibling.expanded) continue;
        model.setExpanded(sibling, true);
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
