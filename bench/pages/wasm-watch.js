/** How far up a wasm memory has been written to. The allocator takes more only when it has no freed block that fits. */
function highWaterMark(memory) {
  const words = new Uint32Array(memory.buffer);
  let end = words.length;
  while (end > 0 && words[end - 1] === 0) end--;
  return end * 4;
}

/**
 * Watches every wasm module that loads from now on. Returns a function that gives `objects`, the number of C++ objects
 * that JavaScript was handed and has not freed, and `bytes`, how much of the modules' memories has ever been in use.
 */
export function watchWasm() {
  const memories = [];
  for (const name of ["instantiate", "instantiateStreaming"]) {
    const original = WebAssembly[name];
    WebAssembly[name] = async (...args) => {
      const result = await original(...args);
      const { exports } = result.instance ?? result;
      memories.push(...Object.values(exports).filter((value) => value instanceof WebAssembly.Memory));
      return result;
    };
  }

  // Embind, which CanvasKit and Yoga both use, makes each handle with Object.create. Yoga frees nodes with `free`,
  // and their measure callbacks from C++, which calls `__destruct`.
  const live = new WeakSet();
  const watched = new WeakSet();
  let objects = 0;
  const create = Object.create;
  Object.create = (prototype, properties) => {
    const created = create(prototype, properties);
    if (!prototype?.deleteLater || !properties || Object.hasOwn(properties, "constructor")) return created;
    // A handle's one property is its C++ object's record, which a callback shares with its wrapper.
    const [recordKey] = Object.keys(properties);
    if (!watched.has(prototype)) watchFreeing(prototype, recordKey);
    live.add(created[recordKey]);
    objects++;
    return created;
  };
  function watchFreeing(prototype, recordKey) {
    watched.add(prototype);
    for (const name of ["delete", "free", "__destruct"].filter((method) => prototype[method])) {
      const original = prototype[name];
      prototype[name] = function () {
        if (live.delete(this[recordKey])) objects--;
        return original.call(this);
      };
    }
  }

  return () => ({ objects, bytes: memories.reduce((sum, memory) => sum + highWaterMark(memory), 0) });
}
