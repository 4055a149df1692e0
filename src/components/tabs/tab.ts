import { type IntoElement, ParentElement } from "../../core/index.js";
import type { IconSource } from "../icon/icon.js";

export interface TabParts {
  label?: string;
  icon?: IconSource;
  suffix?: IntoElement;
  disabled?: boolean;
  closable?: boolean;
}

/** One tab of a `Tabs`. Its children are its panel; its styles and listeners go to the tab itself. */
export class Tab extends ParentElement {
  /** @internal */
  readonly parts: TabParts = {};

  constructor(
    /** Names the tab in `selected`, `onChange` and `onClose`. */
    readonly value: string,
  ) {
    super();
  }

  /** The text. Without one, the tab shows its icon alone, or else its value. */
  label(label: string): this {
    this.parts.label = label;
    return this;
  }

  /** An icon before the label. */
  icon(icon: IconSource | undefined): this {
    this.parts.icon = icon;
    return this;
  }

  /** Something after the label, such as a `Badge`. */
  suffix(suffix: IntoElement): this {
    this.parts.suffix = suffix;
    return this;
  }

  /** Dims the tab, and has the pointer and the arrow keys pass it by. */
  disabled(disabled = arguments.length === 0): this {
    this.parts.disabled = disabled;
    return this;
  }

  /** Adds a close button, which calls the `onClose` of the `Tabs`. */
  closable(closable = arguments.length === 0): this {
    this.parts.closable = closable;
    return this;
  }
}
