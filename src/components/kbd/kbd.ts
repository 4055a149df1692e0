import { type Action, type App, type FocusHandle, type IntoElement, rems, type Window } from "../../core/index.js";
import { hFlex } from "../../elements/index.js";
import { SizedComponent } from "../common/sized.js";
import { formatKeystrokes, type Keys, speakKeystrokes } from "./format.js";

/** The height of the cap and of its text, in sixteenths of a rem. */
const CAPS = { xsmall: [16, 10], small: [18, 11], medium: [20, 12], large: [24, 14] } as const;

/** A keyboard shortcut, written as the user's platform writes it. */
export class Kbd extends SizedComponent {
  private hasCap = true;

  /** @param keys As in a key binding, such as `"secondary-shift-p"`, or parsed keystrokes. */
  constructor(private readonly keys: Keys) {
    super();
  }

  /** The best binding of `action` with the focus where it is, or on `from`. `undefined` if there is none. */
  static forAction(action: Action, window: Window, from?: FocusHandle): Kbd | undefined {
    const binding = window.bindingsForAction(action, from).at(0);
    return binding && new Kbd(binding.keys);
  }

  /** With `false`, plain text in the surrounding colour, as in a menu. */
  appearance(hasCap = true): this {
    this.hasCap = hasCap;
    return this;
  }

  /** Builds the key cap. */
  render(_window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const [height, text] = CAPS[this.componentSize].map((pixels) => rems(pixels / 16));
    const root = hFlex().flexNone().justifyCenter().textSize(text).lineHeight(height).whitespaceNowrap();
    if (this.hasCap) {
      root.h(height).minW(height).px1().border1().rounded(Math.min(theme.radius, 4));
      root.bg(theme.muted).textColor(theme.mutedForeground).fontMedium();
    }
    return root
      .role("img")
      .ariaLabel(speakKeystrokes(this.keys, cx.isMac()))
      .refine(this)
      .child(formatKeystrokes(this.keys, cx.isMac()))
      .children(this.childElements);
  }
}
