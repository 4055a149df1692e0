import { Component, type ComponentSize, type IntoElement, ParentElement, Size } from "../../core/index.js";

const SIZES: readonly unknown[] = ["xsmall", "small", "medium", "large"] satisfies ComponentSize[];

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
  return SIZES.includes(value);
}

function checkSize(size: ComponentSize): ComponentSize {
  if (!isComponentSize(size)) throw new Error(`withSize(): expected one of ${SIZES.join(", ")}, got ${String(size)}`);
  return size;
}

/** A component that comes in four sizes. */
export abstract class SizedComponent extends Component implements Sizable {
  protected componentSize: ComponentSize = Size.Medium;

  withSize(size: ComponentSize): this {
    this.componentSize = checkSize(size);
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
