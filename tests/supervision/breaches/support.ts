import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { NO_SUPERVISION } from "@/lib/domain/agreements/limits/supervision-terms";
import { termsProposals } from "@/lib/server/agreements/terms/terms-proposals";
import { decideProposal } from "@/lib/server/platform/proposals/decide";
import { judgeDueDays } from "@/lib/server/supervision/runs/judge-due";
import { stage } from "@/prisma/demo/stage";
import { proposeChange } from "@/prisma/demo/terms";
import { withTheRest } from "@/tests/support/holdings";
import { letterDesk } from "../../instructions/exceptions/support";
import { type apiClient, type Json, ok } from "../../support/api";
import type { TestDatabase } from "../../support/database";

export const ONE_STOCK: Limit = {
  ...{ kind: "ratio", id: "one-stock", clause: "三（二）", cure: { kind: "trading-days", days: 10 } },
  ...{ of: [{ classes: ["stock"] }], measure: "value", per: "security", base: "net-assets", max: "0.1" },
};

export function breachDesk(world: TestDatabase, api: ReturnType<typeof apiClient>, fundCode: string) {
  async function agree(...limits: Limit[]) {
    const players = stage(world.cast);
    const content = await proposeChange(players, "manager-admin", fundCode, "补充协议", (terms) => ({
      ...terms,
      supervision: { ...NO_SUPERVISION, limits },
    }));
    const body = await players.signed("custodian-admin", "terms.confirm", content, {});
    const target = { code: fundCode, id: content.id };
    await decideProposal(termsProposals, await players.caller("custodian-admin"), target, "confirm", body);
  }

  /** Stocks by code, as per cent of net assets of a million. Each is 100 shares unless given with its quantity. */
  async function judge(date: string, held: Record<string, number | [number, number]>, username = "clerk") {
    const holdings = Object.entries(held).map(([code, given]) => {
      const [percent = 0, quantity = 100] = [given].flat();
      return {
        code,
        name: `股票${code}`,
        class: "stock",
        quantity: `${quantity}`,
        value: (percent * 10_000).toFixed(2),
      };
    });
    const totals = { totalAssets: "1000000.00", liabilities: "0", netAssets: "1000000.00" };
    ok(
      await api.post(username, "/holdings", {
        items: [{ fundCode, date, ...totals, holdings: withTheRest(holdings, totals.totalAssets) }],
      }),
    );
    if ((await judgeDueDays()).failed > 0) throw new Error("A day could not be judged");
  }

  const list = async (query = "", username = "clerk"): Promise<Json[]> =>
    ok(await api.get(username, `/breaches?fund=${fundCode}&${query}`)).items;
  const read = async ({ id }: Json, username = "clerk"): Promise<Json> =>
    ok(await api.get(username, `/breaches/${id}`));
  const named = (breaches: Json[]) => breaches.map(({ id, version }) => ({ id, version }));
  const decide = (breaches: Json[], cause: string) =>
    api.post("clerk", "/breaches/decide", { breaches: named(breaches), cause, reason: "已核对当日交易" });
  const close = (breaches: Json[]) =>
    api.post("approver", "/breaches/close", { breaches: named(breaches), reason: "已核实" });
  const draft = () => api.get("clerk", `/funds/${fundCode}/breach-letter`);
  const notify = async (changes: object = {}) =>
    letterDesk(world, api).send("approver", { ...ok(await draft()).letter, ...changes });
  return { agree, judge, list, read, decide, close, draft, notify };
}
