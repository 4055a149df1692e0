import { describe, expect, test } from "vitest";
import { RecordCursor } from "../../demos/apps/explorer/csv/cursor.js";
import { type Bytes, decode, type Encoding, encode } from "../../demos/apps/explorer/csv/encoding.js";
import type { Choices } from "../../demos/apps/explorer/csv/format.js";
import { readSheet } from "../../demos/apps/explorer/csv/read.js";
import { parseRecords } from "../../demos/apps/explorer/csv/records.js";
import { Sheet } from "../../demos/apps/explorer/csv/sheet.js";
import { parseDate, parseNumber } from "../../demos/apps/explorer/csv/values.js";
import { type WriteOptions, writeSheet } from "../../demos/apps/explorer/csv/write.js";
import { Random } from "../support/random.js";

const bytesOf = (text: string, encoding: BufferEncoding = "utf8"): Bytes => new Uint8Array(Buffer.from(text, encoding));
const utf16be = (text: string): Bytes => new Uint8Array(Buffer.from(text, "utf16le").swap16());

function open(content: string | Bytes, choices?: Choices): Sheet {
  return new Sheet(readSheet(typeof content === "string" ? bytesOf(content) : content, choices));
}

function tableOf(sheet: Sheet): string[][] {
  const { fields, rows } = sheet.data;
  return [fields.map(({ name }) => name), ...[...rows].map((record) => fields.map((_, ix) => sheet.cell(record, ix)))];
}

async function saved(sheet: Sheet, options?: WriteOptions): Promise<Buffer> {
  const writing = writeSheet(sheet, options);
  let step = writing.next();
  while (!step.done) step = writing.next();
  return Buffer.from(await step.value.arrayBuffer());
}

async function afterEdit(content: string, record: number, column: number, text: string): Promise<string> {
  const sheet = open(content);
  sheet.apply([{ record, column, text }]);
  return (await saved(sheet)).toString();
}

describe("reading", () => {
  const plain = "Shop,Item\nCafé,€ box\nMill,Tray\n";
  const table = [
    ["Shop", "Item"],
    ["Café", "€ box"],
    ["Mill", "Tray"],
  ];

  test.each<[name: string, content: string | Bytes, note?: RegExp]>([
    ["UTF-8", plain],
    ["a byte-order mark", `\ufeff${plain}`],
    ["UTF-16 with tabs", bytesOf(`\ufeff${plain.replaceAll(",", "\t")}`, "utf16le")],
    ["big-endian UTF-16", utf16be(`\ufeff${plain}`)],
    ["UTF-16 without a mark", bytesOf(plain, "utf16le")],
    ["Windows-1252", bytesOf(plain.replace("€", "\x80"), "latin1"), /read as Windows-1252/],
    ["semicolons", plain.replaceAll(",", ";")],
    ["a sep= line", `sep=;\r\n${plain.replaceAll(",", ";")}`],
    ["mixed line ends", 'Shop,Item\r\nCafé,"€ box"\r\nMill,Tray\n'],
    ["carriage returns", plain.replaceAll("\n", "\r")],
    ["no last line end", plain.trimEnd()],
    ["a title row", `Stock, by shop;\n\n${plain.replaceAll(",", ";")}`, /“Stock, by shop” is taken as a title/],
    ["empty rows", "\nShop,Item\n\nCafé,€ box\n,\n  \nMill,Tray\n,\n\n"],
    ["empty columns at the end", plain.replaceAll("\n", ",,\n")],
    ["spaces before quotes", '"Shop", "Item"\n"Café", "€ box"\n"Mill", "Tray"\n'],
  ])("reads %s, and saves it unchanged", async (_name, content, note) => {
    const sheet = open(content);
    expect(tableOf(sheet)).toEqual(table);
    expect(sheet.data.notes).toEqual(note ? [expect.stringMatching(note)] : []);
    expect(await saved(sheet)).toEqual(Buffer.from(content));
  });

  test.each<[content: string | Bytes, message: RegExp]>([
    ["", /empty/],
    ["\n,,\n", /empty/],
    ["PK\x03\x04rest", /workbook/],
    [Uint8Array.of(0x89, 0x50, 0, 0, 0, 0, 13, 10), /not a text file/],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0), /UTF-32/],
    [Uint8Array.of(0xff, 0xfe, 97, 0, 98), /cut short/],
    ['a,b\n"x\ny",z\nc,"open\nd,e\n', /line 4 has a quote that is never closed/],
    ['a,b\nc,d\n"Big" box,e\n', /line 3 has .* stray quote/],
  ])("refuses %j and names the cause", (content, message) => {
    expect(() => open(content)).toThrow(message);
  });

  test("reads decimal commas, and says so where the file leaves it open", () => {
    const clear = open("Item;Price\nTray;1.234,5\nPot;2,25\n").data;
    expect([clear.fields[1].kind, clear.fields[1].decimal, clear.notes]).toEqual(["number", ",", []]);
    const doubtful = "Item;Price\nTray;1.234\nPot;7\n";
    expect(open(doubtful).data.notes).toEqual(["“1.234” in Price is read with a decimal comma, as 1234."]);
    expect(open(doubtful, { decimal: "." }).data).toMatchObject({ fields: [{}, { decimal: "." }], notes: [] });
    expect(tableOf(open("Price\n1,5\n2,25\n3,75\n"))).toEqual([["Price"], ["1,5"], ["2,25"], ["3,75"]]);
  });

  test("says how it reads a date that could be either", () => {
    expect(open("Item,Day\nTray,01/02/2024\n").data.notes).toEqual(["“01/02/2024” in Day is read as 2 January 2024."]);
    expect(open("Item,Day\nTray,01/02/2024\nPot,13/02/2024\n").data.fields[1].dateOrder).toBe("day-first");
  });

  test("loses no row to a missing header, and no cell to a long row", () => {
    const bare = open("Tray,4\nPot,5\n");
    expect(tableOf(bare).map(String)).toEqual(["Column 1,Column 2", "Tray,4", "Pot,5"]);
    expect(bare.data.notes[0]).toMatch(/taken as data/);
    const uneven = open("a,b\nc,d\ne,f,g\nh,i\n");
    expect(tableOf(uneven).map(String)).toEqual(["a,b,Column 3", "c,d,", "e,f,g", "h,i,"]);
    expect(uneven.data.notes[0]).toMatch(/row on line 3 has more or fewer cells/);
  });

  test("notices a header of two rows, and a row of totals", () => {
    const sheet = open("Goods,,Money,\nItem,Shop,Net,Tax\nTray,Mill,４,1\nPot,Mill,5,1\nTotal,,9,2\n");
    expect(sheet.data.fields.map(({ name, kind }) => `${name} ${kind}`).slice(1, 3)).toEqual([
      "Shop text",
      "Net number",
    ]);
    expect(sheet.data.notes).toEqual([expect.stringMatching(/“Goods”.*title/), expect.stringMatching(/hold totals/)]);
  });

  test("cuts out the same cells as Papa Parse finds", () => {
    const pieces = ["", " ", "a", "é", '5" pot', '""', '""""', '"a""b"', '"a,;b"', '"one\r\ntwo"', '"pad" ', ' "x"'];
    for (let seed = 0; seed < 300; seed++) {
      const random = new Random(seed);
      const [delimiter, quotes] = [random.pick([",", ";", "\t", "; "]), random.chance(0.8)];
      const ends = random.pick([["\n", "\r\n", "\r\r\n"], ["\r"]]);
      const line = (): string => Array.from({ length: random.int(1, 4) }, () => random.pick(pieces)).join(delimiter);
      const text = `${Array.from({ length: 8 }, () => `${line()}${random.pick(ends)}`).join("")}a${delimiter}${line()}`;
      const dialect = { delimiter, quotes, newline: ends.length > 1 ? "\n" : "\r" } as const;
      const expected = parseRecords(text, dialect);
      const cursor = new RecordCursor(text, dialect);
      expect(
        expected.map(() => cursor.next().cells()),
        `seed ${seed}`,
      ).toEqual(expected);
    }
  });

  test("finds records that span its chunks", () => {
    const long = "é\n".repeat(400_000);
    const progress: number[] = [];
    const text = `a,b\n${"x,y\n".repeat(150_000)}"${long}",end\nlast,row`;
    const sheet = new Sheet(readSheet(bytesOf(text), {}, (share) => progress.push(share)));
    expect(sheet.data.rows.length).toBe(150_002);
    expect(sheet.cell(150_001, 0) === long).toBe(true);
    expect(sheet.original(150_002)).toEqual(["last", "row"]);
    expect([progress[0] < 0.5, progress.at(-1)]).toEqual([true, 1]);
  });

  test("understands numbers and dates as spreadsheets write them", () => {
    const points = ["$1,234.50", "(12.5)", "−3", "4.5%", "1e3", " .5 ", "7-", "1,23", "1.2.3", "12345678901234567"];
    expect(points.map((cell) => parseNumber(cell, "."))).toEqual([
      1234.5,
      -12.5,
      -3,
      4.5,
      1000,
      0.5,
      -7,
      NaN,
      NaN,
      NaN,
    ]);
    expect(["1.234,5 €", "1\u00a0234", "0.123"].map((cell) => parseNumber(cell, ","))).toEqual([1234.5, 1234, NaN]);
    for (const cell of ["2024-03-05", "3/5/24", "05.03.2024", "5-Mar-24", "March 5, 2024", "2024-03-05T02:00+02:00"]) {
      expect(parseDate(cell, "month-first"), cell).toBe(Date.UTC(2024, 2, 5));
    }
    expect(parseDate("2023-02-29", "day-first")).toBeNaN();
  });
});

describe("saving", () => {
  test("changes the bytes of the edited cells and no others", async () => {
    for (let seed = 0; seed < 80; seed++) {
      const random = new Random(seed);
      const encoding = random.pick<Encoding>(["utf-8", "utf-16le", "utf-16be", "windows-1252"]);
      const delimiter = random.pick([",", ";", "\t"]);
      const quoted = ['"x"', '""', '"é ""q"""', `"a${delimiter}b"`, '"one\r\ntwo"', '"pad" '];
      const cell = (): string => random.pick([...quoted, "007", "", " é€ ", '5" pot', "=A1"]);
      const rows = Array.from({ length: 6 }, () => ["key", cell(), cell()]);
      const ends = rows.map((_, ix) => random.pick(ix === 5 ? ["", "\n"] : ["\n", "\r\n", "\r\n\r\n"]));
      const start = `${encoding === "windows-1252" ? "" : "\ufeff"}Title\n${["é", "b", "c"].join(delimiter)}\n`;
      const file = (): Bytes =>
        encode(start + rows.map((row, ix) => row.join(delimiter) + ends[ix]).join(""), encoding);

      const sheet = open(file());
      for (const [row, record] of sheet.data.rows.entries()) {
        for (const column of [0, 1, 2].filter(() => random.chance(0.3))) {
          sheet.apply([{ record, column, text: "nëw" }]);
          rows[row][column] = rows[row][column].startsWith('"') ? '"nëw"' : "nëw";
        }
      }
      expect(sheet.data.rows.length, `seed ${seed}`).toBe(6);
      expect(await saved(sheet), `seed ${seed}`).toEqual(Buffer.from(file()));
    }
  });

  test("keeps bytes that are not valid beside an edit", async () => {
    const file = (last: string): Buffer =>
      Buffer.concat([bytesOf("é,ü\nö"), Uint8Array.of(0xff), bytesOf(`,${last}\n`)]);
    const sheet = open(new Uint8Array(file("old")));
    expect(sheet.data.notes[0]).toMatch(/not valid UTF-8/);
    sheet.apply([{ record: 1, column: 1, text: "new" }]);
    expect(await saved(sheet)).toEqual(file("new"));
  });

  test.each([
    ["=SUM(A1)", "'=SUM(A1)"],
    ["+A1", "'+A1"],
    ["-1+2", "'-1+2"],
    ["@name", "'@name"],
    [" =A1", "' =A1"],
    ["x;=A1", '"x;=A1"'],
    ["-12.5", "-12.5"],
    ['a,"b"\nc', '"a,""b""\nc"'],
  ])("writes typed %j as %j", async (typed, written) => {
    expect(await afterEdit("a,b\n=old,x\n", 1, 1, typed)).toBe(`a,b\n=old,${written}\n`);
  });

  test("keeps a declared delimiter beyond ASCII whole", async () => {
    expect(await afterEdit('sep=§\na§b\n"c"§d\n', 2, 0, "e")).toBe('sep=§\na§b\n"e"§d\n');
  });

  test("adds the cells that a short row lacks", async () => {
    expect(await afterEdit("a,b,c\r\nd,e,f\r\nx\r\n", 2, 2, "z")).toBe("a,b,c\r\nd,e,f\r\nx,,z\r\n");
  });

  test("never drops a character that the encoding lacks", async () => {
    const sheet = open(bytesOf("a,b\n\x80é,x\n", "latin1"));
    sheet.apply([{ record: 1, column: 1, text: "Ł" }]);
    await expect(saved(sheet)).rejects.toThrow("Windows-1252 cannot hold “Ł”");
    expect(decode(await saved(sheet, { asUtf8: true }), "utf-8")).toBe("\ufeffa,b\n€é,Ł\n");
  });

  test("writes chosen rows under the title and the header", async () => {
    const sheet = open('Title\r\na,b\r\n"c",d\r\ne,f\r\ng,h');
    expect((await saved(sheet, { rows: Uint32Array.of(4, 2) })).toString()).toBe('Title\r\na,b\r\ng,h\r\n"c",d\r\n');
  });
});
