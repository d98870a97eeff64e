import { beforeAll, expect, test } from "vitest";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { checklistContentOf } from "@/lib/domain/supervision/checklists/checklist";
import { checkIntegrity } from "@/lib/server/audit/integrity/check-integrity";
import { getInbox } from "@/lib/server/work/inbox/get-inbox";
import { stage } from "@/prisma/demo/stage";
import { letterDesk } from "../instructions/exceptions/support";
import { apiClient, type Json, ok } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = apiClient(world);
const PERIOD_END = "2026-03-31";
const EXCEPTION = { finding: "exception", note: "有一只所持基金的基金经理上月受到处罚" };

const due = async (username = "clerk") => ok(await api.get(username, "/checklists/due")).items;
const signedOnes = async (username: string, query = "") => ok(await api.get(username, `/checklists?${query}`)).items;

async function tasks(username = "clerk") {
  const { items } = await getInbox((await stage(world.cast).caller(username)).actor);
  return items.filter(({ href }) => href.startsWith("/checklists"));
}

/** Everything is clear, but for what `first` says of the first item. */
function signing(fundCode: string, checklist: Json, { first = {}, ...changes }: Json = {}, username = "clerk") {
  const answers = checklist.items.map(({ id }: Json, index: number) => ({
    id,
    finding: "clear",
    ...(index === 0 && first),
  }));
  const content = checklistContentOf(world.runtime.installationId, fundCode, checklist);
  return stage(world.cast).signed(username, "checklist.sign", content, {
    fundCode,
    periodEnd: PERIOD_END,
    answers,
    ...changes,
  });
}

async function sign(...items: Promise<Json>[]): Promise<string[]> {
  const { results } = ok(await api.post("clerk", "/checklists/sign", { items: await Promise.all(items) }));
  return results.map(({ ok, code }: Json) => (ok ? "signed" : code));
}

let fof: Json;
let hybrid: Json;

beforeAll(async () => {
  const figures = { date: "2026-03-02", totalAssets: "100.00", liabilities: "0.00", netAssets: "100.00" };
  const table = (fundCode: string) => ({
    fundCode,
    ...figures,
    holdings: [{ code: "1002", class: "cash", value: "100.00" }],
  });
  ok(await api.post("clerk", "/holdings", { items: ["DEMO01", "DEMO04"].map(table) }));
  ok(await api.post("maker", "/holdings", { items: [table("DEMO02")] }));
});

test("limits can be tried without a fund", async () => {
  const holdings = [{ code: "F1", class: "fund", value: "16.00", fundType: "money" }];
  const day = { preset: "abc-fof", date: "2026-03-02", netAssets: "100.00", totalAssets: "100.00", holdings };
  const { results } = ok(await api.post("maker", "/limits/preview", day));
  expect(Object.fromEntries(results.map(({ id, outcome }: Json) => [id, outcome]))).toMatchObject({
    "abc-fof/4": "fail",
    "abc-fof/13": "pass",
    "abc-fof/15": "unknown",
    "abc-fof/17": "manual",
  });
});

test("a checklist falls due when its period has ended, for the funds whose holdings the custodian has", async () => {
  world.clock.set("2026-03-31T23:00:00+08:00");
  expect([await due(), await tasks()]).toEqual([[], []]);
  const early = { from: "2026-01-01", to: PERIOD_END, items: [{ id: "a", clause: "", text: "" }] };
  expect(await sign(signing("DEMO01", early))).toEqual(["CHECKLIST_NOT_ENDED"]);

  world.clock.set("2026-04-01T09:00:00+08:00");
  [fof, hybrid] = await due();
  expect(await due()).toMatchObject([
    { from: "2026-01-01", to: PERIOD_END, funds: [{ code: "DEMO01" }] },
    { funds: [{ code: "DEMO04" }] },
  ]);
  expect(await tasks()).toMatchObject([{ params: { date: PERIOD_END, count: 2 } }]);
  expect([await tasks("maker"), await due("other-clerk")]).toEqual([[], []]);
});

test("what was not shown, answered or signed is refused, and leaves the rest done", async () => {
  const reworded = { ...fof, items: fof.items.map((item: Json) => ({ ...item, text: "其他" })) };
  const altered = signing("DEMO01", fof).then((body) => ({
    ...body,
    answers: body.answers.with(0, { ...body.answers[0], ...EXCEPTION }),
  }));
  expect(
    await sign(
      signing("DEMO01", reworded),
      altered,
      signing("DEMO01", fof, {}, "approver"),
      signing("DEMO01", { ...fof, items: fof.items.slice(1) }),
      signing("DEMO01", fof, { periodEnd: "2026-02-28" }),
      signing("DEMO01", fof, { periodEnd: "2024-12-31" }),
      signing("DEMO01", fof, { version: 2, reason: "更正" }),
      signing("OTHER01", fof),
      signing("DEMO04", hybrid),
      signing("DEMO04", hybrid),
    ),
  ).toEqual([
    ...["BAD_SIGNATURE", "BAD_SIGNATURE", "BAD_SIGNATURE", "CHECKLIST_ITEM_UNANSWERED", "CHECKLIST_NOT_A_PERIOD"],
    ...["CHECKLIST_EMPTY", "CHECKLIST_VERSION", "NOT_FOUND", "signed", "CHECKLIST_SIGNED"],
  ]);
  const unexplained = await signing("DEMO01", fof, { first: { finding: "exception", note: " " } });
  expect((await api.post("clerk", "/checklists/sign", { items: [unexplained] })).body.fields).toMatchObject([
    { field: "items.0.answers.0.note", code: "CHECKLIST_NOTE_NEEDED" },
  ]);
  expect(await tasks()).toMatchObject([{ params: { count: 1 } }]);
});

test("an exception is logged for both sides, and is work until its letter is sent", async () => {
  expect(await sign(signing("DEMO01", fof, { first: EXCEPTION }))).toEqual(["signed"]);
  const [seen, ...others] = await signedOnes("maker", "with=exceptions");
  expect([seen.answers[0], seen.letter, others]).toMatchObject([EXCEPTION, null, []]);
  expect(await world.db.logEntry.findMany({ where: { subjectId: seen.id } })).toMatchObject([
    {
      kind: "checklist.sign",
      audience: "both",
      body: { signed: { digest: digestOf(seen.content), body: { answers: seen.answers } } },
    },
  ]);
  expect(await tasks()).toMatchObject([{ text: "checklists.inbox.exception", href: `/checklists/${seen.id}` }]);

  const { letterId } = await world.db.signedChecklist.findUniqueOrThrow({ where: { id: seen.id } });
  const { id, number } = ok(await letterDesk(world, api).send("clerk", { id: letterId }));
  expect(await signedOnes("maker", "fund=DEMO01")).toMatchObject([{ letter: { id, number } }]);
  expect(await tasks()).toEqual([]);
});

test("a correction needs a reason and keeps the earlier version, and its exception can be closed without a letter", async () => {
  const correction = { version: 2, first: EXCEPTION };
  expect(
    await sign(signing("DEMO04", hybrid, correction), signing("DEMO04", hybrid, { ...correction, reason: "漏记" })),
  ).toEqual(["INVALID", "signed"]);
  const versions = (await signedOnes("clerk", "fund=DEMO04")).toSorted((a: Json, b: Json) => a.version - b.version);
  expect(versions).toMatchObject([
    { exceptions: 0, latestId: versions[1].id },
    { exceptions: 1, latestId: versions[1].id, reason: "漏记" },
  ]);
  const keys = (await tasks()).map(({ key }) => key);
  expect(ok(await api.post("clerk", "/inbox/dismiss", { keys }))).toEqual({ dismissed: 1 });
  expect(await tasks()).toEqual([]);
});

test("strangers see none, and an auditor those that end within a grant", async () => {
  expect([await signedOnes("outsider"), await signedOnes("other-clerk")]).toEqual([[], []]);
  const seenUpTo = async (toDate: string) => {
    await world.db.auditGrant.updateMany({ data: { fromDate: null, toDate } });
    return (await signedOnes("auditor", "fund=DEMO01")).length;
  };
  expect([await seenUpTo(PERIOD_END), await seenUpTo("2026-03-30")]).toEqual([1, 0]);
});

test("a finding that is changed in the database no longer matches the log", async () => {
  const fund = [world.cast.funds.DEMO01];
  expect(await checkIntegrity(fund)).toEqual([]);
  await world.runtime.sql.transaction((session) =>
    session.exec(`SET LOCAL session_replication_role = replica;
      UPDATE "SignedChecklist" SET "answers" = jsonb_set("answers", '{0,finding}', '"clear"')`),
  );
  expect(await checkIntegrity(fund)).toMatchObject([{ kind: "checklistDiffers" }]);
});
