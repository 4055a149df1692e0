import type { WindowHost } from "../../../core/host/platform.js";
import type { SemanticsNode, SemanticsReader } from "../../../core/semantics/semantics.js";
import type { CanvasBox } from "../canvas-box.js";
import { BARE_BOX, type Cleanup, createElement } from "../dom.js";
import { Overlay } from "../overlay.js";
import { Announcer } from "./announcer.js";
import { Fields } from "./fields.js";
import { FocusBridge } from "./focus.js";
import { CALM, SyncSchedule } from "./schedule.js";
import { MirrorSheet } from "./sheet.js";
import { MirrorTree } from "./tree.js";

/** Transparent text, unlike opacity 0, lets the browser's find paint its matches. */
const INVISIBLE_TEXT =
  "color:transparent;forced-color-adjust:none;text-transform:none;text-indent:0;text-align:start;direction:ltr;" +
  "letter-spacing:normal;word-spacing:normal;font:16px/1.4 Inter,system-ui,sans-serif";

/** More changes of focus in a row than a click makes, as from a held key or an animated value. */
const FAST_FOCUS_CHANGES = 3;

/** Invisible DOM over a canvas, through which screen readers, find, password managers and keyboards see the window. */
export class Mirror {
  readonly element: HTMLElement;
  readonly tree: MirrorTree;
  readonly fields: Fields;
  readonly focus: FocusBridge;
  readonly announcer: Announcer;
  readonly schedule: SyncSchedule;
  isOpen = true;
  hasSynced = false;
  private readonly overlay: Overlay;
  private readonly container: HTMLElement;
  private readonly sheet = new MirrorSheet();
  /** Reads the snapshot for the pass, until it is complete. */
  private reader: SemanticsReader | undefined;
  private isClipped = false;
  private isSyncing = false;
  private isFirstPass = true;
  private focusStreak = 0;
  private lastFocusSync = Number.NEGATIVE_INFINITY;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly host: WindowHost,
    cleanup: Cleanup,
    isFramePending: () => boolean,
    onMeasured: (box: CanvasBox) => void,
  ) {
    const page = canvas.ownerDocument;
    this.schedule = new SyncSchedule({
      start: (isMoving) => {
        // While frames run, the overlay's observer is enough.
        if (!isMoving || !this.overlay.isShown) this.place();
        this.reader = host.semanticsReader?.() ?? (() => host.semantics());
      },
      advance: (budget, isMoving) => this.advance(budget, isMoving),
      isFramePending,
      isHidden: () => page.hidden,
    });
    this.overlay = new Overlay(canvas, INVISIBLE_TEXT, onMeasured);
    this.element = this.overlay.element;
    this.element.dataset.gpuiMirror = "";
    cleanup.add(() => {
      this.isOpen = false;
      this.schedule.dispose();
      this.overlay.dispose();
      this.sheet.dispose();
    });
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
    if (!this.isOpen) return;
    this.schedule.changed();
    if (!this.isClipped && this.schedule.isInGesture) this.setClipped(true);
  }

  /** At the end of an animation frame. */
  frameDrawn(): void {
    if (!this.isOpen) return;
    this.fields.refreshAll();
    this.schedule.frameDrawn();
  }

  /** Brings the focus and all that is spoken with it up to date at once. The rest follows in slices. */
  syncFocus(takeFocus: boolean): void {
    if (!this.isOpen) return;
    // Moving the focus ends a composition, whose edit may come back here.
    if (this.isSyncing) {
      this.changed();
      return;
    }
    this.focusStreak = performance.now() - this.lastFocusSync < CALM ? this.focusStreak + 1 : 0;
    // Placing forces layout, but a mirror that is not shown cannot take the focus.
    if (!this.overlay.isShown) this.place();
    this.load(this.host.semantics(), false, takeFocus);
    this.changed();
    if (this.isOpen && this.focusStreak < FAST_FOCUS_CHANGES) this.schedule.loaded();
    this.lastFocusSync = performance.now();
  }

  private load(snapshot: SemanticsNode, recycles: boolean, takeFocus: boolean): void {
    this.reader = undefined;
    this.hasSynced = true;
    this.sheet.adoptFor(this.element);
    this.change(() => this.tree.load(snapshot, recycles), takeFocus);
  }

  private advance(budget: number, isMoving: boolean): boolean {
    // An app that has just started and is at rest has no frame to delay.
    const allowed = this.isFirstPass && !isMoving ? Number.POSITIVE_INFINITY : budget;
    // At rest a screen reader may be on an element, which must not turn into another unless the user scrolled.
    const recycles = isMoving || this.isClipped;
    if (this.reader) {
      const snapshot = this.reader(allowed);
      if (snapshot) this.load(snapshot, recycles, false);
      if (!snapshot || isMoving || !this.isOpen) return false;
    }
    let isDone = false;
    this.change(() => {
      isDone = this.tree.advance(allowed, recycles);
    }, false);
    this.isFirstPass &&= !isDone;
    if (isDone && this.isClipped) {
      // Only the end of a pass lifts the clip, so a gesture that goes on needs another.
      if (isMoving && this.schedule.isInGesture) this.changed();
      else this.setClipped(false);
    }
    return isDone;
  }

  /** Find's matches would stay behind in a scroll, so the text is not painted then. Hit tests skip it too. */
  private setClipped(isClipped: boolean): void {
    this.isClipped = isClipped;
    this.container.style.clipPath = isClipped ? "inset(0 100% 0 0)" : "";
  }

  private change(write: () => void, takeFocus: boolean): void {
    this.isSyncing = true;
    try {
      this.focus.around(write, takeFocus);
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
