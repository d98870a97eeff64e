import { randomUUID } from "node:crypto";
import { beforeAll, expect, test } from "vitest";
import { fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { changeContentOf, changeDraftSchema } from "@/lib/domain/agreements/lists/change";
import { termsChangeOf } from "@/lib/domain/agreements/terms/change";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { write } from "@/lib/server/platform/write";
import { samplePlan } from "@/prisma/demo/settlement";
import { stage } from "@/prisma/demo/stage";
import { noticeDesk } from "../../agreements/notices/support";
import { cashDesk } from "../../cash/support";
import { letterDesk } from "../../instructions/exceptions/support";
import { type Answer, type Json, ok, outcome, PAYEE } from "../../support/api";
import { useDatabase } from "../../support/database";

const world = useDatabase();
const api = cashDesk(world);
const { signed } = stage(world.cast);
const installation = () => world.runtime.installationId;
let funds = 0;

/** Signs what the preview gives, and sends it. */
async function previewed(username: string, path: string, action: string, draft: object) {
  const preview = await api.post(username, `${path}/preview`, draft);
  return preview.status === 200
    ? api.post(username, path, await signed(username, action, preview.body.content, draft))
    : preview;
}

/** Every record whose id a caller may choose: how it is refused, and how it is made under an id. */
const KINDS: Record<string, [refused: string, make: (id: string) => Promise<Answer>]> = {
  instruction: ["409 ID_TAKEN", (id) => api.post("maker", "/instructions", api.input({ id, fundCode: "DEMO02" }))],
  booking: [
    "409 BOOKING_ID_TAKEN",
    (id) => previewed("clerk", "/funds/DEMO02/bookings", "booking.propose", api.bookingDraft({ id })),
  ],
  letter: ["409 LETTER_ID_TAKEN", (id) => letterDesk(world, api).send("approver", { id, fundCode: "DEMO03" })],
  // The payee book is in the manager's own log.
  list: [
    "409 LIST_CHANGE_ID_TAKEN",
    async (id) => {
      const draft = { id, kind: "PAYEE", add: [PAYEE] };
      const content = changeContentOf(changeDraftSchema.parse(draft), installation());
      return api.post("maker", "/list-changes", await signed("maker", "list.propose", content, draft));
    },
  ],
  dividend: [
    "409 PLAN_ID_TAKEN",
    (id) => {
      const plan = samplePlan({ fundCode: "DEMO02", baseDate: "2026-03-02", payDate: "2026-03-05" });
      return previewed("maker", "/dividends", "dividend.propose", { ...plan, id });
    },
  ],
  notice: [
    "422 NOTICE_ID_TAKEN",
    (id) => {
      const draft = noticeDesk(world).draft({
        id,
        statedEffectiveAt: "2026-03-04T09:00:00+08:00",
        fundCodes: ["DEMO02", "DEMO04"],
      });
      return previewed("manager-admin", "/notices", "notice.propose", draft);
    },
  ],
  terms: [
    "422 TERMS_CHANGE_ID_TAKEN",
    async (id) => {
      const draft = { id, baseVersion: 1, terms: PRESETS["boc-hybrid"], grounds: "补充协议" };
      const content = termsChangeOf(draft, installation(), "DEMO02");
      return api.post(
        "manager-admin",
        "/funds/DEMO02/terms/changes",
        await signed("manager-admin", "terms.propose", content, draft),
      );
    },
  ],
  fund: [
    "422 FUND_ID_TAKEN",
    async (id) => {
      const { manager: managerId, custodian: custodianId } = world.cast.organisations;
      const account = {
        currency: "CNY",
        name: "示例基金",
        number: `62220000${++funds}`,
        bankName: "示例银行",
        openingBalance: "1.00",
      };
      const draft: Json = {
        id,
        code: `NEW${funds}`,
        name: "示例基金",
        managerId,
        terms: PRESETS["boc-hybrid"],
        accounts: [account],
      };
      const content = fundProposalOf(draft, { installation: installation(), custodianId });
      return api.post("custodian-admin", "/funds", await signed("custodian-admin", "fund.propose", content, draft));
    },
  ],
};

/** An id in use by each kind of record. */
const taken: Record<string, string> = {};

beforeAll(async () => {
  for (const [kind, [, make]] of Object.entries(KINDS)) ok(await make((taken[kind] = randomUUID())));
  // While these wait, another is refused for that reason.
  const content = (await world.db.termsChange.findUniqueOrThrow({ where: { id: taken.terms } })).content;
  const withdrawal = await signed("manager-admin", "terms.withdraw", content, { reason: "另行提出" });
  ok(await api.post("manager-admin", `/funds/DEMO02/terms/changes/${taken.terms}/withdraw`, withdrawal));
  await noticeDesk(world).withdraw(ok(await api.get("manager-admin", `/notices/${taken.notice}`)).content);
  ok(await api.post("maker", `/dividends/${taken.dividend}/withdraw`, { reason: "另行提出" }));
  Object.assign(taken, { person: world.cast.accounts.signer.id, organisation: world.cast.organisations.auditor });
});

test.each(Object.keys(KINDS))("a new %s is refused the id of any record, in any log", async (kind) => {
  const [refused, make] = KINDS[kind]!;
  const entries = await world.db.logEntry.count();
  for (const [holder, id] of Object.entries(taken))
    expect([holder, outcome(await make(id))]).toEqual([holder, refused]);
  expect(await world.db.logEntry.count()).toBe(entries);
});

test("the database refuses it to a kind of record that has no guard of its own", async () => {
  const log = world.cast.funds.DEMO01;
  const entry = { log, kind: "desk.save", audience: "both", subjectId: taken.instruction!, body: {} } as const;
  await expect(write(null, [log], async (w) => w.record(entry))).rejects.toThrow("log subject taken");
});

test("of two records made at once under one id in two funds, one is refused", async () => {
  for (let round = 0; round < 5; round++) {
    const id = randomUUID();
    const answers = await Promise.all([KINDS.instruction![1](id), KINDS.letter![1](id)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  }
});

test("taking a key's id stops neither the report of its theft nor the instruction, and is reported", async () => {
  const key = await world.db.signingKey.findFirstOrThrow({ where: { personId: world.cast.accounts.checker.id } });
  const checked = await api.play(await api.draft({ id: key.id }), ["maker", "submit"], ["checker", "check"]);
  ok(await api.post("manager-admin", `/keys/${key.id}/report-stolen`, { reason: "电脑丢失" }));
  const lapsed = ok(await api.get("maker", `/instructions/${checked.id}`));
  expect(lapsed.status).toBe("PENDING_CHECK");
  expect((await api.play(lapsed, ["all-steps", "check"], ["signer", "sign"])).status).toBe("RECEIVED");

  expect(await checkIntegrity()).toEqual([]);
  expect(ok(await api.get("clerk", "/alarms")).items).toMatchObject([{ kind: "idShared", record: key.id }]);
});
