const isWasm = ({ url, functionName }) =>
  url.endsWith(".wasm") || url.startsWith("wasm:") || /^(js-to-wasm|wasm-to-js)/.test(functionName);

/**
 * The functions of a CPU profile that took the most time themselves, as [label, milliseconds], and the total.
 * Wasm functions have no names, so their time is listed under the nearest caller with a readable one.
 */
export function topSelfTimes({ nodes, samples, timeDeltas }, count) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])));

  function labelOf(node) {
    const { functionName, lineNumber } = node.callFrame;
    if (!isWasm(node.callFrame))
      return `${functionName || "(anonymous)"}${lineNumber >= 0 ? `:${lineNumber + 1}` : ""}`;
    let caller = node;
    while (isWasm(caller.callFrame) || caller.callFrame.functionName.length < 4) caller = parents.get(caller.id);
    return `wasm under ${labelOf(caller)}`;
  }

  const times = new Map();
  for (const [index, id] of samples.entries()) {
    const label = labelOf(byId.get(id));
    times.set(label, (times.get(label) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
  }
  times.delete("(idle)");
  const sorted = [...times].sort((a, b) => b[1] - a[1]);
  return { top: sorted.slice(0, count), total: sorted.reduce((sum, [, time]) => sum + time, 0) };
}
