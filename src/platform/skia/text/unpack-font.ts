import type { CanvasKit, Typeface } from "canvaskit-wasm";

/**
 * The fields, in 32-bit words, that lead from a Skia typeface to its font data: `SkTypeface_FreeType::fFaceRec`,
 * `FaceRec::fFace` and `FT_FaceRec::stream`. They hold for the exact CanvasKit that the package ships.
 */
const PATH_TO_STREAM = [10, 0, 26];
const SFNT_SIGNATURES = ["\0\x01\0\0", "OTTO", "true", "ttcf"];

function signatureOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 4));
}

/** The TTF or OTF file that FreeType holds for an open typeface. */
function openedFile(ck: CanvasKit, typeface: Typeface): Uint8Array | undefined {
  const { HEAPU8: heap, HEAPU32: words } = ck as unknown as { HEAPU8: Uint8Array; HEAPU32: Uint32Array };
  // The handle's field names are minified. Its first number is the object's address.
  const handle = Object.values(Reflect.get(typeface, Object.getOwnPropertyNames(typeface)[0]));
  const address = handle.find((value) => typeof value === "number") as number;
  const stream = PATH_TO_STREAM.reduce((object, field) => words[(object >>> 2) + field], address);
  const [base, size] = words.subarray(stream >>> 2);
  const file = heap.subarray(base, base + size);
  return SFNT_SIGNATURES.includes(signatureOf(file)) ? file.slice() : undefined;
}

/**
 * Turns WOFF and WOFF2, which HarfBuzz cannot read, into TTF or OTF, and returns other files as they are. CanvasKit's
 * FreeType has the decoders but no call for them, so its result is copied out of the wasm heap. A decoder of our own
 * would be a large download, and `registerFont` could not wait for it.
 */
export function unpackFont(ck: CanvasKit, source: ArrayBuffer | Uint8Array): Uint8Array {
  const bytes = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  if (!signatureOf(bytes).startsWith("wOF")) return bytes;
  const typeface = ck.Typeface.MakeTypefaceFromData(new Uint8Array(bytes).buffer);
  if (!typeface) throw new Error("it is a damaged WOFF or WOFF2 font");
  try {
    // Skia opens the face when it is first asked for a glyph.
    typeface.getGlyphIDs("a");
    const file = openedFile(ck, typeface);
    if (!file) throw new Error("CanvasKit did not unpack it; canvaskit.wasm must be from this version of gpui-canvas");
    return file;
  } finally {
    typeface.delete();
  }
}
