import { createHash } from "node:crypto";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { read, utils } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import { beforeAll, expect, test, vi } from "vitest";
import { run as verify } from "@/lib/cli/commands/verify";
import { verifyFile } from "@/lib/formats/package/verify-file";
import { parseVerifierKey } from "@/lib/formats/signed-note";
import { RELEASE } from "@/prisma/demo/lifecycle";
import { paperDesk } from "../instructions/paper/support";
import { apiClient, type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { readPdf } from "../support/read-pdf";
import { auditor } from "./evidence/support";

const world = useDatabase();
const api = apiClient(world);
const TICKET = "序号,金额\n1,100.00\n";
type Files = Record<string, Uint8Array>;
let zip: Buffer, files: Files, key: string;

const packageOf = async (username: string, query: string) =>
  unzipSync(ok(await api.get(username, `/exports/${query}`)));
const sheet = (packed: Files, name: string): Json[] => utils.sheet_to_json(read(packed["index.xlsx"]).Sheets[name]!);

/** Each fault with its path, or else what the package was found to be. */
async function verdict(packed: Files, kept: string[] = []) {
  const bytes = zipSync(packed, { level: 0 });
  const source = { size: bytes.length, read: async (from: number, to: number) => bytes.subarray(from, to) };
  const said = [];
  for await (const found of verifyFile(source, { keys: [parseVerifierKey(key)!], kept })) {
    if (found.is === "fault") said.push(`${found.fault.kind} ${found.path}`.trim());
    if (found.is === "package") said.push(found.isComplete ? "complete" : "incomplete");
  }
  return said.join();
}

beforeAll(async () => {
  const { name, sha256 } = ok(
    await api.post("maker", "/files?filename=成交单.csv&kind=attachment", Buffer.from(TICKET)),
  );
  const paid = await api.sent({ number: "华/7", attachments: [{ name, sha256 }] });
  await api.play(paid, ...RELEASE, ["clerk", "confirm", { bankReference: "HV1" }]);
  await api.sent({ number: "N-1", fundCode: "DEMO02" });
  await paperDesk(world, api).entered({ number: "N-1", fundCode: "DEMO04", payDate: "2026-03-20" });
  await api.draft({ number: "UNSENT" });
  key = ok(await api.get(null, "/log-key")).key;
  zip = ok(await api.get("clerk", "/exports/package"));
  files = unzipSync(zip);
});

test("a package holds what its list does, and its index says what each file is", async () => {
  const folder = (name: string, ...more: string[]) =>
    ["evidence.json", "instruction.pdf", ...more].map((file) => `${name}/${file}`);
  const held = [
    ...folder("华_7", "receipt.pdf", "成交单.csv"),
    ...folder("DEMO02/N-1"),
    ...folder("DEMO04/N-1", "fax.png"),
  ];
  expect(Object.keys(files).sort()).toEqual([...held, "index.xlsx", "manifest.txt", "verify.html"].sort());
  expect(Buffer.from(files["华_7/成交单.csv"]!).toString()).toBe(TICKET);
  expect(JSON.stringify(await readPdf(files["华_7/receipt.pdf"]!.slice()))).toContain("HV1");
  expect(Object.fromEntries(sheet(files, "Files").map((row) => [row.Path, row["SHA-256"]]))).toEqual(
    Object.fromEntries(held.map((name) => [name, createHash("sha256").update(files[name]!).digest("hex")])),
  );
  const rows = sheet(files, "Instructions");
  expect(rows).toHaveLength(3);
  expect(rows).toContainEqual(expect.objectContaining({ Folder: "华_7", Number: "华/7", Files: 4 }));
  const page = ok(await api.get(null, "/verifier"));
  expect(page.equals(files["verify.html"])).toBe(true);
  expect(Object.values(files).some((file) => Buffer.from(file).includes(key))).toBe(false);
});

test("any change to a package is found, and named", async () => {
  const without = (name: string) => Object.fromEntries(Object.entries(files).filter(([other]) => other !== name));
  const edited = (name: string, from: string, to: string) => ({
    ...files,
    [name]: Buffer.from(Buffer.from(files[name]!).toString().replace(from, to)),
  });
  const repacked = Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`底稿/${name}`, bytes]));
  expect(await verdict({ ...repacked, "底稿/Thumbs.db": new Uint8Array(1) })).toBe("complete");
  expect(await verdict(edited("华_7/成交单.csv", "100", "900"))).toBe("differsFromManifest 华_7/成交单.csv");
  expect(await verdict(edited("华_7/evidence.json", "HV1", "HV2"))).toBe("bodyChanged 华_7/evidence.json");
  expect(await verdict(without("华_7/receipt.pdf"))).toBe("missingFromPackage 华_7/receipt.pdf");
  expect(await verdict({ ...files, "华_7/b.pdf": new Uint8Array(1) })).toBe("notInManifest 华_7/b.pdf");
  expect(await verdict(edited("manifest.txt", "receipt", "receipts"))).toBe("manifestUnsigned");
  expect(await verdict(without("manifest.txt"))).toBe("manifestMissing");
  expect(await verdict(files, [await auditor(api).checkpoint("DEMO02")])).toBe("complete");
  expect(await verdict(files, [await auditor(api).checkpoint("DEMO05")])).toBe("keptOtherLog");
});

test("the command takes a package", async () => {
  const [out] = [vi.spyOn(console, "log").mockReturnValue(), vi.spyOn(console, "error").mockReturnValue()];
  const file = path.join(world.runtime.settings.dataDir, "package.zip");
  await writeFile(file, zip);
  expect(await verify([file, "--key", key, "--lang", "en"])).toBe(0);
  expect(out).toHaveBeenLastCalledWith(expect.stringMatching(/^PACKAGE VERIFIED: its 11 files/));
  await writeFile(file, zip.subarray(0, zip.length / 2));
  expect(await verify([file, "--key", key])).toBe(1);
  vi.restoreAllMocks();
});

test("a payment goes through while a package waits for its reader", async () => {
  const reader = (await api.fetchAs("auditor", "GET", "/exports/package?fund=DEMO01")).body!.getReader();
  while (!Buffer.from((await reader.read()).value!).includes("evidence.json"));
  expect(await api.play(await api.sent(), ...RELEASE)).toMatchObject({ status: "PAYING" });
  await reader.cancel();
});

test("what is left out is listed, with why", async () => {
  const refused = await packageOf("unlisted", "package?fund=DEMO02");
  expect(sheet(refused, "Left out")).toMatchObject([{ Holds: "Evidence", Reason: expect.stringContaining("notice") }]);
  expect(await verdict(refused)).toBe("incomplete");
  expect(sheet(await packageOf("auditor", "audit/sample/package?seed=1&size=1"), "Instructions")).toHaveLength(1);

  await world.db.auditGrant.updateMany({ data: { fromDate: "2026-03-04" } });
  const cut = await packageOf("auditor", "package?fund=DEMO01&from=2026-03-01");
  expect(sheet(cut, "Instructions")).toEqual([]);
  expect(sheet(cut, "Filters (INCOMPLETE)").map(({ Says }) => Says)).toContain("2026-03-01 to 2026-03-03: DEMO01");
  expect(await verdict(cut)).toBe("incomplete");
  const reversed = await api.get("auditor", "/exports/package?from=2026-03-05&to=2026-03-04");
  expect(outcome(reversed)).toBe("422 EVIDENCE_PERIOD_REVERSED");
});
