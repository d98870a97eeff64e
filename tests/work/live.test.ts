import { randomUUID } from "node:crypto";
import { expect, onTestFinished, test } from "vitest";
import { rowTest } from "@/lib/domain/instructions/list-row";
import { STATUSES } from "@/lib/domain/platform/instruction-statuses";
import { loadRows } from "@/lib/server/instructions/queries/load-rows";
import { searchInstructions } from "@/lib/server/instructions/queries/search-instructions";
import { raiseAlarm } from "@/lib/server/platform/alarms/raise-alarm";
import { plainReader } from "@/lib/server/platform/reader";
import { getTally } from "@/lib/server/work/inbox/get-inbox";
import { liveMark } from "@/lib/server/work/live/heads";
import { sweepWatchers } from "@/lib/server/work/live/hub";
import { openStream } from "@/lib/server/work/live/open-stream";
import { stage } from "@/prisma/demo/stage";
import { changeRoster } from "../identity/change-roster";
import { reach, WHY } from "../instructions/moves";
import { apiClient, type Json, ok } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const api = apiClient(world);
const actorOf = async (username: string) => (await stage(world.cast).caller(username)).actor;

async function follow(username: string) {
  const actor = await actorOf(username);
  const data = { id: randomUUID(), personId: actor.id, createdAt: new Date() };
  await world.db.session.create({ data: { ...data, expiresAt: new Date(Date.now() + 3_600_000) } });
  const reader = openStream(actor, data.id).getReader();
  onTestFinished(() => reader.cancel());

  const unread: { event: string; data?: Json }[] = [];

  /** The next event of one of these kinds. Rows and summaries come in either order, so the others are kept. */
  async function next(...kinds: string[]): Promise<{ event: string; data?: Json }> {
    const index = unread.findIndex(({ event }) => event === "ended" || kinds.includes(event));
    if (index >= 0) return unread.splice(index, 1)[0]!;
    const frame = Buffer.from((await reader.read()).value ?? []).toString();
    const [, event = "ended", data] = /^event: (\w+)\ndata: (.*)/.exec(frame) ?? [];
    unread.push({ event, data: data && JSON.parse(data) });
    return next(...kinds);
  }

  expect(await next("ready")).toEqual({ event: "ready", data: await liveMark(actor) });
  return {
    sessionId: data.id,
    next,
    summary: (await next("summary")).data,
    heard: async () => (await next("change", "beat")).event,
  };
}

test("a stream names the row to the manager, to the custodian only once it is sent, and to a stranger never", async () => {
  const signable = await reach(api, "PENDING_SIGN");
  const [checker, clerk, outsider] = [await follow("checker"), await follow("clerk"), await follow("outsider")];
  const { id } = await api.draft({ fundCode: "DEMO02" });
  expect((await checker.next("change")).data).toMatchObject({
    topics: ["instruction"],
    funds: ["DEMO02"],
    rows: [{ id, status: "DRAFT" }],
  });
  await sweepWatchers();
  expect([await clerk.heard(), await outsider.heard()]).toEqual(["beat", "beat"]);

  await api.play(signable, ["signer", "sign"]);
  expect((await clerk.next("change")).data.rows).toMatchObject([{ id: signable.id, status: "RECEIVED", makerIds: [] }]);
  expect((await clerk.next("summary")).data).toMatchObject({ count: clerk.summary.count + 1, atDesk: { RECEIVED: 1 } });
  await sweepWatchers();
  expect(await outsider.heard()).toBe("beat");
});

test("an idle stream is sent only beats, and then what time alone has changed", async () => {
  const { id } = await api.sent({ arriveBy: "15:00" });
  const clerk = await follow("clerk");
  for (const sweep of [1, 2]) await sweepWatchers().then(() => world.clock.advance(sweep));
  expect([
    (await clerk.next("summary", "change", "beat")).event,
    (await clerk.next("summary", "change", "beat")).event,
  ]).toEqual(["beat", "beat"]);

  world.clock.set("2026-03-03T15:01:00+08:00");
  await sweepWatchers();
  expect((await clerk.next("change")).data.rows).toMatchObject([{ id, leftUnpaid: true }]);
  expect((await clerk.next("summary")).data).toMatchObject({ urgent: true, cutOffs: [{ when: "past", count: 1 }, {}] });

  world.clock.set("2026-03-04T00:00:01+08:00");
  await sweepWatchers();
  expect((await clerk.next("change")).data.topics).toEqual(["everything"]);
  const mark = await liveMark(await actorOf("clerk"));
  await raiseAlarm({ tx: world.db, now: world.clock.now() }, { to: "everyone", kind: "failedAlone", record: "1" });
  expect((await clerk.next("change")).data.topics).toEqual(["everything"]);
  // So that a tab which was hidden meanwhile catches up.
  expect(await liveMark(await actorOf("clerk"))).toBeGreaterThan(mark);
  world.clock.set("2026-03-04T09:30:00+08:00");
});

test("a browser filters rows as the database does, and the tally counts what the lists hold", async () => {
  for (const status of STATUSES)
    await reach(api, status, { purpose: `Audit ${status}`, fundCode: status < "P" ? "DEMO01" : "DEMO02" });
  await api.play(await reach(api, "PAYING"), ["clerk", "fail", WHY]);
  await api.play(await reach(api, "EXECUTED"), ["clerk", "bounce", WHY]);
  for (const [username, fundCode] of Object.entries({ clerk: "DEMO02", clerk2: "DEMO01" })) {
    const desk = { name: fundCode, fundCodes: [fundCode], personIds: [world.cast.accounts[username]!.id] };
    ok(await api.post("custodian-admin", "/desks", desk));
  }
  const filters: Record<string, string>[] = [
    ...[{ needs: "me" }, { needs: "me", desk: "all" }, { desk: "mine", status: "active" }, { status: "unsent,PAYING" }],
    ...[{ q: "audit p" }, { q: "0200 0045" }, { payee: "证券" }, { fund: "DEMO02", type: "OTHER" }, { claimed: "me" }],
    ...[{ q: "成长精选" }, { q: "ａｕｄｉｔ-p" }, { q: "1,234.5" }, { q: "证券投资" }, { fund: "DEMO01,DEMO02" }],
    ...[{ claimed: "nobody" }, { overdue: "true" }, { late: "false" }, { from: "2026-03-04", to: "2026-03-04" }],
    ...[{ dueAt: "2026-03-03T07:00:00Z" }, { currency: "USD" }, { origin: "api" }],
  ] as never;
  for (const username of ["maker", "signer", "clerk", "clerk2", "approver"]) {
    const actor = await actorOf(username);
    const listed = async (filter: Record<string, string>) => (await searchInstructions(actor, filter)).page;
    const { rows, viewer } = await listed({});
    const all = await loadRows(
      await plainReader(actor),
      rows.map(({ id }) => id),
    );
    const idsOf = (some: { id: string }[]) => some.map(({ id }) => id).sort();
    for (const filter of filters) {
      expect(idsOf(all.filter(rowTest(filter, viewer))), `${username} ${JSON.stringify(filter)}`).toEqual(
        idsOf((await listed(filter)).rows),
      );
    }
    const { needsMe, needsMeEverywhere, atDesk } = await getTally(actor);
    expect([needsMe, needsMeEverywhere, Object.values(atDesk).reduce((a, b) => a + b)]).toEqual(
      await Promise.all(filters.slice(0, 3).map(async (filter) => (await listed(filter)).rows.length)),
    );
  }
});

test("a stream ends with its session or its person's roles, before any further row, and when the server stops", async () => {
  const [leaving, removed, staying] = [await follow("clerk"), await follow("clerk2"), await follow("approver")];
  await world.db.session.update({ where: { id: leaving.sessionId }, data: { endedAt: new Date() } });
  await changeRoster(world, "custodian", { personId: world.cast.accounts.clerk2!.id, access: "disable" });
  const { id } = await api.sent();
  const nextRow = async ({ next }: typeof staying): Promise<string> => {
    const { event, data } = await next("change");
    return event === "ended" ? event : (data.rows[0]?.id ?? nextRow({ next } as typeof staying));
  };
  expect([await nextRow(leaving), await nextRow(removed), await nextRow(staying)]).toEqual(["ended", "ended", id]);
  world.runtime.ready = false;
  onTestFinished(() => void (world.runtime.ready = true));
  expect((await staying.next()).event).toBe("ended");
});
