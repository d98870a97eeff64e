import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { findFile } from "@/lib/server/platform/files/find-file";
import { type FileOwner, linkFiles } from "@/lib/server/platform/files/link-files";
import { storeFile } from "@/lib/server/platform/files/store-file";
import { write } from "@/lib/server/platform/write";
import { stage } from "@/prisma/demo/stage";
import { useDatabase } from "@/tests/support/database";

const t = useDatabase();
const { caller } = stage(t.cast);
const ASKERS = ["checker", "clerk", "auditor", "outsider", "other-clerk", "operator"];

async function upload(username: string) {
  const bytes = new TextEncoder().encode(randomUUID());
  return (await storeFile(await caller(username), { filename: "成交单.txt", bytes })).sha256;
}

const link = async (username: string, sha256: string, owner: FileOwner) =>
  write(await caller(username), [], (w) => linkFiles(w, [sha256, sha256], owner, "attachments"));

async function whoSees(sha256: string) {
  const seeing = [];
  for (const username of ASKERS) {
    try {
      await findFile((await caller(username)).actor, sha256);
      seeing.push(username);
    } catch (error) {
      if (!isRefusal(error) || error.code !== "NOT_FOUND") throw error;
    }
  }
  return seeing;
}

async function insertDraft() {
  const at = t.clock.now();
  const { manager: managerId, custodian: custodianId } = t.cast.organisations;
  const id = randomUUID();
  const payment = {
    type: "OTHER",
    currency: "CNY",
    amount: 100n,
    payeeName: "示例",
    payeeAccount: "1234",
    purpose: "示例",
  };
  const state = { status: "DRAFT", version: 1, payDate: "2026-03-03", late: false, progress: {} };
  const times = { deadline: at, dueAt: at, createdAt: at, updatedAt: at };
  const identity = { id, number: id, channel: "electronic", origin: "screen", content: {}, digest: "" };
  await t.db.instruction.create({
    data: { ...identity, fundId: t.cast.funds.DEMO01, managerId, custodianId, ...payment, ...state, ...times },
  });
  return id;
}

test("an upload is its uploader's alone", async () => {
  expect(await whoSees(await upload("checker"))).toEqual(["checker"]);
  expect(await whoSees(await upload("maker"))).toEqual([]);
  expect(await whoSees("0".repeat(64))).toEqual([]);
  expect(await whoSees("not a hash\0")).toEqual([]);
});

test("the custodian sees an attachment only once its instruction is sent", async () => {
  const [sha256, id] = [await upload("maker"), await insertDraft()];
  await link("maker", sha256, { kind: "instruction", id });
  expect(await whoSees(sha256)).toEqual(["checker", "auditor"]);
  await t.db.instruction.update({ where: { id }, data: { status: "RECEIVED", receivedAt: t.clock.now() } });
  expect(await whoSees(sha256)).toEqual(["checker", "clerk", "auditor"]);
});

test("a fund's papers reach both parties and its auditors", async () => {
  const sha256 = await upload("clerk");
  await link("clerk", sha256, { kind: "fund", id: t.cast.funds.DEMO02 });
  expect(await whoSees(sha256)).toEqual(["checker", "clerk", "auditor"]);
});

test("a notice's seal reaches those who may read the notice", async () => {
  const { reservedSeals } = (await t.db.notice.findFirstOrThrow()).content as unknown as NoticeContent;
  const { sha256 } = reservedSeals[0]!;
  expect(await whoSees(sha256)).toEqual(["checker", "clerk", "auditor"]);
  await expect(findFile((await caller("unlisted")).actor, sha256)).rejects.toMatchObject({ code: "NOT_FOUND" });
  const draft = { kind: "instruction", id: await insertDraft() } as const;
  await expect(link("unlisted", sha256, draft)).rejects.toMatchObject({ code: "INVALID" });
});

test("knowing a hash does not let another organisation attach the file", async () => {
  const sha256 = await upload("maker");
  const refused = { code: "INVALID", details: { fields: [{ field: "attachments", code: "NOT_A_FILE" }] } };
  const theirs = { kind: "fund", id: t.cast.funds.OTHER01 } as const;
  await expect(link("outsider", sha256, theirs)).rejects.toMatchObject(refused);
  await expect(link("outsider", "0".repeat(64), theirs)).rejects.toMatchObject(refused);
  expect(await whoSees(sha256)).toEqual([]);
});

test("a file that a record already holds can be kept on it by the other side, but not moved to another", async () => {
  const sha256 = await upload("maker");
  const owner = { kind: "fund", id: t.cast.funds.DEMO03 } as const;
  await link("maker", sha256, owner);
  await link("clerk", sha256, owner);
  await expect(link("clerk", sha256, { kind: "fund", id: t.cast.funds.DEMO04 })).rejects.toMatchObject({
    code: "INVALID",
  });
});
