import { expect, it } from "vitest";
import { type FundProposal, fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { BLANK_TERMS } from "@/lib/domain/agreements/terms/presets";
import { stage } from "@/prisma/demo/stage";
import { apiClient, outcome, PAYEE } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = apiClient(world);

async function propose(code: string, number: string, by = "custodian-admin") {
  const account = { name: "示例基金", number, bankName: "示例银行", openingBalance: "0" };
  const accounts = (["CNY", "USD"] as const).map((currency) => ({ ...account, currency }));
  const draft = { code, name: "示例基金", managerId: world.cast.organisations.manager, terms: BLANK_TERMS, accounts };
  const custodianId = world.cast.accounts[by]!.organisationId;
  const content = fundProposalOf(draft, { installation: world.runtime.installationId, custodianId });
  return {
    content,
    answer: await api.post(by, "/funds", await stage(world.cast).signed(by, "fund.propose", content, draft)),
  };
}

const confirm = async (content: FundProposal) =>
  api.post(
    "manager-admin",
    `/funds/${content.code}/confirm`,
    await stage(world.cast).signed("manager-admin", "fund.confirm", content, {}),
  );

it("a payment to the paying account's own number is refused, however it is typed", async () => {
  const account = (await api.account()).number.replace(/(\d{4})/g, "$1 ");
  const { body } = await api.act("maker", await api.draft({ payee: { ...PAYEE, account } }), "submit");
  expect(body).toMatchObject({ code: "PAYEE_IS_PAYER", fields: [{ field: "payee.account" }] });
});

it("a fund cannot be proposed on another's account number, which is not named", async () => {
  const { answer } = await propose("TWIN01", (await api.account()).number, "other-custodian-admin");
  expect(answer.body).toMatchObject({ code: "ACCOUNT_NUMBER_TAKEN", fields: [{ field: "accounts.0.number" }] });
  expect(JSON.stringify(answer.body)).not.toContain("DEMO01");
});

it("of two funds proposed on one number, one opens, with that number for both its currencies", async () => {
  const proposals = [await propose("TWIN02", "1100600100000555"), await propose("TWIN03", "1100 6001 0000 0555")];
  const answers = await Promise.all(proposals.map(({ content }) => confirm(content)));
  expect(answers.map(outcome).sort()).toEqual(["200", "422 ACCOUNT_NUMBER_TAKEN"]);
  expect(await world.db.account.count({ where: { number: "1100600100000555" } })).toBe(2);
});
