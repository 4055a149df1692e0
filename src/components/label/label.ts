import type { App, ComponentSize, FocusHandle, IntoElement, Window } from "../../core/index.js";
import { type Highlight, styledText } from "../../elements/index.js";
import { CONTROL } from "../common/look.js";
import { SizedComponent } from "../common/sized.js";

/** A short text. It takes its size and colour from its surroundings unless it is given its own. */
export class Label extends SizedComponent {
  private aside: string | undefined;
  private query = "";
  private isMasked = false;

  constructor(private readonly caption: string | number) {
    super();
  }

  /** Matches the text of controls of this size. */
  override withSize(size: ComponentSize): this {
    return super.withSize(size).textSize(CONTROL[size].textSize);
  }

  /** Muted text after the label, such as "(optional)". */
  secondary(text: string | undefined): this {
    this.aside = text;
    return this;
  }

  /** Marks each place where `query` occurs, in any case. */
  highlights(query: string): this {
    this.query = query;
    return this;
  }

  /** Shows a bullet for each character, also to screen readers. */
  masked(masked = arguments.length === 0): this {
    this.isMasked = masked;
    return this;
  }

  /** Has a click on the label focus a control. */
  labelFor(control: FocusHandle): this {
    return this.onMouseDown("left", (_event, window) => window.focus(control));
  }

  /** Builds the text. */
  render(_window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const caption = String(this.caption);
    const root = styledText(this.isMasked ? "•".repeat([...caption].length) : caption);
    if (this.query && !this.isMasked) {
      const found = caption.matchAll(new RegExp(this.query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "giu"));
      const mark = (start: number, text: string): Highlight => ({
        start,
        end: start + text.length,
        backgroundColor: theme.selection,
      });
      root.withHighlights(Array.from(found, (match) => mark(match.index, match[0])));
    }
    if (this.aside) root.span(` ${this.aside}`, { color: theme.mutedForeground });
    return this.childElements.reduce((host, child) => host.attach(child), root.refine(this));
  }
}
