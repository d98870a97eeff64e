import { expect, test } from "vitest";
import { RELEASE, SEND } from "@/prisma/demo/lifecycle";
import { changeList, NOTIFIED_ACCOUNTS, notifyAccounts } from "@/prisma/demo/lists";
import { PAYEES } from "@/prisma/demo/payees";
import { stage } from "@/prisma/demo/stage";
import { proposeChange } from "@/prisma/demo/terms";
import { playHeeding } from "../../released/support";
import { apiClient, type Json, ok, outcome, PAYEE } from "../../support/api";
import { useDatabase } from "../../support/database";

const world = useDatabase();
const api = apiClient(world);
const players = stage(world.cast);
const AT_CMB = { bankName: "招商银行", bankCode: "308584000013" };

async function verdict(check: string, changes: object): Promise<string> {
  const { checks } = ok(await api.post("maker", "/instructions/preview", api.input(changes)));
  return checks.flatMap((result: Json) => (result.check === check ? `${result.outcome} ${result.code}` : [])).join();
}

test("a code of another bank than the named one must be acknowledged", async () => {
  expect(await verdict("bankCode", {})).toBe("pass BANK_CODE_VALID,pass BANK_AS_NAMED");
  expect(await verdict("bankCode", { payee: { ...PAYEE, bankName: "示例银行" } })).toMatch("pass BANK_NOT_COMPARED");
  const checked = await api.play(await api.draft({ payee: { ...PAYEE, bankName: "招商银行" } }), ...SEND.slice(0, 2));
  expect((await api.act("signer", checked, "sign")).body.warnings).toMatchObject([
    { code: "BANK_NOT_AS_NAMED", message: expect.stringContaining("工商银行") },
  ]);
});

test("an approved or notified account at another bank is not approved", async () => {
  await changeList(players, { kind: "PAYEE", add: [PAYEES.lawFirm] });
  expect(await verdict("payeeBook", { payee: { ...PAYEES.lawFirm, bankName: "中行北京分行" } })).toBe(
    "pass PAYEE_IN_BOOK",
  );
  expect(await verdict("payeeBook", { payee: { ...PAYEES.lawFirm, ...AT_CMB } })).toBe("warning PAYEE_AT_OTHER_BANK");
  await notifyAccounts(players, "DEMO02");
  const redemption = { fundCode: "DEMO02", type: "REDEMPTION", payee: { ...NOTIFIED_ACCOUNTS.CLEARING, ...AT_CMB } };
  expect(await verdict("notifiedAccount", redemption)).toBe("warning ACCOUNT_AT_OTHER_BANK");
});

test("where the terms say so, a payee is unknown until the fund has paid that name and account at that bank", async () => {
  const fundCode = "DEMO02";
  expect(await verdict("payeeBook", { fundCode })).toBe("");
  const content = await proposeChange(players, "manager-admin", fundCode, "补充协议", (terms) => ({
    ...terms,
    lists: { ...terms.lists, warnUnknownPayee: true },
  }));
  const signed = await players.signed("custodian-admin", "terms.confirm", content, {});
  expect(
    outcome(await api.post("custodian-admin", `/funds/${fundCode}/terms/changes/${content.id}/confirm`, signed)),
  ).toBe("200");
  expect(await verdict("payeeBook", { fundCode, payee: PAYEES.lawFirm })).toBe("pass PAYEE_IN_BOOK");

  const released = await playHeeding(api, await api.draft({ fundCode }), ...SEND, ...RELEASE);
  expect(await verdict("payeeBook", { fundCode })).toBe("warning PAYEE_UNKNOWN");
  await api.play(released, ["clerk", "confirm", { bankReference: "FIRST1" }]);
  expect(await verdict("payeeBook", { fundCode })).toBe("pass PAYEE_PAID_BEFORE");
  for (const other of [AT_CMB, { account: "0200004509088100999" }, { name: "示例别家公司" }])
    expect(await verdict("payeeBook", { fundCode, payee: { ...PAYEE, ...other } })).toBe("warning PAYEE_UNKNOWN");

  await changeList(players, { kind: "WAIVER", fundCode, add: [{ name: "OPEN_PAYEE" }] });
  const payee = PAYEES.newspaper;
  expect(await verdict("payeeBook", { fundCode, payee })).toBe("");
  expect(await verdict("payeeBook", { fundCode, payee, type: "EXPENSE" })).toBe("warning PAYEE_UNKNOWN");
});
