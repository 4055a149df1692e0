/** The encodings that can be read and written, by their `TextDecoder` labels. */
export const ENCODINGS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "windows-1252": "Windows-1252",
  "windows-1250": "Windows-1250",
  "windows-1251": "Windows-1251",
  "windows-1253": "Windows-1253",
  "windows-1254": "Windows-1254",
  "windows-1255": "Windows-1255",
  "windows-1256": "Windows-1256",
  "windows-1257": "Windows-1257",
  macintosh: "Mac Roman",
} as const;

export type Encoding = keyof typeof ENCODINGS;
export type Bytes = Uint8Array<ArrayBuffer>;

const decoders = new Map<Encoding, TextDecoder>();
const codePages = new Map<Encoding, ReadonlyMap<string, number>>();

export function isUnicode(encoding: Encoding): boolean {
  return encoding.startsWith("utf-");
}

/** The bytes in one code unit. */
export function unitSize(encoding: Encoding): 1 | 2 {
  return encoding.startsWith("utf-16") ? 2 : 1;
}

export function decode(bytes: Uint8Array, encoding: Encoding): string {
  let decoder = decoders.get(encoding);
  if (!decoder) {
    decoder = new TextDecoder(encoding, { ignoreBOM: true });
    decoders.set(encoding, decoder);
  }
  // A code page has no state to flush, and unless it streams, Node 20 takes Windows-1252 for Latin-1.
  return decoder.decode(bytes, { stream: !isUnicode(encoding) });
}

/** One character for each code unit: ASCII reads right, and an index into the text gives a place in the bytes. */
export function decodeUnits(bytes: Uint8Array, encoding: Encoding): string {
  return decode(bytes, encoding === "utf-8" ? "windows-1252" : encoding);
}

/** The first character of `text` that the encoding cannot hold. */
export function firstUnencodable(text: string, encoding: Encoding): string | undefined {
  if (isUnicode(encoding)) return /\p{Surrogate}/u.exec(text)?.[0];
  const page = codePage(encoding);
  return [...text].find((character) => !page.has(character));
}

/** Throws rather than lose a character. */
export function encode(text: string, encoding: Encoding): Bytes {
  const lost = firstUnencodable(text, encoding);
  if (lost) throw new Error(`${ENCODINGS[encoding]} cannot hold “${lost}”.`);
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (!isUnicode(encoding)) return Uint8Array.from(text, (character) => codePage(encoding).get(character) as number);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let ix = 0; ix < text.length; ix++) view.setUint16(ix * 2, text.charCodeAt(ix), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}

function codePage(encoding: Encoding): ReadonlyMap<string, number> {
  const known = codePages.get(encoding);
  if (known) return known;
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const page = new Map([...decode(everyByte, encoding)].map((character, byte) => [character, byte]));
  page.delete("\ufffd");
  codePages.set(encoding, page);
  return page;
}
