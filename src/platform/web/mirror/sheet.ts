import { BARE_BOX } from "../dom.js";

export const NODE_CLASS = "gpui-canvas-node";

/**
 * What all mirror nodes have in common, which the browser works out once instead of for each of them. It overrules
 * the page's styles, but for the font, whose size a node sets itself. A find match is painted in the browser's
 * colours, so the text is set as like the painted text as it can be.
 */
function rule(): string {
  const reset = BARE_BOX.replace("font:inherit;", "").replaceAll(";", "!important;");
  return `.${NODE_CLASS}{${reset}font:inherit;white-space:pre;align-content:center}`;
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
    sheet.replaceSync(rule());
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
