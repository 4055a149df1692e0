import type { CDPSession } from "puppeteer";

/** What a page's scripts hold on to. */
export interface Census {
  /** Objects, closures, strings and array buffers. */
  readonly bytes: number;
  /** By each class that the scripts declare. */
  readonly classes: ReadonlyMap<string, ClassCount>;
}

/** How much of one class is alive. */
export interface ClassCount {
  instances: number;
  /** How many fields, elements and variables hold one of the instances. */
  references: number;
  /** The chain of holders of the instance that is farthest from the roots, nearest first. */
  holders: string;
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

/**
 * Caches with limits of their own that take long to reach, and pools that are as large as the busiest frame yet.
 * Only the allowance for the whole heap covers what they hold, so each needs its own test of its limit.
 */
const BOUNDED = /(?:Cache|Atlas|Pool)$|^(?:ResolvedStyles|LoadedImage|ImageStore|Scene|BatchList)$/;
/** The engine adds compiled code and type feedback to these for as long as it finds something to optimise. */
const ENGINE = /^system \/ (?:Wasm|CppGCManaged)/;
const DATA_TYPES = /^(?:object|closure|array|regexp|number|.*string)$/;

/** The session must be a new one. */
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
  // A bundler puts an underscore before the name of a class that refers to itself, and a number after a duplicate.
  const classOf = (node: number): string | undefined => {
    const label = nameOf(node);
    const isOwn = typeOf(node) === "object" && /^\w+$/.test(label) && !(label in globalThis);
    return isOwn ? label.replace(/^_/, "") : undefined;
  };
  const isBounded = (node: number): boolean => BOUNDED.test(classOf(node)?.replace(/\d+$/, "") ?? "");

  let bytes = 0;
  const counted: number[] = [];
  const references = new Map<number, number>();
  const holderOf = new Map([[0, 0]]);
  for (const node of holderOf.keys()) {
    const [kind, label, held] = [typeOf(node), nameOf(node), heldBy(node)];
    if (kind === "code" || (kind === "native" && ENGINE.test(label)) || isBounded(node)) continue;
    // The app itself owns the entity of each cached picture.
    if (classOf(node) === "Entity" && held.some(isBounded)) continue;
    if (DATA_TYPES.test(kind) || label === "system / JSArrayBufferData") bytes += nodes[node + size];
    if (classOf(node)) counted.push(node);
    for (const next of held) {
      references.set(next, (references.get(next) ?? 0) + 1);
      if (!holderOf.has(next)) holderOf.set(next, node);
    }
  }

  const holdersOf = (node: number): string => {
    const chain: string[] = [];
    for (let at = holderOf.get(node)!; at !== 0 && chain.length < 8; at = holderOf.get(at)!) chain.push(nameOf(at));
    return chain.map((label) => label.slice(0, 40)).join(" < ");
  };
  const classes = new Map<string, ClassCount>();
  for (const node of counted.reverse()) {
    const count = classes.get(classOf(node)!) ?? { instances: 0, references: 0, holders: holdersOf(node) };
    count.instances++;
    count.references += references.get(node)!;
    classes.set(classOf(node)!, count);
  }
  return { bytes, classes };
}
