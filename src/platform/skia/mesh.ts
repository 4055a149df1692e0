import type { CanvasKit, VertexMode, Vertices } from "canvaskit-wasm";

/** Each method gives an address in wasm memory. */
interface VerticesBuilder {
  positions(): number;
  texCoords(): number;
  colors(): number;
  indices(): number;
  detach(): Vertices;
  delete(): void;
}

/** What CanvasKit has but does not declare. The package depends on one exact version for this. */
interface Internals {
  _VerticesBuilder: new (mode: VertexMode, vertices: number, indices: number, flags: number) => VerticesBuilder;
  HEAPU8: Uint8Array;
}

const HAS_TEXELS_AND_COLORS = 0b11;

/** As `MakeVertices`, which never deletes its builder and so leaks with every frame. */
export function makeMesh(
  ck: CanvasKit,
  positions: Float32Array,
  texels: Float32Array,
  colors: Uint32Array,
  indices: Uint16Array,
): Vertices {
  const internals = ck as unknown as Internals;
  const builder = new internals._VerticesBuilder(
    ck.VertexMode.Triangles,
    colors.length,
    indices.length,
    HAS_TEXELS_AND_COLORS,
  );
  const copy = (data: ArrayBufferView, address: number): void =>
    internals.HEAPU8.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), address);
  copy(positions, builder.positions());
  copy(texels, builder.texCoords());
  copy(colors, builder.colors());
  copy(indices, builder.indices());
  const mesh = builder.detach();
  builder.delete();
  return mesh;
}
