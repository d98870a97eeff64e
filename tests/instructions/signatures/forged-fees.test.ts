import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { run as verify } from "@/lib/cli/commands/verify";
import { auditor } from "../../audit/evidence/support";
import { apiClient, type Json, ok, PAYEE } from "../../support/api";
import { useDatabase } from "../../support/database";
import { failuresIn, feeDesk, FUND, NO_SIGNATURE } from "./support";

const world = useDatabase();
const api = apiClient(world);
const audit = auditor(api);
const desk = feeDesk(world, api);
const TYPE = "CUSTODY_FEE";

beforeAll(desk.accrue);

/** What the month's next instruction would truly rest on. */
async function trueSource(changes: object = {}, usernames = ["signer", "clerk"]): Promise<Json> {
  const fee = { ...(await desk.fee(TYPE)).content, ...changes };
  return { fee, confirmations: await Promise.all(usernames.map((username) => desk.confirmation(username, fee))) };
}

async function expectStopped(forged: Json, code: string) {
  const review = await api.act("clerk", forged, "review");
  expect(review.status).toBe(403);
  expect(failuresIn(review)).toContain(code);
  expect(await desk.alarmsOn(forged)).toEqual(["paymentUnsigned"]);
  await api.play(forged, ["clerk", "reject", { reason: "签名不符" }]);
}

test("true confirmations make one instruction, and no second once that is rejected", async () => {
  const source = await trueSource();
  const first = await api.play(await desk.append(source.fee, source), ["clerk", "review"]);
  await api.play(first, ["approver", "reject", { reason: "金额待核" }]);
  expect(await audit.verdict(await audit.ofFund(FUND))).toBe("verified");
  await expectStopped(await desk.append(source.fee, source), "FEE_CONFIRMATIONS_USED");
  expect(await audit.words(await audit.ofFund(FUND))).toContain(`already used for instruction ${first.number}`);
  expect(await desk.alarmsOn(first)).toEqual([]);
});

const spoil = (index: number, spoilt: (confirmation: Json) => Json) => async () => {
  const { fee, confirmations } = await trueSource();
  return { fee, confirmations: confirmations.with(index, spoilt(confirmations[index])) };
};
const unsigned = (one: Json) => ({ ...one, signed: { ...one.signed, signature: NO_SIGNATURE } });
const by =
  (...usernames: string[]) =>
  () =>
    trueSource({}, usernames);

async function byAStrangerInTheOldFormat() {
  const { format: _format, ...fee } = (await desk.fee(TYPE)).content;
  const signer = await desk.confirmation("signer", fee);
  const stranger = { ...unsigned(signer), side: "custodian", by: { id: randomUUID(), name: "托管经办" } };
  return { fee, confirmations: [signer, stranger] };
}

test.each<[string, string, () => Promise<Json>, object?]>([
  ["no source", "FEE_NOT_CONFIRMED", async () => undefined],
  ["no confirmations", "FEE_NOT_CONFIRMED", by()],
  ["the manager's alone", "FEE_NOT_CONFIRMED", by("signer", "all-steps")],
  ["the custodian's alone", "FEE_NOT_CONFIRMED", by("clerk", "approver")],
  ["a signer outside the notice", "SIGNATORY_UNAUTHORISED", by("unlisted", "clerk")],
  ["a maker for a signer", "SIGNATORY_UNAUTHORISED", by("maker", "clerk")],
  ["the manager's signature made up", "SIGNATURE_INVALID", spoil(0, unsigned)],
  ["the custodian's signature made up", "SIGNATURE_INVALID", spoil(1, unsigned)],
  ["a signature left out", "SIGNATURE_INVALID", spoil(1, (one) => ({ ...one, signed: undefined }))],
  ["a confirmer who does not exist", "SIGNATURE_INVALID", byAStrangerInTheOldFormat],
  ["other terms", "FEE_NOT_AS_CONFIRMED", () => trueSource({ authority: { termsId: randomUUID(), clause: "" } })],
  ["another fund's fee", "FEE_NOT_AS_CONFIRMED", () => trueSource({ fundCode: "DEMO03" })],
  ["another amount", "FEE_NOT_AS_CONFIRMED", trueSource, { amount: "9000000.00" }],
  ["another payee", "FEE_NOT_AS_CONFIRMED", trueSource, { payee: PAYEE }],
  ["another type", "FEE_NOT_AS_CONFIRMED", trueSource, { type: "OTHER", period: undefined }],
  ["another month", "FEE_NOT_AS_CONFIRMED", trueSource, { period: "2026-02" }],
])("one appended with %s is stopped at review, offline and at night", async (_name, code, sourceOf, changes) => {
  const forged = await desk.append((await desk.fee(TYPE)).content, await sourceOf(), changes);
  expect(await audit.verdict(await audit.ofInstruction(forged))).toBe("refused");
  await expectStopped(forged, code);
});

test("one appended as reviewed is stopped at release, and hufu verify exits 1", async () => {
  const received = await desk.append((await desk.fee(TYPE)).content, {});
  const signed = await desk.signedBy("clerk", "review", received.content, { version: received.version });
  const forged = await desk.appendEvent(received, "clerk", { action: "review", to: "REVIEWED", signed });
  expect(failuresIn(await api.act("approver", forged, "release"))).toEqual(["FEE_NOT_CONFIRMED"]);

  const file = path.join(world.runtime.settings.dataDir, "forged.json");
  writeFileSync(file, JSON.stringify(await audit.ofInstruction(forged)));
  const { key } = ok(await api.get(null, "/log-key"));
  const printed = vi.spyOn(console, "error").mockImplementation(() => undefined);
  expect(await verify([file, "--key", key, "--lang", "en"])).toBe(1);
  expect(printed).toHaveBeenCalledWith(expect.stringMatching(/NOT VERIFIED.*lacks both sides’ confirmations/));
  printed.mockRestore();
});
