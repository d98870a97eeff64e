import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { findUnsignedPayments } from "@/lib/server/instructions/lifecycle/unsigned-payments";
import { RELEASE } from "@/prisma/demo/lifecycle";
import { stage } from "@/prisma/demo/stage";
import { confirmSampleFee } from "@/prisma/demo/valuations";
import { auditor } from "../../audit/evidence/support";
import { FAULTS_BACKUP, keptFile } from "../../released/releases";
import { FAULTS, useReleased } from "../../released/support";
import { apiClient, ok } from "../../support/api";
import { failuresIn, feeDesk } from "./support";

/** As the first release exported it. */
const exportedThen = (name: string) =>
  gunzipSync(readFileSync(path.join(import.meta.dirname, "fixtures", `${name}.evidence.json.gz`)));

describe("the first release's demo", () => {
  const world = useReleased(keptFile("0022_compression", "demo.hufu"));
  const api = apiClient(world);
  const audit = auditor(api);

  test("pays the fee that was half confirmed, and proves both confirmations", async () => {
    const fee = { code: "DEMO04", month: "2026-02", type: "MANAGEMENT_FEE" } as const;
    const { instructionId } = await confirmSampleFee(stage(world.cast), "clerk", fee);
    const made = ok(await api.get("clerk", `/instructions/${instructionId}`));
    await api.play(made, ...RELEASE);
    expect(await audit.words(await audit.ofInstruction(made))).toMatch(/(Confirmed the fee \[signed[^]+){2}\nVERIFIED/);
  });

  test("verifies a fee's old evidence, and says whose confirmations it cannot prove", async () => {
    expect(await audit.words(exportedThen("fee-without-keys"))).toMatch(/NOT CHECKED[^]+Export it again[^]+\nVERIFIED/);
  });
});

describe("the first release's faults", () => {
  const world = useReleased(FAULTS_BACKUP);
  const api = apiClient(world);
  const audit = auditor(api);
  const desk = feeDesk(world, api);
  const { paid, waiting, reviewed } = FAULTS.ruleWithoutConfirmations;
  const confirmed = FAULTS.feeAboveTierOnOneSigner.instruction;

  test("a fee on too few signers verifies, with a note, whenever it was exported", async () => {
    for (const file of [exportedThen("confirmed-fee"), await audit.ofInstruction(confirmed)])
      expect(await audit.words(file)).toMatch(/(Confirmed the fee \[signed[^]+){2}asks for 2 signers[^]+\nVERIFIED/);
  });

  test("a forged fee's evidence does not verify, whenever it was exported", async () => {
    for (const file of [exportedThen("forged-fee"), await audit.ofInstruction(paid)])
      expect(await audit.verdict(file)).toBe("refused");
  });

  test("the forged fees in flight go no further", async () => {
    const review = await api.act("clerk", await desk.instruction(waiting.id), "review");
    const release = await api.act("approver", await desk.instruction(reviewed.id), "release");
    for (const refused of [review, release]) expect(failuresIn(refused)).toContain("FEE_NOT_CONFIRMED");
  });

  test("the nightly check finds each fault, and nothing else", async () => {
    const found = await Promise.all(Object.values(world.cast.funds).map((id) => findUnsignedPayments(world.db, id)));
    expect(found.flatMap((faults) => faults.map(({ kind, record }) => `${kind} ${record}`)).sort()).toEqual([
      `feeConfirmedByTooFew ${confirmed.number}`,
      `feeReleasedByConfirmer ${confirmed.number}`,
      ...[paid, waiting, reviewed].map(({ number }) => `paymentUnsigned ${number}`),
    ]);
  });
});
