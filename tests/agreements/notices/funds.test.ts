import { expect, it } from "vitest";
import { type FundProposal, fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { fundProposals } from "@/lib/server/agreements/funds/fund-proposals";
import { getFund } from "@/lib/server/agreements/funds/get-fund";
import { listFunds } from "@/lib/server/agreements/funds/list-funds";
import { propose as proposeAny } from "@/lib/server/platform/proposals/propose";
import { useDatabase } from "@/tests/support/database";
import { decideProposal } from "@/lib/server/platform/proposals/decide";
import { noticeDesk } from "./support";

const world = useDatabase();
const desk = noticeDesk(world);
const account = (currency: Currency, openingBalance: string) => ({
  currency,
  name: "示例全球基金",
  number: "1100 6001 0000 0900",
  bankName: "示例银行",
  openingBalance,
});

const ownAccount = (ending: string) => ({ accounts: [{ ...account("CNY", "0"), number: `11006001000009${ending}` }] });

async function propose(code: string, changes = {}, by = "custodian-admin") {
  const draft = {
    code,
    name: "示例全球基金",
    managerId: world.cast.organisations.manager,
    terms: PRESETS["cmb-qdii"],
    accounts: [account("CNY", "1,000.5"), account("USD", "0")],
    ...changes,
  };
  const content = fundProposalOf(draft, {
    installation: world.runtime.installationId,
    custodianId: world.cast.accounts[by]!.organisationId,
  });
  await proposeAny(fundProposals, await desk.caller(by), await desk.signed(by, "fund.propose", content, draft));
  return content;
}

const confirm = async (content: FundProposal, by = "manager-admin") =>
  decideProposal(
    fundProposals,
    await desk.caller(by),
    { code: content.code },
    "confirm",
    await desk.signed(by, "fund.confirm", content, {}),
  );

it("opens once, when the manager signs what the custodian proposed", async () => {
  const content = await propose("NEW01");
  expect(await getFund(await desk.actor("manager-admin"), "NEW01")).toMatchObject({
    status: "proposed",
    accounts: [],
    proposal: content,
  });
  await expect(confirm({ ...content, terms: PRESETS["abc-fof"] })).rejects.toMatchObject({ code: "BAD_SIGNATURE" });
  await expect(confirm(content, "custodian-admin2")).rejects.toMatchObject({ code: "ROLE_REQUIRED" });
  await expect(confirm(content, "other-manager-admin")).rejects.toMatchObject({ code: "NOT_FOUND" });

  const race = await Promise.allSettled([confirm(content), confirm(content, "manager-admin2")]);
  expect(race.map((outcome) => (outcome.status === "rejected" ? outcome.reason.code : "won")).sort()).toEqual([
    "FUND_ALREADY_DECIDED",
    "won",
  ]);
  const fund = await getFund(await desk.actor("clerk"), "NEW01");
  expect(fund).toMatchObject({ status: "open", terms: { version: 1, terms: PRESETS["cmb-qdii"] } });
  const accounts = await world.db.account.findMany({
    where: { fundId: fund.id },
    include: { entries: true },
    orderBy: { currency: "asc" },
  });
  expect(accounts).toMatchObject(
    [100050n, 0n].map((amount) => ({
      number: "1100600100000900",
      balance: amount,
      entries: [{ kind: "OPENING", amount }],
    })),
  );
});

it("refuses a code in use, a manager that is none, and a proposer who is no admin", async () => {
  await expect(propose("OTHER01")).rejects.toMatchObject({ code: "FUND_CODE_TAKEN" });
  await expect(propose("NEW02", { managerId: world.cast.organisations.auditor })).rejects.toMatchObject({
    code: "MANAGER_UNKNOWN",
  });
  await expect(propose("NEW02", {}, "approver")).rejects.toMatchObject({ code: "ROLE_REQUIRED" });
});

it("wants the original of a first notice where the terms say so", async () => {
  await confirm(await propose("NEW03", ownAccount("03")));
  const notice = await desk.propose({ fundCodes: ["NEW03"] });
  await expect(desk.confirm(notice)).rejects.toMatchObject({ code: "NOTICE_ORIGINAL_REQUIRED" });
  await expect(desk.confirm(notice, { originalReceived: true })).resolves.toMatchObject({ status: "confirmed" });
});

it("keeps one notice to one custodian", async () => {
  await confirm(await propose("NEW04", ownAccount("04"), "other-custodian-admin"));
  await expect(desk.propose({ fundCodes: ["DEMO01", "NEW04"] })).rejects.toMatchObject({
    code: "NOTICE_ONE_CUSTODIAN",
  });
});

it("lists only one's own funds, and takes a search as plain text", async () => {
  const codes = async (username: string, q?: string) =>
    (await listFunds(await desk.actor(username), { q })).items.map((fund) => fund.code);
  expect(await codes("outsider")).toEqual(["OTHER01"]);
  expect(await codes("operator")).toEqual([]);
  expect(await codes("maker", "demo03")).toEqual(["DEMO03"]);
  expect(await codes("maker", "%")).toEqual([]);
});
