import type { Bounds } from "../geometry.js";
import { Damage } from "../tree/damage.js";
import type { Node } from "../tree/node.js";
import type { Phase, TreeObserver } from "../tree/observer.js";
import type { WindowEngine } from "../window/window-engine.js";
import { InspectedElement, viewNameOf } from "./element.js";

export type { Phase };

export const PHASES: readonly Phase[] = ["render", "layout", "prepaint", "paint"];

/** What the app did for one frame. */
export interface FrameRecord {
  /** Counts from 1. */
  readonly number: number;
  /** Milliseconds in each phase, without the phases nested in it. */
  readonly times: Readonly<Record<Phase, number>>;
  /** How many renders each class of view had. */
  readonly renders: ReadonlyMap<string, number>;
  readonly repainted: readonly Bounds[];
}

/** Times a window's frames. The dock's work and pixels are left out, and a frame with nothing else is not recorded. */
export class FrameRecorder implements TreeObserver {
  private readonly dockDamage = new Damage();
  /** The phases that are running; `undefined` for the dock's. */
  private readonly stack: Array<Phase | undefined> = [];
  private since = 0;
  private count = 0;
  private times = noTimes();
  private views: Node[] = [];
  private appWorked = false;

  constructor(
    private readonly engine: WindowEngine,
    private readonly onFrame: (frame: FrameRecord, rendered: readonly InspectedElement[]) => void,
  ) {}

  enter(phase: Phase, node: Node): void {
    this.charge();
    const isDock = this.engine.dock?.contains(node);
    this.stack.push(isDock ? undefined : phase);
    this.appWorked ||= !isDock && (phase === "render" || phase === "layout");
    this.route();
  }

  leave(): void {
    this.charge();
    this.stack.pop();
    this.route();
  }

  viewRendered(node: Node): void {
    if (!this.engine.dock?.contains(node)) this.views.push(node);
  }

  paint(areas: readonly Bounds[], draw: (area: Bounds) => void): void {
    const { tree } = this.engine;
    // A phase that threw never left.
    this.stack.length = 0;
    this.enter("paint", tree.root);
    for (const area of areas) draw(area);
    this.leave();
    for (const area of this.dockDamage.take(tree.viewport)) draw(area);

    const { times, appWorked } = this;
    const views = this.views.filter((node) => node.alive);
    this.times = noTimes();
    this.views = [];
    this.appWorked = false;
    const repainted = this.withinApp(areas);
    if (!appWorked && repainted.length === 0) return;
    const renders = new Map<string, number>();
    for (const name of views.map(viewNameOf)) renders.set(name, (renders.get(name) ?? 0) + 1);
    const boxes = views.flatMap((node) => node.box() ?? []).map((box) => new InspectedElement(box));
    this.onFrame({ number: ++this.count, times, renders, repainted }, boxes);
  }

  private withinApp(areas: readonly Bounds[]): Bounds[] {
    const { width, height } = this.engine.contentSize;
    return areas
      .map((area) => ({
        ...area,
        width: Math.min(area.width, width - area.x),
        height: Math.min(area.height, height - area.y),
      }))
      .filter((area) => area.width > 0 && area.height > 0);
  }

  private charge(): void {
    const now = this.engine.app.now();
    const phase = this.stack.at(-1);
    if (phase) this.times[phase] += now - this.since;
    this.since = now;
  }

  private route(): void {
    const { tree } = this.engine;
    const isDock = tree.observer === this && this.stack.length > 0 && this.stack.at(-1) === undefined;
    tree.damage.divertedTo = isDock ? this.dockDamage : undefined;
  }
}

function noTimes(): Record<Phase, number> {
  return { render: 0, layout: 0, prepaint: 0, paint: 0 };
}
