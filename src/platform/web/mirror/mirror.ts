import type { WindowHost } from "../../../core/host/platform.js";
import type { CanvasBox } from "../canvas-box.js";
import { BARE_BOX, type Cleanup, createElement } from "../dom.js";
import { Overlay } from "../overlay.js";
import { Announcer } from "./announcer.js";
import { Fields } from "./fields.js";
import { FocusBridge } from "./focus.js";
import { CALM, SyncSchedule } from "./schedule.js";
import { MirrorSheet } from "./sheet.js";
import { MirrorTree, type SyncMode } from "./tree.js";

/** Transparent text, unlike opacity 0, lets the browser's find paint its matches. */
const INVISIBLE_TEXT =
  "color:transparent;forced-color-adjust:none;text-transform:none;text-indent:0;text-align:start;direction:ltr;" +
  "letter-spacing:normal;word-spacing:normal;font:16px/1.4 Inter,system-ui,sans-serif";

/** Fewer in a row may be one click that opens a dialog, whose title and text must be there when it takes the focus. */
const FAST_FOCUS_CHANGES = 3;

/** Invisible DOM over a canvas, through which screen readers, find, password managers and keyboards see the window. */
export class Mirror {
  readonly element: HTMLElement;
  readonly tree: MirrorTree;
  readonly fields: Fields;
  readonly focus: FocusBridge;
  readonly announcer: Announcer;
  isOpen = true;
  hasSynced = false;
  private readonly overlay: Overlay;
  private readonly container: HTMLElement;
  private readonly schedule: SyncSchedule;
  private readonly sheet = new MirrorSheet();
  private isSyncing = false;
  private focusStreak = 0;
  private lastFocusSync = Number.NEGATIVE_INFINITY;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly host: WindowHost,
    cleanup: Cleanup,
    isFramePending: () => boolean,
    onMeasured: (box: CanvasBox) => void,
  ) {
    this.schedule = new SyncSchedule((isMoving) => this.sync(false, isMoving ? "moving" : "whole"), isFramePending);
    this.overlay = new Overlay(canvas, INVISIBLE_TEXT, onMeasured);
    this.element = this.overlay.element;
    this.element.dataset.gpuiMirror = "";
    cleanup.add(() => {
      this.isOpen = false;
      this.schedule.cancel();
      this.overlay.dispose();
      this.sheet.dispose();
    });
    const page = canvas.ownerDocument;
    const container = this.element.appendChild(createElement(page, "div", `${BARE_BOX}left:0;top:0`));
    this.container = container;
    this.tree = new MirrorTree(container, (mirrored) => this.fields.update(mirrored));
    this.fields = new Fields(this, host, cleanup);
    this.announcer = new Announcer(this.element);
    this.focus = new FocusBridge(this, canvas, host, cleanup);

    // No pointer reaches the mirror, so a click comes from an assistive tool or a script.
    cleanup.listen(container, "click", (event) => {
      const target = this.tree.closest(event.target, (node) => node.clickable || node.focusable);
      if (!target) return;
      host.semanticsAction(target.node.id, { type: target.node.clickable ? "click" : "focus" });
      this.focus.settle();
    });
    cleanup.listen(container, "submit", (event) => event.preventDefault());
    cleanup.listen(page, "selectionchange", () => this.revealSelection(page.getSelection()));
  }

  place(): void {
    if (this.isOpen) this.overlay.place();
  }

  /** The semantics tree may have changed. */
  changed(): void {
    if (this.isOpen) this.schedule.changed();
  }

  /** Syncs now if a sync is due later. */
  catchUp(): void {
    if (this.schedule.isStale) this.sync(false);
  }

  /** Syncs for a change of focus. When those come fast, as from a held arrow key, all else waits for the schedule. */
  syncFocus(takeFocus: boolean): void {
    this.focusStreak = performance.now() - this.lastFocusSync < CALM ? this.focusStreak + 1 : 0;
    this.sync(takeFocus, this.focusStreak >= FAST_FOCUS_CHANGES ? "focus" : "whole");
    this.lastFocusSync = performance.now();
  }

  sync(takeFocus: boolean, mode: SyncMode = "whole"): void {
    const onlyFocus = mode === "focus";
    if (!this.isOpen) return;
    // Moving the focus ends a composition, whose edit may come back here.
    if (this.isSyncing) {
      this.changed();
      return;
    }
    if (onlyFocus) this.schedule.changed();
    else this.schedule.cancel();
    this.isSyncing = this.hasSynced = true;
    try {
      if (!onlyFocus) this.overlay.place();
      this.sheet.adoptFor(this.element);
      this.focus.around(() => this.tree.update(this.host.semantics(), mode), takeFocus);
      // The text is painted only to show find's matches, and none outlives a sync that replaces it.
      const { isChurning } = this.tree;
      this.container.style.clipPath = isChurning ? "inset(50%)" : "";
      if (isChurning) this.schedule.changed();
    } finally {
      this.isSyncing = false;
    }
  }

  /** Find leaves its match selected, and screen readers select what they read: scroll that into view. */
  private revealSelection(selection: Selection | null): void {
    if (!selection || selection.isCollapsed || selection.anchorNode !== selection.focusNode) return;
    const node = this.tree.closest(selection.anchorNode)?.node;
    if (!node?.text) return;
    const { bounds, visibleBounds } = node;
    if (visibleBounds.width < bounds.width || visibleBounds.height < bounds.height) {
      this.host.semanticsAction(node.id, { type: "reveal" });
    }
  }
}
