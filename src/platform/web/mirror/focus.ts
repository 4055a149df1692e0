import type { WindowHost } from "../../../core/host/platform.js";
import { scrollPageTo } from "../canvas-box.js";
import { activeElementNear, BARE_BOX, type Cleanup, createElement } from "../dom.js";
import type { Mirror } from "./mirror.js";

/**
 * Makes the DOM's focus and the core's follow each other. The focused element's mirror node has the DOM's focus; when
 * no element is focused, the canvas has it.
 */
export class FocusBridge {
  /** Follows every mirror node, so that the browser's Tab goes on from here to the page. */
  private readonly endMarker: HTMLElement;
  private readonly deactivationListeners = new Set<() => void>();
  private readonly pageSetsTabIndex: boolean;
  /** What the core was last told. */
  private isActive: boolean | undefined;
  /** While we move the DOM's focus ourselves, its events are no news. */
  private isMoving = false;
  private hasFollowed = false;
  /** The page's latest Tab press, until the key is released. */
  private tabPress: KeyboardEvent | undefined;

  constructor(
    private readonly mirror: Mirror,
    private readonly canvas: HTMLCanvasElement,
    private readonly host: WindowHost,
    cleanup: Cleanup,
  ) {
    const page = canvas.ownerDocument;
    this.pageSetsTabIndex = canvas.hasAttribute("tabindex");
    if (!this.pageSetsTabIndex) canvas.tabIndex = 0;
    this.endMarker = mirror.element.appendChild(createElement(page, "span", BARE_BOX));
    this.endMarker.tabIndex = -1;

    for (const target of [canvas, mirror.element]) {
      cleanup.listen<FocusEvent>(target, "focusin", (event) => this.onFocusIn(event));
      cleanup.listen<FocusEvent>(target, "focusout", (event) => {
        if (!this.isMoving && !this.holds(event.relatedTarget as Node | null)) this.setActive(false);
      });
    }
    const noteTab = (event: Event): void => {
      const press = event as KeyboardEvent;
      this.tabPress = event.type === "keydown" && press.key === "Tab" && !this.isInside ? press : undefined;
    };
    for (const type of ["keydown", "keyup", "pointerdown"]) cleanup.listen(page, type, noteTab, { capture: true });
  }

  /** Whether the DOM's focus is on the canvas or in the mirror. */
  get isInside(): boolean {
    return this.holds(activeElementNear(this.canvas));
  }

  /** Returns how to stop. */
  onDeactivated(listener: () => void): () => void {
    this.deactivationListeners.add(listener);
    return () => void this.deactivationListeners.delete(listener);
  }

  /** The core's focus has changed. */
  follow(requested: boolean): void {
    const { activeElement, body } = this.canvas.ownerDocument;
    // Like autofocus, an app that is just starting does not interrupt someone who is using the page.
    const isStarting = !this.hasFollowed && !this.mirror.hasSynced;
    const mayTake = requested && !(isStarting && activeElement !== null && activeElement !== body);
    this.hasFollowed = true;
    if (mayTake || this.isInside) this.mirror.syncFocus(mayTake);
    else this.mirror.changed();
  }

  /** Runs `change`, which may move or remove the focused node, and then puts the DOM's focus where the core's is. */
  around(change: () => void, takeFromPage: boolean): void {
    const keepsFocus = takeFromPage || this.isInside;
    this.quietly(() => {
      change();
      if (keepsFocus) this.focusTarget();
    });
    // An app without controls may still take keys, and a pass may not have reached the controls. Then
    // the canvas itself is the tab stop.
    const tabIndex = this.mirror.tree.hasTabStop ? -1 : 0;
    if (!this.pageSetsTabIndex && this.canvas.tabIndex !== tabIndex) this.canvas.tabIndex = tabIndex;
    this.setActive(this.isInside && this.canvas.ownerDocument.hasFocus());
  }

  /** A press on the canvas gives the window the keyboard, and ends a composition and the page's selection. */
  take(): void {
    const field = this.mirror.fields.active;
    if (field?.composingFor) this.refocus(field.element);
    const page = this.canvas.ownerDocument;
    if (!field) page.getSelection()?.removeAllRanges();
    // In a frame, the canvas can be the active element while another frame has the keyboard.
    if (!page.hasFocus()) page.defaultView?.focus();
    if (!this.isInside) this.mirror.syncFocus(true);
  }

  /** Lets the core know of a caret move whose event is still on its way. */
  beforeKey(): void {
    const handler = this.host.inputHandler();
    if (handler) this.mirror.fields.active?.reportSelection(handler);
  }

  /** Brings the DOM's focus and the native fields up to date within the user's gesture. */
  settle(): void {
    if (!this.mirror.isOpen) return;
    this.host.flush();
    this.mirror.fields.refreshAll();
    // Typing is not worth a pass for each key.
    if (!this.mirror.fields.active) this.mirror.schedule.hurry();
  }

  /** Brings back an on-screen keyboard that the user has put away: only a new focus does. */
  showKeyboard(): void {
    const field = this.mirror.fields.active;
    if (field) this.refocus(field.element);
  }

  /** Before a Tab that the core did not take, so that the browser's own step leaves the canvas. */
  stepToEdge(edge: "start" | "end"): void {
    if (!this.isInside) return;
    this.quietly(() => (edge === "start" ? this.canvas : this.endMarker).focus({ preventScroll: true }));
  }

  /** After a Tab: scrolls the page to the focused element, as it would to a control of its own. */
  reveal(): void {
    const bounds = this.host.focusedBounds();
    if (bounds) scrollPageTo(this.canvas, bounds);
  }

  private onFocusIn(event: FocusEvent): void {
    if (this.isMoving) return;
    const { host, mirror, tabPress } = this;
    const target = event.target === this.canvas ? undefined : mirror.tree.closest(event.target);
    this.tabPress = undefined;
    this.setActive(true);
    const isTab = tabPress && !tabPress.defaultPrevented;
    if (isTab) host.focusEntered(tabPress.shiftKey ? "end" : "start");
    else if (target && !target.node.focused) host.semanticsAction(target.node.id, { type: "focus" });
    this.settle();
    mirror.syncFocus(false);
    if (isTab) this.reveal();
    mirror.fields.active?.restoreSelection();
  }

  private focusTarget(): void {
    const control = this.mirror.tree.focused?.control;
    if (control && control === activeElementNear(this.canvas)) return;
    control?.focus({ preventScroll: true });
    // A disabled control refuses the focus, and shortcuts must go on working.
    if (!control || control !== activeElementNear(this.canvas)) this.canvas.focus({ preventScroll: true });
    this.mirror.fields.active?.restoreSelection();
  }

  private refocus(element: HTMLElement): void {
    this.quietly(() => {
      element.blur();
      this.focusTarget();
    });
  }

  private quietly(move: () => void): void {
    const wasMoving = this.isMoving;
    this.isMoving = true;
    try {
      move();
    } finally {
      this.isMoving = wasMoving;
    }
  }

  private holds(node: Node | null): boolean {
    return node === this.canvas || this.mirror.element.contains(node);
  }

  private setActive(isActive: boolean): void {
    if (isActive === this.isActive || !this.mirror.isOpen) return;
    this.isActive = isActive;
    if (!isActive) for (const listener of this.deactivationListeners) listener();
    this.host.activeChanged(isActive);
  }
}
