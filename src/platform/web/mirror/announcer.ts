import { BARE_BOX, createElement } from "../dom.js";

/** Old messages stay for a screen reader that is slow to get to them, but do not pile up. */
const KEPT_MESSAGES = 3;

/** Speaks through live regions, which have to be on the page before their content changes. */
export class Announcer {
  private readonly regions: Record<"polite" | "assertive", HTMLElement>;

  constructor(parent: HTMLElement) {
    const makeRegion = (politeness: string): HTMLElement => {
      const region = createElement(parent.ownerDocument, "div", `${BARE_BOX}width:1px;height:1px;overflow:clip`);
      region.setAttribute("aria-live", politeness);
      return parent.appendChild(region);
    };
    this.regions = { polite: makeRegion("polite"), assertive: makeRegion("assertive") };
  }

  announce(message: string, politeness: "polite" | "assertive"): void {
    const region = this.regions[politeness];
    // A new node is spoken even when its text is the same as the last one's.
    region.appendChild(createElement(region.ownerDocument, "div", BARE_BOX)).textContent = message;
    if (region.childElementCount > KEPT_MESSAGES) region.firstElementChild?.remove();
  }
}
