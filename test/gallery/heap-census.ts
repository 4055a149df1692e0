import type { CDPSession } from "puppeteer";

/** What a page's scripts hold on to. */
export interface Census {
  /** Objects, closures, strings and array buffers. */
  readonly bytes: number;
  /** How many objects there are of each class that the scripts declare. */
  readonly instances: ReadonlyMap<string, number>;
}

/** V8's heap snapshot: two flat tables, whose columns `meta` names. */
export interface HeapSnapshot {
  readonly snapshot: {
    readonly meta: { node_fields: string[]; node_types: [string[]]; edge_fields: string[]; edge_types: [string[]] };
  };
  readonly nodes: number[];
  readonly edges: number[];
  readonly strings: string[];
}

/** Caches with limits of their own that take long to reach, and pools that are as large as the busiest frame yet. */
const BOUNDED = new Set([
  "TextCache",
  "FontCache",
  "MaskCache",
  "ResolvedStyles",
  "ImageCache",
  "LoadedImage",
  "ImageStore",
  "Scene",
  "BatchList",
]);
/** The engine adds compiled code and type feedback to these for as long as it finds something to optimise. */
const ENGINE = /^system \/ (?:Wasm|CppGCManaged)/;
const DATA_TYPES = /^(?:object|closure|array|regexp|number|.*string)$/;

export async function takeSnapshot(session: CDPSession): Promise<HeapSnapshot> {
  const chunks: string[] = [];
  session.on("HeapProfiler.addHeapSnapshotChunk", ({ chunk }) => chunks.push(chunk));
  await session.send("HeapProfiler.takeHeapSnapshot");
  return JSON.parse(chunks.join(""));
}

/** Counts what can be reached without passing through compiled code or a bounded cache. */
export function censusOf({ snapshot: { meta }, nodes, edges, strings }: HeapSnapshot): Census {
  const [nodeSize, edgeSize] = [meta.node_fields.length, meta.edge_fields.length];
  const [type, name, size, edgeCount] = ["type", "name", "self_size", "edge_count"].map((field) =>
    meta.node_fields.indexOf(field),
  );
  const [edgeType, target] = ["type", "to_node"].map((field) => meta.edge_fields.indexOf(field));
  const typeOf = (node: number): string => meta.node_types[0][nodes[node + type]];
  const nameOf = (node: number): string => strings[nodes[node + name]];
  const firstEdges = [0];
  for (let node = 0; node < nodes.length; node += nodeSize) {
    firstEdges.push(firstEdges[node / nodeSize] + nodes[node + edgeCount] * edgeSize);
  }
  const heldBy = (node: number): number[] => {
    const held: number[] = [];
    for (let edge = firstEdges[node / nodeSize]; edge < firstEdges[node / nodeSize + 1]; edge += edgeSize) {
      if (meta.edge_types[0][edges[edge + edgeType]] !== "weak") held.push(edges[edge + target]);
    }
    return held;
  };
  const isBounded = (node: number): boolean => typeOf(node) === "object" && BOUNDED.has(nameOf(node).replace(/^_/, ""));

  const instances = new Map<string, number>();
  let bytes = 0;
  const reached = new Set([0]);
  for (const node of reached) {
    const [kind, label, held] = [typeOf(node), nameOf(node), heldBy(node)];
    if (kind === "code" || (kind === "native" && ENGINE.test(label)) || isBounded(node)) continue;
    // The app itself owns the entity of each cached picture.
    if (kind === "object" && label === "Entity" && held.some(isBounded)) continue;
    if (DATA_TYPES.test(kind) || label === "system / JSArrayBufferData") bytes += nodes[node + size];
    const isOwnClass = kind === "object" && /^\w+$/.test(label) && !(label in globalThis);
    if (isOwnClass) instances.set(label, (instances.get(label) ?? 0) + 1);
    for (const next of held) reached.add(next);
  }
  return { bytes, instances };
}

/**
 * What a round adds for good: the lower median of the rises. Rounds repeat the same steps, so a leak adds to most of
 * them, while what is made once, or is there by chance, does not.
 */
export function steadyGrowth(series: readonly number[]): number {
  const rises = series.slice(1).map((value, ix) => value - series[ix]);
  return rises.sort((a, b) => a - b)[(rises.length - 1) >> 1];
}

/** Whether a count grows as in a leak. Two rises alone could be a pool that is filling, unless they are equal. */
export function multiplies(counts: readonly number[]): boolean {
  return steadyGrowth(counts) > 0 && (counts.length > 3 || counts[2] - counts[1] === counts[1] - counts[0]);
}
