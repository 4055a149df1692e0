const isWasm = ({ url, functionName }) =>
  url.endsWith(".wasm") || url.startsWith("wasm:") || /^(js-to-wasm|wasm-to-js)/.test(functionName);

const isReadable = ({ functionName }) => functionName.length > 3 && !functionName.includes("<computed>");

/**
 * The milliseconds that each function of a CPU profile took itself.
 * Wasm functions have no names, so their time is listed under the nearest caller with a readable one.
 */
export function selfTimes({ nodes, samples, timeDeltas }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])));

  function labelOf(node) {
    const { functionName, lineNumber } = node.callFrame;
    if (!isWasm(node.callFrame))
      return `${functionName || "(anonymous)"}${lineNumber >= 0 ? `:${lineNumber + 1}` : ""}`;
    let caller = node;
    while (isWasm(caller.callFrame) || !isReadable(caller.callFrame)) caller = parents.get(caller.id);
    return `wasm under ${labelOf(caller)}`;
  }

  const times = new Map();
  for (const [index, id] of samples.entries()) {
    const label = labelOf(byId.get(id));
    times.set(label, (times.get(label) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
  }
  times.delete("(idle)");
  return times;
}

/** The CPU milliseconds that each kind of event in one thread's trace took itself, such as "Layout" and "Paint". */
export function phaseTimes(events) {
  const times = new Map();
  const add = (name, microseconds) => times.set(name, (times.get(name) ?? 0) + microseconds / 1000);
  const enclosing = [];
  for (const event of events.filter(({ tdur }) => tdur).sort((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    while (enclosing.length > 0 && enclosing.at(-1).ts + enclosing.at(-1).dur <= event.ts) enclosing.pop();
    add(event.name, event.tdur);
    if (enclosing.length > 0) add(enclosing.at(-1).name, -event.tdur);
    enclosing.push(event);
  }
  return times;
}

/** The CPU milliseconds of one thread from the start of each frame in its trace to the start of the next. */
export function frameTimes(events) {
  const starts = events
    .filter(({ name, tts }) => name === "BeginMainThreadFrame" && tts !== undefined)
    .map(({ tts }) => tts)
    .sort((a, b) => a - b);
  return starts.slice(1).map((start, index) => (start - starts[index]) / 1000);
}
