import { ParentElement } from "../../core/index.js";
import type { IconSource } from "../icon/icon.js";

export interface AccordionItemParts {
  title?: string;
  icon?: IconSource;
  disabled?: boolean;
}

/** One section of an `Accordion`. Its children show while it is open. */
export class AccordionItem extends ParentElement {
  /** @internal */
  readonly parts: AccordionItemParts = {};

  constructor(
    /** Names the section in `open` and `onChange`. */
    readonly value: string,
  ) {
    super();
  }

  /** The header's text; the value by default. */
  title(title: string): this {
    this.parts.title = title;
    return this;
  }

  /** An icon before the title. */
  icon(icon: IconSource | undefined): this {
    this.parts.icon = icon;
    return this;
  }

  /** Keeps the user from opening or closing it. */
  disabled(disabled = arguments.length === 0): this {
    this.parts.disabled = disabled;
    return this;
  }
}
