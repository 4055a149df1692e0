/** The modifier keys that are held. */
export interface Modifiers {
  readonly control: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  /** Cmd on a Mac, the Windows key elsewhere. */
  readonly platform: boolean;
  /** Cmd on a Mac, Ctrl elsewhere: the usual modifier of shortcuts. */
  readonly secondary: boolean;
}

export const NO_MODIFIERS: Modifiers = { control: false, alt: false, shift: false, platform: false, secondary: false };

/** One press of a key. */
export interface Keystroke {
  /**
   * A stable lower-case name: "a", "1", "/", "up", "pageup", "enter", "escape", "space", "tab", "backspace", "f5".
   * On a layout without Latin letters it is the letter that a US keyboard has in that place.
   */
  readonly key: string;
  /** The text that the press would type, if any. */
  readonly keyChar: string | undefined;
  readonly modifiers: Modifiers;
  /** Another name that bindings may use for the key, such as "1" for the "&" key of an AZERTY keyboard. */
  readonly alternateKey?: string;
}
