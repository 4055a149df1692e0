/** Event listeners and other things to undo, which end together. */
export class Cleanup {
  private readonly steps: (() => void)[] = [];

  listen<E extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: E) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.add(() => target.removeEventListener(type, listener as EventListener, options));
  }

  add(step: () => void): void {
    this.steps.push(step);
  }

  /** Undoes everything, the latest first. */
  run(): void {
    for (const step of this.steps.splice(0).reverse()) step();
  }
}

/** Keeps the page's style sheets from giving our elements a look or a size of their own. */
export const BARE_BOX =
  "position:absolute;display:block;box-sizing:border-box;margin:0;padding:0;border:0;outline:0;min-width:0;" +
  "min-height:0;max-width:none;max-height:none;background:none;box-shadow:none;transition:none;animation:none;" +
  "pointer-events:none;color:inherit;font:inherit;";

/** Styles go through the CSSOM, which a Content-Security-Policy allows. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  owner: Document,
  tag: Tag,
  css: string,
): HTMLElementTagNameMap[Tag] {
  const element = owner.createElement(tag);
  element.style.cssText = css;
  return element;
}

/** Sets an attribute, or removes it for `undefined` and `null`. */
export function setAttribute(element: Element, name: string, value: string | undefined | null): void {
  if (value === undefined || value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Sets one style property of an element that the page owns, until `cleanup` runs. */
export function borrowStyle(element: HTMLElement, name: string, value: string, cleanup: Cleanup): void {
  const { style } = element;
  const [before, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
  style.setProperty(name, value);
  cleanup.add(() => style.setProperty(name, before, priority));
}

/** The focused element of the document or shadow root that holds `node`. */
export function activeElementNear(node: Node): Element | null {
  return (node.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}
