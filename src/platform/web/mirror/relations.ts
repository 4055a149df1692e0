import type { AriaRelations } from "../../../core/semantics/semantics.js";
import { setAttribute } from "../dom.js";
import type { MirrorNode } from "./mirror-node.js";

const RELATIONS: readonly (keyof AriaRelations<number>)[] = [
  "labelledBy",
  "describedBy",
  "controls",
  "activeDescendant",
  "errorMessage",
];

/** Writes ARIA relations only to targets that are in the DOM, so that none dangles in a half-updated mirror. */
export class Relations {
  /** Not a counter: two copies of this package may share a page. */
  private readonly idPrefix = `gpui-${Math.random().toString(36).slice(2, 8)}-`;
  /** The nodes that have relations, with the DOM ids that were last written for them. */
  private readonly sources = new Map<MirrorNode, Record<string, string | undefined>>();
  /** Only these get a DOM id, since every attribute adds to the cost of a sync. */
  private targets = new Set<MirrorNode>();

  constructor(private readonly byId: ReadonlyMap<number, MirrorNode>) {}

  domId(id: number | "none"): string {
    return this.idPrefix + id;
  }

  /** After a node was written. */
  track(mirrored: MirrorNode): void {
    for (const _ in mirrored.node.relations) {
      if (!this.sources.has(mirrored)) this.sources.set(mirrored, {});
      return;
    }
  }

  forget(mirrored: MirrorNode): void {
    this.sources.delete(mirrored);
  }

  /** After each slice. */
  link(): void {
    const targets = new Set<MirrorNode>();
    for (const [{ node, control }, written] of this.sources) {
      for (const relation of RELATIONS) {
        const id = node.relations[relation];
        const target = id === undefined ? undefined : this.byId.get(id);
        const domId = target && this.domId(target.node.id);
        if (target) targets.add(target);
        if (target && target.control.id !== domId) setAttribute(target.control, "id", domId);
        if (domId === written[relation]) continue;
        written[relation] = domId;
        setAttribute(control, `aria-${relation.toLowerCase()}`, domId);
      }
    }
    for (const old of this.targets) if (!targets.has(old) && !old.node.textField) old.control.removeAttribute("id");
    this.targets = targets;
  }
}
