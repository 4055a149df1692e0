const MAX_BYTES = 5 * 1024 * 1024;

/** The contents of a theme file. */
type ThemeSource = string | ArrayBuffer | ArrayBufferView;

/** The text of a theme file, without its byte-order mark. */
export function decodeThemeFile(source: ThemeSource): string {
  if (typeof source === "string") {
    // The first check spares a huge string from being encoded only to be measured.
    checkSize(source.length);
    checkSize(new TextEncoder().encode(source).length);
    if (/^\uFFFD\uFFFD|^.?\0/s.test(source)) {
      throw new SyntaxError(
        "The theme file is UTF-16, but was read as UTF-8. Pass its bytes to parseThemes() instead.",
      );
    }
    return source.replace(/^\uFEFF+/, "");
  }
  if (typeof source?.byteLength !== "number") {
    throw new TypeError("parseThemes(): expected a file's text or bytes. For a File, pass await file.arrayBuffer().");
  }
  checkSize(source.byteLength);
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, "");
  } catch (cause) {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(lenient, lenient.indexOf("\uFFFD"));
    throw new SyntaxError(`Theme file, line ${line}: not valid ${encoding.toUpperCase()}. Save it as UTF-8.`, {
      cause,
    });
  }
}

/** The line, counted from 1, that holds a character. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new RangeError("The theme file is too large: the limit is 5 MB.");
}

/** JSON starts with an ASCII character, so without a byte-order mark the zero bytes tell the encoding. */
function detectEncoding([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new SyntaxError("The theme file is UTF-32, or not text. Save it as UTF-8.");
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
