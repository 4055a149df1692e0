import { ENCODINGS, type Encoding, unitSize } from "./encoding.js";
import { type Format, Refusal } from "./format.js";

const CHUNK = 1 << 20;
const SAVE_AS_CSV = "Save it as CSV from the spreadsheet, and open that.";

const OTHER_FILES: readonly (readonly [start: readonly number[], message: string])[] = [
  [[0x50, 0x4b, 3, 4], `It is a workbook (.xlsx, .ods) or a zip archive, not text. ${SAVE_AS_CSV}`],
  [[0xd0, 0xcf, 0x11, 0xe0], `It is an Excel workbook (.xls), not text. ${SAVE_AS_CSV}`],
  [[0x1f, 0x8b], "It is compressed with gzip. Unpack it first."],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "It is a PDF document, not a CSV file."],
  [[0xff, 0xfe, 0, 0], "It is encoded as UTF-32. Save it as UTF-8."],
  [[0, 0, 0xfe, 0xff], "It is encoded as UTF-32. Save it as UTF-8."],
];

const MARKS: readonly (readonly [start: readonly number[], encoding: Encoding])[] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

/** Finds the encoding, unless it is `chosen`, and adds to `notes` what had to be assumed. */
export function detectEncoding(
  bytes: Uint8Array,
  chosen: Encoding | undefined,
  notes: string[],
): Pick<Format, "encoding" | "bomLength"> {
  const startsWith = ([start]: readonly [readonly number[], unknown]): boolean =>
    start.every((byte, ix) => bytes[ix] === byte);
  const other = OTHER_FILES.find(startsWith);
  if (other) throw new Refusal(other[1]);
  const [mark, marked] = MARKS.find(startsWith) ?? [[], undefined];
  let encoding = chosen ?? marked ?? unmarkedUtf16(bytes.subarray(0, 4096));
  if (encoding && unitSize(encoding) === 2 && bytes.length % 2 === 1) {
    throw new Refusal(`It ends in the middle of a ${ENCODINGS[encoding]} character, so it may be cut short.`);
  }
  if ((encoding ?? "utf-8") === "utf-8" && !isUtf8(bytes)) {
    const { good, bad } = countUtf8(bytes);
    if (encoding || good > bad) {
      notes.push("Some bytes are not valid UTF-8. They show as \ufffd, and are saved as they were.");
    } else {
      encoding = "windows-1252";
      notes.push("The file is not UTF-8, so it is read as Windows-1252. Check that its letters look right.");
    }
  }
  encoding ??= "utf-8";
  return { encoding, bomLength: encoding === marked ? mark.length : 0 };
}

/** In UTF-16, every delimiter, digit and line end has a zero on one side. */
function unmarkedUtf16(head: Uint8Array): Encoding | undefined {
  const zeros = [0, 0];
  for (const [ix, byte] of head.entries()) if (byte === 0) zeros[ix % 2]++;
  const [even, odd] = zeros;
  if (even + odd < Math.max(2, head.length / 20)) return undefined;
  return odd > even * 4 ? "utf-16le" : even > odd * 4 ? "utf-16be" : undefined;
}

function* utf8Chunks(bytes: Uint8Array, fatal: boolean): Generator<string> {
  const decoder = new TextDecoder("utf-8", { fatal });
  for (let at = 0; at < bytes.length; at += CHUNK) {
    yield decoder.decode(bytes.subarray(at, at + CHUNK), { stream: at + CHUNK < bytes.length });
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    for (const _ of utf8Chunks(bytes, true));
    return true;
  } catch {
    return false;
  }
}

/** Counts the characters beyond ASCII that do and do not decode. */
function countUtf8(bytes: Uint8Array): { good: number; bad: number } {
  const counts = { good: 0, bad: 0 };
  for (const text of utf8Chunks(bytes, false)) {
    for (let ix = 0; ix < text.length; ix++) {
      const code = text.charCodeAt(ix);
      if (code === 0xfffd) counts.bad++;
      else if (code > 0x7f) counts.good++;
    }
  }
  return counts;
}
