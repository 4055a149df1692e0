import { Component, type ComponentSize, type IntoElement, ParentElement, Size } from "../../core/index.js";
import { checkChoice } from "./checks.js";

const SIZES: readonly ComponentSize[] = ["xsmall", "small", "medium", "large"];

/** Something that comes in the four component sizes. */
export interface Sizable {
  /** Sets the size; `Size.Medium` by default. */
  withSize(size: ComponentSize): this;
  /** The smallest size. */
  xsmall(): this;
  /** The small size. */
  small(): this;
  /** The large size. */
  large(): this;
}

export function isComponentSize(value: unknown): value is ComponentSize {
  return SIZES.includes(value as ComponentSize);
}

/** A component that comes in four sizes. */
export abstract class SizedComponent extends Component implements Sizable {
  /** The size that was set, for a subclass's `render`. */
  protected componentSize: ComponentSize = Size.Medium;

  withSize(size: ComponentSize): this {
    this.componentSize = checkChoice(size, SIZES, "withSize");
    return this;
  }

  xsmall(): this {
    return this.withSize(Size.XSmall);
  }

  small(): this {
    return this.withSize(Size.Small);
  }

  large(): this {
    return this.withSize(Size.Large);
  }
}

/** A component with children that comes in four sizes. */
export abstract class SizedParentComponent extends SizedComponent {
  /** Adds a child. */
  child(child: IntoElement): this {
    return ParentElement.prototype.child.call(this, child) as unknown as this;
  }

  /** Adds several children. */
  children(children: Iterable<IntoElement>): this {
    return ParentElement.prototype.children.call(this, children) as unknown as this;
  }
}
