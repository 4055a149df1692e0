import { expect, test } from "vitest";
import type { Edit } from "../../demos/apps/explorer/csv/sheet.js";
import { Client } from "../../demos/apps/explorer/work/client.js";
import { inThisThread } from "../../demos/apps/explorer/work/connect.js";
import type { Condition } from "../../demos/apps/explorer/work/filter.js";
import { Cancelled, Job, type Work } from "../../demos/apps/explorer/work/job.js";
import { Recent } from "../../demos/apps/explorer/work/recent.js";
import type { Sort } from "../../demos/apps/explorer/work/sort.js";
import { Random } from "../support/random.js";

/** Opens rows under a header, so that row `ix` is record `ix + 1`. The first column keeps every row from being empty. */
async function open(rows: readonly (readonly string[])[]): Promise<Client> {
  const quoted = (cell: string): string => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lines = [rows[0].map((_, ix) => `Name ${ix}`), ...rows].map((cells) => `k,${cells.map(quoted).join()}\r\n`);
  const client = new Client(inThisThread);
  await client.call("open", { file: new Blob(lines), choices: { delimiter: ",", titleRows: 0, hasHeader: true } });
  return client;
}

async function shown(
  client: Client,
  { search = "", conditions = [], sort }: { search?: string; conditions?: Condition[]; sort?: Sort },
): Promise<number[] | undefined> {
  const records = await client.call("query", { filter: { search, conditions }, sort });
  return records && Array.from(records, (record) => record - 1);
}

test("sorts text exactly as the collator does, and stably in both directions", async () => {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const pieces = "a A á a\u0301 s ss ß æ ae z - _ . 0 00 7 07 10 9 ٣ ж 日 😀 😺 \u200b".split(" ");
  for (let seed = 0; seed < 20; seed++) {
    const random = new Random(seed);
    const alphabet = pieces.filter(() => random.chance(0.6));
    const start = random.pick(["x", "x", " long start".repeat(25).trim()]);
    const text = (): string => start + Array.from({ length: random.int(0, 6) }, () => random.pick(alphabet)).join("");
    const cells = Array.from({ length: random.pick([1, 2, 40, 1500]) }, text);
    const client = await open(cells.map((cell) => [cell]));
    for (const sign of [1, -1]) {
      const expected = [...cells.keys()].sort((a, b) => sign * compare(cells[a], cells[b]));
      expect(await shown(client, { sort: { column: 1, descending: sign < 0 } }), `seed ${seed}`).toEqual(expected);
    }
  }
});

test("sorts numbers by value, then text, then empty cells, and follows an edit", async () => {
  const cells = ["10", "", "-2.5", "n/a", "9", "1,000.5", "10.0", "-", "0"];
  const client = await open(cells.map((cell) => [cell]));
  const sorted = async (descending: boolean): Promise<string | undefined> =>
    (await shown(client, { sort: { column: 1, descending } }))?.map((row) => cells[row]).join(" ");
  expect(await sorted(false)).toBe("-2.5 0 9 10 10.0 1,000.5 - n/a ");
  expect(await sorted(true)).toBe("1,000.5 10 10.0 9 0 -2.5 n/a - ");
  cells[1] = "5";
  await client.call("edit", [{ record: 2, column: 1, text: "5" }]);
  expect(await sorted(false)).toBe("-2.5 0 5 9 10 10.0 1,000.5 - n/a");
});

test("a search finds the rows that a look at every cell finds", async () => {
  const random = new Random(3);
  const pieces = ["a", "B", "é", "E\u0301", '"', ",", "\n", ".", "(", "\\", "*", "Ж", "😀", "-"];
  const text = (least: number, most: number): string =>
    Array.from({ length: random.int(least, most) }, () => random.pick(pieces)).join("");
  const rows = Array.from({ length: 3000 }, () => [text(0, 5), text(0, 5), text(0, 5)]);
  const client = await open(rows);
  const fold = (cell: string): string => cell.toLowerCase().normalize();
  for (let turn = 0; turn < 40; turn++) {
    const search = text(1, 4).replaceAll("\n", "a");
    const edit: Edit = {
      record: random.int(1, rows.length),
      column: random.int(1, 3),
      text: random.pick([search, ""]),
    };
    rows[edit.record - 1][edit.column - 1] = edit.text;
    await client.call("edit", [edit]);
    const expected = [...rows.keys()].filter((ix) => rows[ix].some((cell) => fold(cell).includes(fold(search))));
    expect(await shown(client, { search }), search).toEqual(expected);
  }
});

test("conditions compare whole cells, without regard to case", async () => {
  const client = await open([["Café"], ["CAFE\u0301 "], ["Cafés"], ["a.c"], ["abc"], [""]]);
  const rows = (test: Condition["test"], value: string): Promise<number[] | undefined> =>
    shown(client, { conditions: [{ column: 1, test, value }] });
  expect(await rows("is", "café")).toEqual([0, 1]);
  expect(await rows("contains", "café")).toEqual([0, 1, 2]);
  expect(await rows("is not", "a.c")).toEqual([0, 1, 2, 4, 5]);
  expect(await rows("is empty", "")).toEqual([5]);
});

test("counts distinct texts, however many", async () => {
  const client = await open(Array.from({ length: 5000 }, (_, ix) => [`item ${ix % 3000}`]));
  const summary = await client.call("summarize", { column: 1 });
  expect([summary?.distinct, summary?.commonest[0]]).toEqual([3000, { text: "item 0", count: 2 }]);
});

test("a newer query cancels the one before", async () => {
  const client = await open([["b"], ["a"]]);
  const sorts = [false, true].map((descending) => shown(client, { sort: { column: 1, descending } }));
  expect(await Promise.all(sorts)).toEqual([undefined, [0, 1]]);
});

test("a job goes on with the work that a cancelled one left", async () => {
  const recent = new Recent<string>(1);
  const first: Job = new Job(() => {
    first.cancelled = true;
  });
  let starts = 0;
  function* work(): Work<string> {
    starts++;
    while (!first.cancelled) yield 0.5;
    return "done";
  }
  await expect(first.run(recent.get("key", work))).rejects.toBeInstanceOf(Cancelled);
  expect([await new Job(() => {}).run(recent.get("key", work)), starts]).toEqual(["done", 1]);
  await new Job(() => {}).run(recent.get("other", work));
  await new Job(() => {}).run(recent.get("key", work));
  expect(starts).toBe(3);
});

test("a save has the edits that were made before it, and no later one", async () => {
  const client = await open([["a"]]);
  client.call("edit", [{ record: 1, column: 1, text: "before" }]);
  const saving = client.call("save", { shownOnly: false, asUtf8: false });
  client.call("edit", [{ record: 1, column: 1, text: "after" }]);
  expect(await (await saving)?.text()).toBe("k,Name 0\r\nk,before\r\n");
});
