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

  // Embind, which CanvasKit and Yoga both use, makes each handle with Object.create. Yoga frees with `free`.
  const live = new WeakSet();
  const watched = new WeakSet();
  let objects = 0;
  const create = Object.create;
  Object.create = (prototype, properties) => {
    const created = create(prototype, properties);
    if (!prototype?.deleteLater || !properties || Object.hasOwn(properties, "constructor")) return created;
    // A measure callback belongs to its Yoga node, which frees it from C++, out of our sight.
    if (prototype.notifyOnDestruction) return created;
    // Likewise, a canvas belongs to its surface.
    if (prototype.drawPaint) return created;
    if (!watched.has(prototype)) watchFreeing(prototype);
    live.add(created);
    objects++;
    return created;
  };
  function watchFreeing(prototype) {
    watched.add(prototype);
    for (const name of ["delete", "free"].filter((method) => prototype[method])) {
      const original = prototype[name];
      prototype[name] = function () {
        if (live.delete(this)) objects--;
        return original.call(this);
      };
    }
  }

  return () => ({ objects, bytes: memories.reduce((sum, memory) => sum + highWaterMark(memory), 0) });
}
