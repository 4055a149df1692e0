import type { App } from "../app/app.js";
import { type Dependent, Signal, swapReader } from "../app/signal.js";
import { Lifetime, Listeners } from "../app/subscription.js";
import type { AnyView } from "../element/element.js";
import { On } from "../element/interactivity.js";
import { FocusManager } from "../focus/focus-manager.js";
import type { Bounds, Size } from "../geometry.js";
import type {
  ClipboardContent,
  FileDragInput,
  KeyInput,
  PlatformWindow,
  PointerInput,
  WheelInput,
  WindowHost,
} from "../host/platform.js";
import { dispatch } from "../input/dispatch.js";
import type { InputHandler, TextFieldState } from "../input/input-handler.js";
import { Keyboard } from "../input/keyboard.js";
import { Pointer } from "../input/pointer.js";
import { TextSelection } from "../input/text-selection.js";
import { Touch } from "../input/touch.js";
import { Wheel } from "../input/wheel.js";
import { type Modifiers, NO_MODIFIERS } from "../keymap/keystroke.js";
import { focusSignature } from "../semantics/focus-signature.js";
import type { SemanticsAction, SemanticsNode, SemanticsReader } from "../semantics/semantics.js";
import {
  buildSemantics,
  currentTextField,
  performSemanticsAction,
  semanticsReader,
} from "../semantics/semantics-tree.js";
import type { Node } from "../tree/node.js";
import { windowBounds } from "../tree/placement.js";
import { Tree } from "../tree/tree.js";
import type { Dock } from "./dock.js";
import { WindowContent } from "./root-elements.js";
import { TreeLink } from "./tree-link.js";
import { type FrameInfo, Window } from "./window.js";

/** A layout can cause more work, such as a hover or a measured size. A frame does at most this many passes of it. */
const MAX_PASSES = 8;
const ROOT_VIEW = {};

/** Runs one window: takes the platform's events, and draws a frame when something changed. */
export class WindowEngine implements WindowHost {
  readonly window: Window;
  readonly tree: Tree;
  readonly platformWindow: PlatformWindow;
  readonly link = new TreeLink(this);
  readonly focus = new FocusManager(this);
  readonly keyboard = new Keyboard(this);
  readonly mouse = new Pointer(this);
  readonly wheelRouter = new Wheel(this);
  readonly touch = new Touch(this);
  readonly selection = new TextSelection(this);
  readonly lifetime = new Lifetime();
  /** The root view, then the views of `Window.layer`. */
  readonly views = new Map<unknown, AnyView>();
  readonly viewsChanged = new Signal();
  readonly dragChanged = new Signal();
  readonly previewMoved = new Signal();
  readonly sizeChanged = new Signal();
  readonly activeSignal = new Signal();
  readonly frameListeners = new Listeners<FrameInfo>();
  /** For the start of the next frame. */
  readonly animating = new Set<Dependent>();
  readonly nextFrame: Array<() => void> = [];
  /** For when the pending changes have been laid out. */
  readonly afterLayout: Array<() => void> = [];
  dock: Dock | undefined = undefined;
  defaultPrevented = false;
  drawing = false;
  private frameRequested = false;
  private scheduled = false;
  private needsPaint = false;
  private focusSignature = "";

  constructor(
    readonly app: App,
    target: unknown,
  ) {
    this.window = new Window(this);
    this.tree = new Tree(this.link, this.window, app, new WindowContent(this));
    this.platformWindow = app.runtime.platform.openWindow(target, this);
    app.runtime.windows.push(this);
  }

  get closed(): boolean {
    return this.lifetime.ended;
  }

  /** The part of the window that the app's views get. */
  get contentSize(): Size {
    const { size } = this.platformWindow;
    return this.dock?.contentSize(size) ?? size;
  }

  start(root: AnyView): void {
    const layers = [...this.views];
    this.views.clear();
    for (const [key, view] of [[ROOT_VIEW, root] as const, ...layers]) this.views.set(key, view);
    this.tree.resize(this.platformWindow.size, this.platformWindow.scale);
    this.flush();
  }

  close(): void {
    if (this.closed) return;
    if (this.drawing) {
      // The frame is still using the wasm objects that closing frees.
      queueMicrotask(() => this.close());
      return;
    }
    const { runtime } = this.app;
    runtime.update(() => {
      this.mouse.cancel();
      this.touch.release();
      this.keyboard.clearChord();
      this.lifetime.end();
      this.tree.dispose();
    });
    runtime.windows.splice(runtime.windows.indexOf(this), 1);
    this.platformWindow.dispose();
  }

  rootBox(): Node | undefined {
    return this.tree.root.children[0]?.items?.placed[0]?.box();
  }

  /** Asks for a pass of rendering and layout: in this frame if one is being drawn. */
  schedule(): void {
    this.scheduled = true;
    if (!this.drawing) this.requestFrame();
  }

  requestFrame(): void {
    if (this.frameRequested || this.closed || !this.views.has(ROOT_VIEW)) return;
    this.frameRequested = true;
    this.platformWindow.requestFrame();
  }

  frame(): void {
    if (this.closed || this.drawing) return;
    const { runtime } = this.app;
    const started = runtime.platform.clock.now();
    // What the callbacks change belongs to this frame, so they must not ask for another.
    this.frameRequested = true;
    for (const callback of this.nextFrame.splice(0)) runtime.guard(() => "A next-frame callback", callback);
    const animating = [...this.animating];
    this.animating.clear();
    for (const dependent of animating) dependent.invalidate();
    this.tree.resumePostponed();
    this.tree.transitions.advance();
    this.frameRequested = false;
    const painted = this.draw();
    if (painted) this.frameListeners.call({ duration: runtime.platform.clock.now() - started });
  }

  flush(): void {
    if (this.scheduled || this.needsPaint) this.draw();
  }

  /** Brings the tree up to date without painting, so that an event meets the elements that the last one led to. */
  settle(): void {
    if (this.drawing || this.closed || !this.scheduled || !this.views.has(ROOT_VIEW)) return;
    const { runtime } = this.app;
    const reader = swapReader(undefined);
    this.drawing = this.needsPaint = true;
    try {
      for (let pass = 0; pass < MAX_PASSES && this.scheduled; pass++) {
        runtime.update(() => {
          this.tree.update();
          this.link.afterUpdate();
        });
        this.scheduled = false;
        runtime.update(() => {
          for (const callback of this.afterLayout.splice(0)) runtime.guard(() => "An after-layout callback", callback);
          // An element that the effects of this pass are about to show has not disappeared.
          if (!this.hasWork || pass > MAX_PASSES / 2) this.focus.commit();
          else this.scheduled = true;
          this.mouse.refreshHover();
        });
        this.scheduled ||= this.hasWork;
      }
    } catch (error) {
      this.scheduled = false;
      runtime.report(error, "Drawing a frame");
    }
    this.drawing = false;
    swapReader(reader);
  }

  /** Runs one of the platform's events. Nothing that it throws reaches the platform. */
  handleEvent(handle: () => boolean, settles = true): boolean {
    if (this.closed) return false;
    let handled = false;
    if (settles) this.settle();
    this.app.runtime.guard(
      () => "Handling an event",
      () => {
        this.defaultPrevented = false;
        handled = handle();
      },
    );
    return handled;
  }

  surfaceChanged(): void {
    if (this.closed) return;
    this.tree.resize(this.platformWindow.size, this.platformWindow.scale);
    this.sizeChanged.fire();
  }

  pointer(input: PointerInput): boolean {
    const receiver = input.pointerType === "touch" ? this.touch : this.mouse;
    return this.handleEvent(() => receiver.handle(input), input.type === "down" || input.type === "up");
  }

  wheel(input: WheelInput): boolean {
    return this.handleEvent(() => this.wheelRouter.handle(input), false);
  }

  key(input: KeyInput): boolean {
    this.mouse.modifiers = input.keystroke.modifiers;
    const focused = this.focus.handle;
    const handled = this.handleEvent(() => this.keyboard.handle(input));
    // An Enter that moved the focus has done its work, and must not go on to break a line in the next field.
    return handled || (input.type === "down" && input.keystroke.key === "enter" && this.focus.handle !== focused);
  }

  modifiersChanged(modifiers: Modifiers): void {
    this.mouse.modifiers = modifiers;
    this.handleEvent(() => dispatch(this.focus.dispatchPath(), On.Modifiers, () => modifiers));
  }

  activeChanged(active: boolean): void {
    if (active === this.focus.active || this.closed) return;
    this.focus.setActive(active);
    this.activeSignal.fire();
    this.keyboard.clearChord();
    if (!active && Object.values(this.mouse.modifiers).includes(true)) this.modifiersChanged(NO_MODIFIERS);
  }

  focusEntered(from: "start" | "end"): boolean {
    return this.handleEvent(() => this.focus.enter(from === "start" ? 1 : -1, "keyboard"));
  }

  copy(cut: boolean): ClipboardContent | undefined {
    let content: ClipboardContent | undefined;
    this.handleEvent(() => {
      content = this.keyboard.copy(cut);
      return true;
    });
    return content;
  }

  paste(content: ClipboardContent): boolean {
    return this.handleEvent(() => this.keyboard.paste(content));
  }

  fileDrag(input: FileDragInput): boolean {
    return this.handleEvent(() => this.mouse.drag.files(input));
  }

  inputHandler(): InputHandler | undefined {
    this.settle();
    const node = this.focus.node();
    const handler = node?.interactivity?.inputHandler;
    if (!node || !handler) return undefined;
    const where = `An input handler in ${node.viewName()}`;
    return {
      state: () => handler.state(),
      edit: (edit) =>
        this.app.runtime.guard(
          () => where,
          () => handler.edit(edit),
        ),
      caretBounds: () => {
        this.settle();
        const caret = handler.caretBounds();
        return caret && node.toWindow(caret);
      },
    };
  }

  semantics(): SemanticsNode {
    return buildSemantics(this);
  }

  semanticsReader(): SemanticsReader {
    return semanticsReader(this);
  }

  textFieldState(node: SemanticsNode): TextFieldState | undefined {
    return currentTextField(node);
  }

  semanticsAction(id: number, action: SemanticsAction): void {
    this.handleEvent(() => {
      performSemanticsAction(this, id, action);
      return true;
    });
  }

  focusedBounds(): Bounds | undefined {
    const node = this.focus.node();
    return node && windowBounds(node);
  }

  private get hasWork(): boolean {
    return this.tree.hasWork || this.link.revealing.length > 0;
  }

  /** Returns whether any pixel changed. */
  private draw(): boolean {
    if (this.drawing || this.closed) return false;
    const { tree, platformWindow } = this;
    let painted = false;
    this.settle();
    const changed = this.needsPaint;
    this.needsPaint = false;
    this.drawing = true;
    this.app.runtime.guard(
      () => "Painting",
      () => {
        painted = tree.paint(platformWindow.renderer);
      },
    );
    this.drawing = false;
    if (this.closed) return painted;
    const isAnimating = this.animating.size + this.nextFrame.length > 0 || tree.transitions.isRunning;
    if (this.scheduled || isAnimating) this.requestFrame();
    this.reportFocus();
    if (changed) platformWindow.semanticsChanged();
    return painted;
  }

  private reportFocus(): void {
    const { focus } = this;
    const node = focus.node();
    const signature = node ? focusSignature(node) : "";
    const requested = focus.requested && node !== undefined;
    if (signature === this.focusSignature && !requested) return;
    this.focusSignature = signature;
    if (requested) focus.requested = false;
    this.platformWindow.focusChanged(requested);
  }
}
