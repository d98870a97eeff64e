import { randomUUID } from "node:crypto";
import { fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { termsChangeOf } from "@/lib/domain/agreements/terms/change";
import { toIso } from "@/lib/domain/platform/time";
import { stage } from "@/prisma/demo/stage";
import { noticeDesk } from "@/tests/agreements/notices/support";
import { apiClient, type Json, ok } from "@/tests/support/api";
import type { TestDatabase } from "@/tests/support/database";

/** The API, with what is common to every kind of proposal. */
export function proposalClient(world: TestDatabase) {
  const api = apiClient(world);
  const { signed } = stage(world.cast);

  async function send(by: string, kind: string, path: string, content: Json, draft: object) {
    const body = await signed(by, `${kind}.propose`, content, draft);
    return { content, again: () => api.post(by, path, body), ...ok(await api.post(by, path, body)) };
  }

  async function notice(changes = {}, by = "manager-admin") {
    const draft = noticeDesk(world).draft(changes);
    return send(by, "notice", "/notices", ok(await api.post(by, "/notices/preview", draft)).content, draft);
  }

  async function terms(code: string, by = "manager-admin") {
    const { version, terms: now } = ok(await api.get(by, `/funds/${code}`)).terms;
    const changed = { ...now, letters: { ...now.letters, replyDays: now.letters.replyDays + 1 } };
    const draft = { id: randomUUID(), baseVersion: version, terms: changed, grounds: "补充协议" };
    const content = termsChangeOf(draft, world.runtime.installationId, code);
    return send(by, "terms", `/funds/${code}/terms/changes`, content, draft);
  }

  function fund(code: string, by = "custodian-admin", custodianId = world.cast.organisations.custodian) {
    const { manager: managerId } = world.cast.organisations;
    const account = { currency: "CNY" as const, name: code, number: `62000000${code.slice(-2)}`, bankName: "示例银行" };
    const accounts = [{ ...account, openingBalance: "1.00" }];
    const draft = { code, name: "示例新基金", managerId, terms: PRESETS["abc-fof"], accounts };
    const content = fundProposalOf(draft, { installation: world.runtime.installationId, custodianId });
    return send(by, "fund", "/funds", content, draft);
  }

  const pendingFor = async (username: string): Promise<Json[]> => ok(await api.get(username, "/proposals")).items;

  /** An item for POST /proposals/confirm, from one of GET /proposals. */
  async function item(by: string, { kind, id, code, confirmAs, content }: Json) {
    const call = { with: "管理员", at: toIso(world.clock.now()), recording: "REC-1" };
    return { kind, id, code, ...(await signed(by, confirmAs, content, kind === "notice" ? { call } : {})) };
  }

  /** Each one's status, or the code that refused it. */
  async function confirm(by: string, proposals: Json[]): Promise<string[]> {
    const items = await Promise.all(proposals.map((proposal) => item(by, proposal)));
    const { results } = ok(await api.post(by, "/proposals/confirm", { items }));
    return results.map(({ status, code }: Json) => code ?? status);
  }

  async function reportKeyOf(owner: string, by = owner) {
    const key = ok(await api.get(owner, "/me/keys")).items.find(({ status }: Json) => status === "active");
    return ok(await api.post(by, `/keys/${key.id}/report-stolen`, { reason: "电脑遗失" }));
  }

  const inboxOf = async (username: string): Promise<Json[]> => ok(await api.get(username, "/inbox")).items;

  return { ...api, signed, send, notice, terms, fund, pendingFor, item, confirm, reportKeyOf, inboxOf };
}
