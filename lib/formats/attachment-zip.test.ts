import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { fileNameOf, MAX_DROPPED_FILES } from "@/lib/domain/platform/dropped-files";
import { attempt } from "@/lib/domain/platform/refusal";
import { readAttachmentZip } from "./attachment-zip";

const text = (content: string) => new TextEncoder().encode(content);
const stored = (files: Record<string, Uint8Array>) => Buffer.from(zipSync(files, { level: 0 }));

/** Swaps bytes throughout, which gives a name in any encoding without the flag that says UTF-8. */
const withBytes = (zip: Buffer, from: string, to: Buffer) =>
  Buffer.from(
    zip.toString("latin1").replaceAll(from, () => to.toString("latin1")),
    "latin1",
  );

function read(zip: Uint8Array) {
  const result = attempt(() => readAttachmentZip(zip));
  return result.ok ? result.value.map(({ name }) => name) : result.refusal.code;
}

test("Windows' names are GBK, with backslashes between folders and inside characters", () => {
  const zip = stored({ "AAAAAA\\BB1.pdf": text("1"), "AAAAAA\\Thumbs.db": text("x") });
  const named = withBytes(
    withBytes(zip, "AAAAAA", Buffer.from("b3c9bdbbb5a5", "hex")),
    "BB1",
    Buffer.from("955c31", "hex"),
  );
  expect(read(named)).toEqual(["成交单/昞1.pdf"]);
});

test("macOS's names are UTF-8 without saying so, among its litter", () => {
  const paths = ["AAAAAA/", "AAAAAA/10.pdf", "./2.pdf", "AAAAAA/.DS_Store", "__MACOSX/AAAAAA/._10.pdf", "AAAAAA/9.zip"];
  const zip = stored(Object.fromEntries(paths.map((path) => [path, text(path.endsWith("/") ? "" : "x")])));
  expect(read(withBytes(zip, "AAAAAA", Buffer.from("单据")))).toEqual(["./2.pdf", "单据/9.zip", "单据/10.pdf"]);
});

test("a zip that is damaged, locked, empty or past a limit is refused whole", () => {
  const zip = stored({ "folder/": text(""), "a.pdf": text("content"), "b.pdf": text("another") });
  const changed = (offset: number, value: number) => {
    const copy = Buffer.from(zip);
    copy.writeUInt32LE(value, copy.lastIndexOf("PK\x01\x02") + offset);
    return copy;
  };
  const damaged = [
    zip.subarray(0, -30),
    text("not a zip"),
    withBytes(zip, "content", Buffer.from("c0ntent")),
    withBytes(zip, "b.pdf", Buffer.from("a.pdf")),
  ];
  expect(new Set(damaged.map(read))).toEqual(new Set(["ATTACHMENT_ZIP_DAMAGED"]));
  expect(read(changed(8, 1))).toBe("ZIP_ENCRYPTED");
  expect(read(changed(24, 2 ** 31))).toBe("ZIP_TOO_HEAVY");
  expect(read(stored({ ".DS_Store": text("x") }))).toBe("ATTACHMENT_ZIP_EMPTY");
  const many = Array.from({ length: MAX_DROPPED_FILES + 1 }, (_, index) => [`${index}.pdf`, text("x")]);
  expect(read(stored(Object.fromEntries(many)))).toBe("ZIP_TOO_HEAVY");
});

test("a member that unpacks to more than it declares is not passed on cut short", () => {
  const zip = Buffer.from(zipSync({ "a.pdf": new Uint8Array(1_000_000) }));
  zip.writeUInt32LE(100, zip.lastIndexOf("PK\x01\x02") + 24);
  expect(read(zip)).toBe("ATTACHMENT_ZIP_DAMAGED");
});

test("a member's name loses its folders and whatever cannot be seen", () => {
  expect(["../../a.pdf", "x/\u202efdp\u0000.exe", "x/\u200b"].map(fileNameOf)).toEqual(["a.pdf", "fdp.exe", "_"]);
});
