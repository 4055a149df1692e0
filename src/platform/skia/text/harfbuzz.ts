import { NO_ALTERNATES, NO_LIGATURES, TABULAR_NUMS } from "./features.js";

/** The asset that holds the shaper. */
export const HARFBUZZ_WASM = "harfbuzz.wasm";
/** Text is shaped at this size and scaled, since unhinted metrics are linear. */
export const EM = 1 << 16;
/** The 32-bit words in each entry of HarfBuzz's two result arrays. */
const STRIDE = 5;
const PAGE_BYTES = 65_536;
const LEFT_TO_RIGHT = 4;
const RIGHT_TO_LEFT = 5;
const WRITABLE = 2;

type Call = (...values: number[]) => number;
type CallName =
  | "__wasm_call_ctors"
  | "malloc"
  | "free"
  | "hb_shape"
  | "hb_ot_layout_get_glyph_class"
  | `hb_blob_${"create" | "destroy" | "get_data" | "get_length"}`
  | `hb_face_${"create" | "reference_table"}`
  | `hb_font_${"create" | "set_scale" | "set_variations" | "get_nominal_glyph"}`
  | `hb_buffer_${"create" | "clear_contents" | "add_utf16" | "set_direction" | "set_script"}`
  | `hb_buffer_${"guess_segment_properties" | "get_length" | "get_glyph_infos" | "get_glyph_positions"}`;
type Exports = Record<CallName, Call> & { readonly memory: WebAssembly.Memory };

/** An OpenType tag as a number. */
export function tag(name: string): number {
  return (name.charCodeAt(0) << 24) | (name.charCodeAt(1) << 16) | (name.charCodeAt(2) << 8) | name.charCodeAt(3);
}

/**
 * An instance of HarfBuzz's wasm, called directly so that shaping allocates nothing. Faces and fonts are addresses in
 * its memory, which belongs to one text system and is released whole.
 */
export class HarfBuzz {
  private wasm: Exports;
  private words = new Int32Array(0);
  private units = new Uint16Array(0);
  private readonly buffer: number;
  /** Room for one call's arguments or result. */
  private readonly scratch: number;
  private readonly featureLists: Array<{ readonly address: number; readonly count: number }> = [];
  private text = "";
  private textAddress = 0;
  private textCapacity = 0;
  private infos = 0;
  private positions = 0;

  private constructor(wasm: Exports) {
    this.wasm = wasm;
    wasm.__wasm_call_ctors();
    this.buffer = wasm.hb_buffer_create();
    this.scratch = this.allocate(8);
  }

  static async create(module: WebAssembly.Module): Promise<HarfBuzz> {
    const abort = (): never => {
      throw new Error("The text shaper stopped on an internal error.");
    };
    const grow = (bytes: number): boolean => {
      const { memory } = wasm;
      const size = memory.buffer.byteLength;
      try {
        return memory.grow(Math.ceil(Math.max((bytes >>> 0) - size, size / 4) / PAGE_BYTES)) > 0;
      } catch {
        return false;
      }
    };
    const env = {
      emscripten_resize_heap: grow,
      _abort_js: abort,
      _setitimer_js: abort,
      _emscripten_runtime_keepalive_clear: abort,
    };
    const instance = await WebAssembly.instantiate(module, { env, wasi_snapshot_preview1: { proc_exit: abort } });
    const wasm = instance.exports as Exports;
    return new HarfBuzz(wasm);
  }

  /** Takes a copy of a TTF or OTF file. */
  addFace(sfnt: Uint8Array): number {
    const { wasm } = this;
    const address = this.allocate(sfnt.length);
    new Uint8Array(wasm.memory.buffer).set(sfnt, address);
    return wasm.hb_face_create(wasm.hb_blob_create(address, sfnt.length, WRITABLE, 0, 0), 0);
  }

  /** A face at one weight, if it is variable. */
  addFont(face: number, weight: number): number {
    const { wasm, scratch } = this;
    const font = wasm.hb_font_create(face);
    wasm.hb_font_set_scale(font, EM, EM);
    const variation = new DataView(wasm.memory.buffer, scratch);
    variation.setInt32(0, tag("wght"), true);
    variation.setFloat32(4, weight, true);
    wasm.hb_font_set_variations(font, scratch, 1);
    return font;
  }

  /** A copy of one of a face's tables, which is empty if it has none. */
  table(face: number, name: string): Uint8Array {
    const { wasm } = this;
    const blob = wasm.hb_face_reference_table(face, tag(name));
    const address = wasm.hb_blob_get_data(blob, 0);
    const table = new Uint8Array(wasm.memory.buffer, address, wasm.hb_blob_get_length(blob)).slice();
    wasm.hb_blob_destroy(blob);
    return table;
  }

  /** The glyph that the character map gives, or 0. */
  nominalGlyph(font: number, code: number): number {
    if (!this.wasm.hb_font_get_nominal_glyph(font, code, this.scratch)) return 0;
    this.refreshViews();
    return this.words[this.scratch >> 2];
  }

  /** Whether the font classes a glyph as a ligature or a mark, which its rules may skip over. */
  isSkippable(face: number, glyph: number): boolean {
    return this.wasm.hb_ot_layout_get_glyph_class(face, glyph) > 1;
  }

  /**
   * Shapes a stretch of `text`, with the rest as context, and returns the number of glyphs. They can be read, from left
   * to right, until the next call. A `script` of 0 is guessed from the text.
   */
  shape(
    font: number,
    text: string,
    start: number,
    end: number,
    rtl: boolean,
    script: number,
    features: number,
  ): number {
    const { wasm, buffer } = this;
    const list = this.featureLists[features] ?? this.addFeatureList(features);
    if (text !== this.text) this.upload(text);
    wasm.hb_buffer_clear_contents(buffer);
    wasm.hb_buffer_add_utf16(buffer, this.textAddress, text.length, start, end - start);
    wasm.hb_buffer_set_direction(buffer, rtl ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    if (script === 0) wasm.hb_buffer_guess_segment_properties(buffer);
    else wasm.hb_buffer_set_script(buffer, script);
    wasm.hb_shape(font, buffer, list.address, list.count);
    this.infos = wasm.hb_buffer_get_glyph_infos(buffer, 0) >> 2;
    this.positions = wasm.hb_buffer_get_glyph_positions(buffer, 0) >> 2;
    this.refreshViews();
    return wasm.hb_buffer_get_length(buffer);
  }

  glyph(index: number): number {
    return this.words[this.infos + index * STRIDE];
  }

  /** The offset in the text of the glyph's cluster. */
  cluster(index: number): number {
    return this.words[this.infos + index * STRIDE + 2];
  }

  advance(index: number): number {
    return this.words[this.positions + index * STRIDE];
  }

  offsetX(index: number): number {
    return this.words[this.positions + index * STRIDE + 2];
  }

  /** Upwards. */
  offsetY(index: number): number {
    return this.words[this.positions + index * STRIDE + 3];
  }

  /** Lets go of the wasm memory, even if shaped text that refers to this object lives on. */
  dispose(): void {
    const fail = (): never => {
      throw new Error("The text system was used after its app quit.");
    };
    this.wasm = new Proxy({} as Exports, { get: fail });
    this.words = new Int32Array(0);
    this.units = new Uint16Array(0);
  }

  private allocate(bytes: number): number {
    const address = this.wasm.malloc(bytes);
    if (address === 0) throw new RangeError("The text shaper is out of memory.");
    this.refreshViews();
    return address;
  }

  /** Growing the memory empties the views of it. */
  private refreshViews(): void {
    if (this.words.length > 0) return;
    this.words = new Int32Array(this.wasm.memory.buffer);
    this.units = new Uint16Array(this.wasm.memory.buffer);
  }

  private upload(text: string): void {
    if (text.length > this.textCapacity) {
      const address = this.allocate(text.length * 4);
      this.wasm.free(this.textAddress);
      this.textAddress = address;
      this.textCapacity = text.length * 2;
    }
    this.refreshViews();
    const { units } = this;
    const base = this.textAddress >> 1;
    for (let index = 0; index < text.length; index++) units[base + index] = text.charCodeAt(index);
    this.text = text;
  }

  private addFeatureList(features: number): { address: number; count: number } {
    const settings: Array<readonly [string, number]> = [];
    if (features & TABULAR_NUMS) settings.push(["tnum", 1]);
    if (features & (NO_LIGATURES | NO_ALTERNATES)) settings.push(["calt", 0]);
    if (features & NO_LIGATURES) settings.push(["liga", 0], ["clig", 0]);
    const list = { address: this.allocate(settings.length * 16 + 4), count: settings.length };
    this.words.set(
      settings.flatMap(([name, value]) => [tag(name), value, 0, -1]),
      list.address >> 2,
    );
    this.featureLists[features] = list;
    return list;
  }
}
