import fc from "fast-check";
import { expect, test } from "vitest";
import { readMembers } from "./read-members";

async function read(text: string | Buffer, chunkSize = 1000) {
  const bytes = Buffer.from(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, index) =>
    bytes.subarray(index * chunkSize, (index + 1) * chunkSize),
  );
  const whole: Record<string, unknown> = {};
  for await (const piece of readMembers(chunks)) {
    if (piece.is === "item") (whole[piece.member] as unknown[]).push(piece.value);
    else whole[piece.member] = piece.is === "list" ? [] : piece.value;
  }
  return whole;
}

const SAMPLE = { about: { name: '托管 "甲": [{,\\' }, events: [{ a: [1, { b: null }] }, 2], files: [], seal: "x" };
const TEXT = JSON.stringify(SAMPLE, null, 2);

test("reads what JSON.parse reads, however it is spaced and wherever the chunks fall", async () => {
  const files = fc.record({ about: fc.jsonValue({ maxDepth: 4 }), events: fc.array(fc.jsonValue({ maxDepth: 4 })) });
  const property = fc.asyncProperty(
    files,
    fc.nat(3),
    fc.integer({ min: 1, max: 40 }),
    async (file, indent, chunkSize) => {
      const text = JSON.stringify(file, null, indent);
      expect(await read(text, chunkSize)).toEqual(JSON.parse(text));
    },
  );
  await fc.assert(property, { seed: 8259 });
});

test.each([
  ["a byte-order mark", `\ufeff${TEXT}`],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
])("reads a file saved with %s", async (_, saved) => {
  expect(await read(saved, 2)).toEqual(SAMPLE);
});

test("calls a file cut short, wherever it was cut", async () => {
  const bytes = Buffer.from(TEXT);
  for (let length = 1; length < bytes.length; length++) {
    await expect(read(bytes.subarray(0, length))).rejects.toMatchObject({ kind: "truncated" });
  }
});

test.each([
  ["", "notEvidence"],
  ["%PDF-1.7", "notEvidence"],
  ["[1]", "notEvidence"],
  ["{}", "notEvidence"],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47]), "notEvidence"],
  [Buffer.from([0x7b, 0x22, 0xcd, 0xd0, 0x22]), "notUnicode"],
  ['{"about": {"amount": "9.00", "amount": "1.00"}}', "repeatedMember"],
  ['{"events": [1,]}', "notJson"],
  ['{"events": [1] 2}', "notJson"],
  ['{"about": 1} {"about": 2}', "notJson"],
  [`{"about": ${"[".repeat(1000)}`, "notJson"],
])("refuses %j", async (text, kind) => {
  await expect(read(text)).rejects.toMatchObject({ kind });
});
