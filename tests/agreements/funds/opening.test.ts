import { expect, it } from "vitest";
import { type FundProposal, fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { BLANK_TERMS } from "@/lib/domain/agreements/terms/presets";
import { getChecklist } from "@/lib/server/work/dashboard/get-checklist";
import { noticeDesk } from "@/tests/agreements/notices/support";
import { apiClient, type Json, ok, outcome } from "@/tests/support/api";
import { useDatabase } from "@/tests/support/database";

const world = useDatabase();
const api = apiClient(world);
const desk = noticeDesk(world);

async function propose(code: string, managerId = world.cast.organisations.manager) {
  const account = {
    currency: "CNY",
    name: "示例基金",
    number: "1100600100000900",
    bankName: "示例银行",
    openingBalance: "0",
  } as const;
  const draft = { code, name: "示例基金", managerId, terms: BLANK_TERMS, accounts: [account] };
  const content = fundProposalOf(draft, {
    installation: world.runtime.installationId,
    custodianId: world.cast.organisations.custodian,
  });
  ok(await api.post("custodian-admin", "/funds", await desk.signed("custodian-admin", "fund.propose", content, draft)));
  return content;
}

const decide = async (by: string, content: FundProposal, way: string, body = {}) =>
  outcome(await api.post(by, `/funds/${content.code}/${way}`, await desk.signed(by, `fund.${way}`, content, body)));

it("keeps a proposal that came to nothing, and lets its code be proposed again", async () => {
  const misdirected = await propose("NEW01", world.cast.organisations.otherManager);
  expect(await decide("other-manager-admin", misdirected, "decline", { reason: "不是本公司的基金" })).toBe("200");
  expect(await decide("other-manager-admin", misdirected, "confirm")).toBe("409 FUND_ALREADY_DECIDED");
  expect(ok(await api.get("clerk", "/funds/NEW01"))).toMatchObject({
    status: "declined",
    closed: { reason: "不是本公司的基金" },
  });
  expect(await decide("custodian-admin2", await propose("NEW01"), "withdraw", { reason: "账号有误" })).toBe("200");
  const statuses = async (by: string) =>
    ok(await api.get(by, "/funds?q=NEW01")).items.map(({ status }: Json) => status);
  expect(await statuses("clerk")).toEqual(["declined", "declined"]);
  expect(await statuses("outsider")).toEqual(["declined"]);
});

it("names what a fund still lacks, and leads there only whoever can supply it", async () => {
  const missing = async (username: string) =>
    (await getChecklist(await desk.actor(username))).steps
      .filter(({ lacking }) => lacking?.includes("NEW02"))
      .map(({ key, href }) => [key, href]);
  expect((await getChecklist(await desk.actor("maker"))).steps.filter(({ done }) => !done)).toEqual([]);
  const content = await propose("NEW02");
  expect(await missing("manager-admin")).toEqual([["fundConfirmed", "/funds/NEW02"]]);
  await decide("manager-admin", content, "confirm");
  expect(await missing("maker")).toEqual([
    ["noticeSent", false],
    ["money", false],
  ]);
  const notice = await desk.propose({ fundCodes: ["NEW02"] });
  expect(await missing("approver")).toEqual([
    ["noticeConfirmed", "/notices"],
    ["money", false],
  ]);
  await desk.confirm(notice);
  expect(await missing("clerk")).toEqual([["money", "/cash/NEW02"]]);
  expect(await missing("outsider")).toEqual([]);
  expect(await missing("operator")).toEqual([]);
});

it("narrows a queue to one's desks, and leaves nothing in nobody's queue", async () => {
  const [, second] = [await api.sent(), await api.sent({ fundCode: "DEMO02" }), await api.sent({ fundCode: "DEMO03" })];
  const queue = async (username: string, query = "desk=mine") =>
    ok(await api.get(username, `/instructions?${query}`))
      .items.map(({ content }: Json) => content.fundCode)
      .sort()
      .join(" ");
  const input = (name: string, fundCodes: string[], ...members: string[]) => ({
    name,
    fundCodes,
    personIds: members.map((username) => world.cast.accounts[username]!.id),
  });
  const save = (...given: Parameters<typeof input>) => api.post("custodian-admin", "/desks", input(...given));
  const everything = "DEMO01 DEMO02 DEMO03";

  ok(await save("一组", ["DEMO01", "DEMO02"], "clerk", "approver"));
  expect(await queue("clerk2")).toBe(everything);
  const { id } = ok(await save("二组", ["DEMO02"], "clerk2"));
  expect(await queue("clerk")).toBe("DEMO01 DEMO03");
  expect(await queue("clerk2", "needs=me")).toBe("DEMO02 DEMO03");
  expect(await queue("clerk2", "needs=me&desk=all")).toBe(everything);
  expect(await queue("approver")).toBe(everything);

  await world.db.person.update({ where: { username: "clerk2" }, data: { disabledAt: world.clock.now() } });
  expect(await queue("clerk")).toBe(everything);
  await world.db.person.update({ where: { username: "clerk2" }, data: { disabledAt: null } });
  await api.play(second, ["clerk", "claim"]);
  expect(await queue("clerk")).toBe(everything);

  expect(outcome(await save("一组", []))).toBe("422 DESK_NAME_TAKEN");
  expect(outcome(await save("三组", ["NOSUCH"]))).toBe("422 DESK_FUND_UNKNOWN");
  expect(outcome(await save("三组", [], "other-clerk"))).toBe("422 DESK_PERSON_UNKNOWN");
  ok(await api.call("custodian-admin", "DELETE", `/desks/${id}`));
  expect(await queue("clerk2")).toBe(everything);
});
