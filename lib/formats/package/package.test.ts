import { buffer } from "node:stream/consumers";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { attachmentNamer, foldersOf } from "./names";
import { readZip, type Source } from "./read-zip";
import { writeZip } from "./write-zip";

const AT = new Date("2026-03-03T06:55:00Z");
const sourceOf = (bytes: Uint8Array): Source => ({
  size: bytes.length,
  read: async (from, to) => bytes.slice(from, to),
});
const contentsOf = async (zip: Uint8Array) =>
  Promise.all((await readZip(sourceOf(zip))).map(async ({ path, unpack }) => [path, String(await buffer(unpack()))]));

test("a folder is named by its number, stays inside the package, and is nobody else's", () => {
  const cases = [
    ["A", "HK-1", "HK-1"],
    ["A", "华(2026)/7", "华(2026)_7"],
    ["A", "../..", "_._._"],
    ["A", "con", "_con"],
    ["A", "Z/9", "A/Z_9"],
    ["A", "z_9", "A (2)/z_9"],
    ["B", "Z/9", "B/Z_9"],
    ["B", "a (2)", "B/a (2)"],
    ["B", "index.xlsx", "B/index.xlsx"],
  ] as const;
  expect(foldersOf(cases.map(([fundCode, number]) => ({ fundCode, number })))).toEqual(cases.map((one) => one[2]));
  const given = ["成交单.pdf", "成交单.PDF", "Receipt.pdf", "..\\x.pdf", `${"长".repeat(200)}.pdf`];
  expect(given.map(attachmentNamer())).toEqual([
    "成交单.pdf",
    "成交单 (2).PDF",
    "Receipt (2).pdf",
    "_._x.pdf",
    `${"长".repeat(56)}.pdf`,
  ]);
});

test("what is written another library reads, and the other way round", async () => {
  const files = { "甲/空": "", "甲/长.txt": "划款".repeat(100_000) };
  const members = Object.entries(files).map(([path, text]) => ({ path, bytes: [Buffer.from(text)] }));
  const written = await buffer(writeZip(members, AT));
  const unpacked = unzipSync(written);
  for (const zip of [written, zipSync(unpacked), zipSync(unpacked, { level: 0 })]) {
    expect(await contentsOf(zip)).toEqual(Object.entries(files));
  }
  await expect(contentsOf(written.subarray(0, -30))).rejects.toMatchObject({ kind: "truncated" });
  // A file that unpacks to more than it declares.
  written.writeUInt32LE(10, written.lastIndexOf("PK\x01\x02") + 24);
  await expect(contentsOf(written)).rejects.toMatchObject({ kind: "zipDamaged" });
});

test("an endless archive is made no further than it is read, and a failure breaks it off", async () => {
  let made = 0;
  function* endless() {
    for (;;) yield { path: String(++made), bytes: [Buffer.from("x")] };
  }
  const chunks = writeZip(endless(), AT);
  for (let read = 0; read < 4; read++) await chunks.next();
  await chunks.return(undefined);
  expect(made).toBeLessThanOrEqual(2);

  async function* failing() {
    yield Buffer.from("x");
    throw new Error("gone");
  }
  await expect(buffer(writeZip([{ path: "a", bytes: failing() }], AT))).rejects.toThrow("gone");
});
