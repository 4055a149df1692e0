import { BARE_BOX } from "../dom.js";

const NODE = "gpui-canvas-node";

/**
 * A positioned box is a paint layer, and the browser visits every layer to paint and to find what is under the pointer.
 * So leaves, which most nodes are, lie unpositioned in their group's one grid cell, and are placed by their margins.
 */
export const CLASSES = { positioned: NODE, group: `${NODE} ${NODE}-group`, leaf: `${NODE} ${NODE}-leaf` } as const;

/**
 * What all mirror nodes have in common, which the browser works out once instead of for each of them. It overrules
 * the page's styles, but for the font, whose size a node sets itself. A find match is painted in the browser's
 * colours, so the text is set as like the painted text as it can be.
 */
function rules(): string {
  const important = (css: string): string => css.replaceAll(";", "!important;");
  return (
    `.${NODE}{${important(BARE_BOX.replace("font:inherit;", ""))}font:inherit;white-space:pre;align-content:center}` +
    `.${NODE}-group{${important("display:grid;grid-template:0/0;place-content:start;")}}` +
    `.${NODE}-leaf{${important("position:static;grid-area:1/1;place-self:start;")}}`
  );
}

/** A constructed style sheet, which a Content-Security-Policy allows. */
export class MirrorSheet {
  private adopted: { readonly root: DocumentOrShadowRoot; readonly sheet: CSSStyleSheet } | undefined;

  /** Called before each sync, since the canvas may have moved to another root, or the page replaced its sheets. */
  adoptFor(element: Element): void {
    const root = element.getRootNode() as Node & Partial<DocumentOrShadowRoot>;
    const { adopted } = this;
    if (adopted?.root === root && root.adoptedStyleSheets?.includes(adopted.sheet)) return;
    this.dispose();
    const view = element.ownerDocument.defaultView;
    if (!root.adoptedStyleSheets || !view) return;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(rules());
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    this.adopted = { root: root as DocumentOrShadowRoot, sheet };
  }

  dispose(): void {
    if (!this.adopted) return;
    const { root, sheet } = this.adopted;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    this.adopted = undefined;
  }
}
