import { PARTIES } from "@/lib/domain/platform/actor";
import { inGroups, mayConfirm, type ProposalGroup } from "@/lib/domain/platform/proposal";
import { proposalMessage } from "@/lib/i18n/keys";
import { listProposalsAt, refsOf } from "@/lib/server/platform/proposals/list-pending";
import { registered } from "@/lib/server/platform/registry";
import { isNews, type Item, rowsFor, type Source, whoever } from "@/lib/server/work/items/source";

const titleOfMany = ({ title }: ProposalGroup, count: number): string => `${title} ×${count}`;

/** An audit firm's admins propose its single sign-on. */
const PROPOSING = [...PARTIES, "auditor"] as const;

export const proposals: Source = {
  for: PROPOSING,
  async read({ tx, actor, people }) {
    const pending = await listProposalsAt(tx, actor.organisationId);
    const colleagues = pending.length > 0 ? await people() : [];
    return inGroups(pending).map((alike) => {
      const [{ kind, id, group, at, becomes = "", stoppedBy, standingFor, ...one }] = alike;
      const many = alike.length > 1 && group;
      const what = many ? `${many.key}:${at.slice(0, 10)}` : id;
      return {
        // A key is what gets delivered, so those of a release stay.
        key: `${kind === "list" ? "list-change" : kind}:${what}${stoppedBy ? ":stopped" : ""}`,
        group: "confirm",
        to: whoever(colleagues, (person) =>
          stoppedBy ? standingFor(person).actions.length > 0 : mayConfirm(standingFor(person)),
        ),
        text: stoppedBy ? "proposals.inbox.stopped" : proposalMessage(one.variant ?? kind, "awaits"),
        params: { title: many ? titleOfMany(many, alike.length) : one.title, becomes, name: stoppedBy ?? "" },
        href: many ? `/proposals?group=${many.key}` : one.href,
        dueAt: alike.flatMap(({ dueAt }) => dueAt ?? []).sort()[0],
      };
    });
  },
};

const DECLINED_KEY = `'declined:' || latest."id"`;

// One that concerns several funds is written in each of their logs. A group that is declined is told of by its latest.
const DECLINED = `
  SELECT * FROM (
    SELECT DISTINCT ON ("alike") *, count(*) OVER (PARTITION BY "alike") AS "count" FROM (
      SELECT DISTINCT ON (e."subjectId") e."subjectId" AS "id", split_part(e."kind", '.', 1) AS "kind", p."id" AS "proposerId",
        coalesce(e."body" ->> 'reason', '') AS "reason", e."body" #>> '{actor,name}' AS "name", e."at",
        concat(coalesce(e."body" ->> 'group', e."subjectId"), e."actorId", (e."at" AT TIME ZONE 'Asia/Shanghai')::date, e."body" ->> 'reason') AS "alike"
      FROM "LogEntry" e JOIN "LogEntry" o ON o."subjectId" = e."subjectId" AND o."logId" = e."logId"
        AND o."kind" IN (split_part(e."kind", '.', 1) || '.propose', 'booking.offer')
      JOIN "Person" p ON p."id" = o."actorId" AND p."organisationId" = $1::uuid
      WHERE e."logId" = ANY (ARRAY(SELECT $1::uuid UNION SELECT "id" FROM "Fund" WHERE $1::uuid IN ("managerId", "custodianId")))
        AND e."kind" LIKE '%.decline'
      ORDER BY e."subjectId"
    ) declined ORDER BY "alike", "at" DESC, "id"
  ) latest WHERE ${isNews(DECLINED_KEY, 'latest."at"')} ORDER BY latest."id"`;

/** Whoever proposed something is told that it was declined, and why. */
export const declinedProposals: Source = {
  for: PROPOSING,
  async read(asking) {
    type Row = Record<"id" | "kind" | "proposerId" | "reason" | "name", string> & { count: number };
    const items: Item[] = [];
    for (const { id, kind: kindName, proposerId, reason, name, count } of await rowsFor<Row>(asking, DECLINED)) {
      const kind = registered("proposalKinds").find(({ rules }) => rules.name === kindName);
      const found = kind ? (await kind.read(asking.tx, { id })).map((row) => ({ kind, row })) : [];
      for (const { group, href, ...one } of await refsOf(asking.tx, found)) {
        const title = group && count > 1 ? titleOfMany(group, count) : one.title;
        items.push({
          ...{
            key: `declined:${id}`,
            group: "confirm",
            to: { roles: [...PARTIES, "admin"], only: [proposerId] },
            dismissible: true,
          },
          ...{ text: "inbox.items.declined", params: { reason, name, title }, href },
        });
      }
    }
    return items;
  },
};
