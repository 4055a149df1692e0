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
  "pointer-events:none;color:inherit;-webkit-text-fill-color:currentcolor;text-shadow:none;font:inherit;";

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

/** The browser window that shows `element`. A popup has frames and a pixel ratio of its own. */
export function viewOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window;
}

/** The focused element of the document or shadow root that holds `node`. */
export function activeElementNear(node: Node): Element | null {
  return (node.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}

/** The element that lays `element` out, across slots and shadow roots. */
export function layoutParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}
