import { defineKeys } from "../../core/index.js";

const MOTIONS = [
  "left",
  "right",
  "up",
  "down",
  "backward",
  "forward",
  "word-left",
  "word-right",
  "word-backward",
  "word-forward",
  "line-left",
  "line-right",
  "line-start",
  "line-end",
  "paragraph-start",
  "paragraph-end",
  "paragraph-up",
  "paragraph-down",
  "page-up",
  "page-down",
  "start",
  "end",
] as const;

/** Where the caret goes. Left and right are as on screen; backward, forward, start and end are as in the text. */
export type CaretMotion = (typeof MOTIONS)[number];

abstract class MotionAction {
  constructor(
    /** Where to, from the caret. */
    readonly motion: CaretMotion,
  ) {
    if (!MOTIONS.includes(motion)) {
      throw new Error(`InputAction: ${JSON.stringify(motion)} is not a motion. Use one of ${MOTIONS.join(", ")}.`);
    }
  }
}

class Move extends MotionAction {}
class Select extends MotionAction {}
class Delete extends MotionAction {}
class SelectAll {}
class Cut {}
class Copy {}
class Paste {}
class Undo {}
class Redo {}
class Newline {}
class Confirm {
  constructor(
    /** Whether Cmd or Ctrl is held. */
    readonly secondary = false,
  ) {}
}

/** The actions of the key context `Input`. `Move`, `Select` and `Delete` take a {@link CaretMotion}. */
export const InputAction = {
  /** Moves the caret. */
  Move,
  /** Extends the selection. */
  Select,
  /** Deletes the selection, or else as far as the motion goes. */
  Delete,
  /** Cmd or Ctrl with A. */
  SelectAll,
  /** For menus, like `Copy` and `Paste`: the shortcuts stay the browser's. */
  Cut,
  /** Copies the selection. */
  Copy,
  /** Replaces the selection with the clipboard's text. */
  Paste,
  /** Cmd or Ctrl with Z. */
  Undo,
  /** The same with Shift, or Ctrl+Y. */
  Redo,
  /** Shift+Enter: breaks the line, where there are several. */
  Newline,
  /** Enter: emits `PressEnter`. In several lines it breaks the line, unless it is `secondary` or `submitOnEnter` is on. */
  Confirm,
} as const;

type Motions = Readonly<Record<string, CaretMotion>>;

const MOVES: Motions = {
  left: "left",
  right: "right",
  up: "up",
  down: "down",
  pageup: "page-up",
  pagedown: "page-down",
};
const PC_MOVES: Motions = {
  home: "line-start",
  end: "line-end",
  "ctrl-left": "word-left",
  "ctrl-right": "word-right",
  "ctrl-up": "paragraph-up",
  "ctrl-down": "paragraph-down",
  "ctrl-home": "start",
  "ctrl-end": "end",
};
const MAC_MOVES: Motions = {
  home: "line-start",
  end: "line-end",
  "alt-left": "word-left",
  "alt-right": "word-right",
  "alt-up": "paragraph-up",
  "alt-down": "paragraph-down",
  "cmd-left": "line-left",
  "cmd-right": "line-right",
  "cmd-up": "start",
  "cmd-down": "end",
  "ctrl-a": "paragraph-start",
  "ctrl-e": "paragraph-end",
  "ctrl-b": "backward",
  "ctrl-f": "forward",
  "ctrl-p": "up",
  "ctrl-n": "down",
};
const DELETES: Motions = { backspace: "backward", "shift-backspace": "backward", delete: "forward" };
const PC_DELETES: Motions = {
  "ctrl-backspace": "word-backward",
  "ctrl-delete": "word-forward",
  "ctrl-shift-backspace": "line-start",
};
const MAC_DELETES: Motions = {
  "alt-backspace": "word-backward",
  "alt-delete": "word-forward",
  "cmd-backspace": "line-start",
  "cmd-delete": "line-end",
  "ctrl-h": "backward",
  "ctrl-d": "forward",
  "ctrl-k": "paragraph-end",
};

function motionKeys(motions: Motions, Type: typeof Move, modifier = ""): Record<string, MotionAction> {
  return Object.fromEntries(Object.entries(motions).map(([keys, motion]) => [modifier + keys, new Type(motion)]));
}

export const bindInputKeys = /* @__PURE__ */ defineKeys((isMac) => ({
  Input: {
    ...motionKeys({ ...MOVES, ...(isMac ? MAC_MOVES : PC_MOVES) }, Move),
    ...motionKeys({ ...MOVES, ...(isMac ? MAC_MOVES : PC_MOVES) }, Select, "shift-"),
    ...motionKeys({ ...DELETES, ...(isMac ? MAC_DELETES : PC_DELETES) }, Delete),
    ...(isMac ? {} : { "ctrl-y": new Redo() }),
    "secondary-a": new SelectAll(),
    "secondary-z": new Undo(),
    "secondary-shift-z": new Redo(),
    enter: new Confirm(),
    "secondary-enter": new Confirm(true),
    "shift-enter": new Newline(),
  },
}));
