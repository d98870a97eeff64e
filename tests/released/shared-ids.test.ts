import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { placeSecrets } from "@/lib/server/installation/backup/kept-secrets";
import { restoreBackup } from "@/lib/server/installation/backup/restore-backup";
import { takeBackup } from "@/lib/server/installation/backup/take-backup";
import { RELEASE, SEND } from "@/prisma/demo/lifecycle";
import { stage } from "@/prisma/demo/stage";
import { noticeDesk } from "../agreements/notices/support";
import { auditor } from "../audit/evidence/support";
import { blankTarget } from "../installation/support";
import { apiClient, ok } from "../support/api";
import { FAULTS_BACKUP } from "./releases";
import { FAULTS, playHeeding, useReleased } from "./support";

const world = useReleased(FAULTS_BACKUP);
const api = apiClient(world);
const audit = auditor(api);
const { underTerms, underNotice, draftUnderNotice } = FAULTS.idOfTwoRecords;
const read = async ({ id }: { id: string }) => ok(await api.get("maker", `/instructions/${id}`));

test("an instruction whose id was taken for terms is paid, and the terms are confirmed", async () => {
  const paid = await playHeeding(api, await read(underTerms), ...RELEASE, [
    "clerk",
    "confirm",
    { bankReference: "HV17" },
  ]);
  expect(paid.status).toBe("EXECUTED");
  const { content } = await world.db.termsChange.findUniqueOrThrow({ where: { id: underTerms.id } });
  const confirmation = await stage(world.cast).signed("custodian-admin", "terms.confirm", content, {});
  ok(await api.post("custodian-admin", `/funds/DEMO05/terms/changes/${underTerms.id}/confirm`, confirmation));
});

test("a notice under a draft's id shows the custodian nothing of the draft", async () => {
  expect((await audit.ofFund("DEMO01", "clerk")).toString()).not.toContain(draftUnderNotice.number);
  await noticeDesk(world).decline(ok(await api.get("clerk", `/notices/${draftUnderNotice.id}`)).content);
  expect((await playHeeding(api, await read(draftUnderNotice), ...SEND)).status).toBe("RECEIVED");
});

test("the key that signed one can be reported stolen, which undoes its step", async () => {
  const key = await world.db.signingKey.findFirstOrThrow({ where: { personId: world.cast.accounts.checker.id } });
  ok(await api.post("manager-admin", `/keys/${key.id}/report-stolen`, { reason: "电脑丢失" }));
  expect((await read(underNotice)).status).toBe("PENDING_CHECK");
});

test.each(["auditor", "clerk"])("the evidence that %s is given verifies", async (asker) => {
  for (const instruction of [underTerms, draftUnderNotice]) {
    expect(await audit.verdict(await audit.ofInstruction(instruction, asker))).toBe("verified");
    expect(await audit.verdict(await audit.ofFund(instruction.fundCode, asker))).toBe("verified");
  }
});

test("a backup taken afterwards restores", async () => {
  const folder = await mkdtemp(path.join(tmpdir(), "hufu-backup-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const { sql, settings } = world.runtime;
  const file = path.join(folder, "later.hufu");
  await placeSecrets(await takeBackup(sql, settings.dataDir, file), settings.dataDir, folder);
  expect(await restoreBackup(file, await blankTarget())).toMatchObject({ mismatches: 0 });
});
