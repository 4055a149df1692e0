import type { Yoga } from "yoga-layout/load";
import type { Signal } from "../app/signal.js";
import type { Bounds, Point, Size } from "../geometry.js";
import type { InputHandler, TextFieldState } from "../input/input-handler.js";
import type { Keystroke, Modifiers } from "../keymap/keystroke.js";
import type { Scene } from "../paint/scene.js";
import type { SemanticsAction, SemanticsNode, SemanticsReader } from "../semantics/semantics.js";
import type { TextSystem } from "../text/text-system.js";

/** Time, in milliseconds. Tests supply a clock that they advance themselves. */
export interface Clock {
  now(): number;
  /** Returns how to cancel. */
  setTimeout(callback: () => void, delay: number): () => void;
}

/** What the user has told the system. */
export interface SystemPreferences {
  readonly colorScheme: "light" | "dark";
  readonly reducedMotion: boolean;
  /** Forced colours, or a request for more contrast. */
  readonly forcedColors: boolean;
  /** Whether the system's own scrollbars hide when not in use. */
  readonly overlayScrollbars: boolean;
  /** A BCP 47 tag. */
  readonly locale: string;
}

/** Content for, or from, the clipboard. */
export interface ClipboardContent {
  readonly text: string;
  readonly html?: string;
}

/** Options of the file chooser. */
export interface FilePrompt {
  /** Endings or media types, as in `<input accept>`. */
  readonly accept?: readonly string[];
  readonly multiple?: boolean;
}

/** A picture's URL or encoded bytes. */
export type ImageSource = string | URL | Uint8Array | ArrayBuffer | Blob;

/** The box that a picture is expected to be shown in, in device pixels. */
export interface ImageSizeHint extends Size {
  /** Whether the picture covers the box, which is the default, or fits inside it. */
  readonly fit?: "cover" | "contain";
}

/** A loaded picture, with its natural size. It is decoded at the sizes it is painted at. Its owner must dispose of it. */
export interface DecodedImage extends Size {
  /** @internal Fires when whatever painted the picture must paint it again. */
  readonly changed?: Signal;
  dispose(): void;
}

/** What an app needs from the place where it runs. */
export interface Platform {
  readonly yoga: Yoga;
  readonly clock: Clock;
  readonly textSystem: TextSystem;
  readonly isMac: boolean;
  /** False to lay every frame out the general way, and to draw it with CanvasKit alone. */
  readonly fastPaths: boolean;
  preferences(): SystemPreferences;
  /** Returns how to stop. */
  onPreferencesChanged(listener: () => void): () => void;
  loadImage(source: ImageSource, signal: AbortSignal, shownAt?: () => ImageSizeHint | undefined): Promise<DecodedImage>;
  writeClipboard(content: ClipboardContent): Promise<void>;
  readClipboard(): Promise<ClipboardContent | undefined>;
  /** The core has checked the scheme. */
  openUrl(url: string): void;
  /** Resolves to no files when the user cancels. */
  promptForFiles(options: FilePrompt): Promise<File[]>;
  saveFile(name: string, content: Blob): void;
  /** `target` is a canvas on the web. Calls nothing on `host` before it returns. */
  openWindow(target: unknown, host: WindowHost): PlatformWindow;
  /** Called after every window was disposed of. */
  dispose(): void;
}

/** Turns scenes into pixels. */
export interface Renderer {
  /** Whether its scenes may hold recordings. */
  readonly replays: boolean;
  /** Repaints the scene's damaged area and keeps all other pixels. */
  draw(scene: Scene): void;
}

/** One canvas. */
export interface PlatformWindow {
  /** In CSS pixels. May be 0 by 0. */
  readonly size: Size;
  /** Device pixels to a CSS pixel. */
  readonly scale: number;
  readonly renderer: Renderer;
  /** Asks for one call of {@link WindowHost.frame}. Not called again before that. */
  requestFrame(): void;
  /** Takes a CSS cursor keyword. */
  setCursor(cursor: string): void;
  /** After each frame that may have changed the semantics tree. The platform chooses when to ask for it. */
  semanticsChanged(): void;
  /**
   * After the frame in which the focus, or the focused element's states or active descendant, changed. Must not lag.
   * `requested` is whether code called `focus()`, which may take the focus from the page.
   */
  focusChanged(requested: boolean): void;
  announce(message: string, politeness: "polite" | "assertive"): void;
  dispose(): void;
}

/** A mouse button. */
export const MouseButton = {
  Left: "left",
  Right: "right",
  Middle: "middle",
  Back: "back",
  Forward: "forward",
} as const;
export type MouseButton = (typeof MouseButton)[keyof typeof MouseButton];

/** A kind of pointing device. */
export type PointerType = "mouse" | "touch" | "pen";

/** A raw pointer event of the primary pointer. Between "down" and "up" or "cancel", moves come from anywhere. */
export interface PointerInput {
  readonly type: "down" | "move" | "up" | "cancel" | "leave";
  readonly position: Point;
  /** The button that changed, on "down" and "up": one event each, also while another is held. */
  readonly button: MouseButton;
  readonly pointerType: PointerType;
  readonly modifiers: Modifiers;
}

/** A turn of the wheel, in CSS pixels, positive down and right, with Shift already turned sideways. */
export interface WheelInput {
  readonly position: Point;
  readonly delta: Point;
  readonly modifiers: Modifiers;
}

/** A key event that no input method took. */
export interface KeyInput {
  readonly type: "down" | "up";
  readonly keystroke: Keystroke;
  readonly isHeld: boolean;
  /** Whether Ctrl, Alt or AltGr changed the character that the key types, so that typing comes before bindings. */
  readonly prefersText: boolean;
}

/** Files dragged in from outside. `files` is empty until they are dropped. */
export interface FileDragInput {
  readonly type: "over" | "leave" | "drop";
  readonly position: Point;
  readonly files: readonly File[];
}

/**
 * The core's side of a window. Where a method returns a boolean, it says that the app took the event, so the
 * platform must prevent the browser's default. None of them throws.
 */
export interface WindowHost {
  /** Renders, lays out and paints what changed. */
  frame(): void;
  /** The size or scale changed, or the pixels were lost. Asks for a full frame; `frame()` may follow at once. */
  surfaceChanged(): void;
  /** True on "down" means no native context menu; on a touch "move", that the page must not pan. */
  pointer(input: PointerInput): boolean;
  wheel(input: WheelInput): boolean;
  /** False for a Tab past the last control, which must leave the canvas. */
  key(input: KeyInput): boolean;
  modifiersChanged(modifiers: Modifiers): void;
  /** The window gained or lost the keyboard. */
  activeChanged(active: boolean): void;
  /** The user tabbed in from the page. Returns whether there was a control to focus. */
  focusEntered(from: "start" | "end"): boolean;
  /** Returns what to put on the clipboard, if anything. */
  copy(cut: boolean): ClipboardContent | undefined;
  paste(content: ClipboardContent): boolean;
  fileDrag(input: FileDragInput): boolean;
  /** The focused element's handler. Each call on it flushes its own effects. */
  inputHandler(): InputHandler | undefined;
  /** A snapshot of the last frame. Walks the whole window. */
  semantics(): SemanticsNode;
  /** Starts a snapshot that is read over several frames. Each row and each virtual list in it is of one frame. */
  semanticsReader?(): SemanticsReader;
  /** The present state of a text field from any snapshot, unless the field has gone. Walks nothing. */
  textFieldState?(node: SemanticsNode): TextFieldState | undefined;
  semanticsAction(id: number, action: SemanticsAction): void;
  /** Draws a pending frame now, so that a focus change reaches the DOM within the user's gesture. */
  flush(): void;
  /** The window's area that the focused element covers. */
  focusedBounds(): Bounds | undefined;
}
