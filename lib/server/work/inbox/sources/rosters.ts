import type { RosterEvent } from "@/lib/domain/identity/views";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { KEY_CONFIRMERS } from "@/lib/server/agreements/notices/confirm-key";
import { listCallBacks } from "@/lib/server/agreements/notices/list-call-backs";
import { listPendingChanges } from "@/lib/server/identity/rosters/list-pending-changes";
import { listRosterAlerts } from "@/lib/server/identity/rosters/list-roster-events";
import { db } from "@/lib/server/platform/runtime";
import { type InboxItem, type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

async function ownKey({ id }: Actor): Promise<InboxItem[]> {
  const usable = await db().signingKey.count({ where: { personId: id, status: { in: ["active", "pending"] } } });
  return usable > 0 ? [] : [{ key: `make-key:${id}`, text: "roster.inbox.makeKey", href: "/account/key" }];
}

/** Changes to sign, and colleagues' new keys for which nothing has been proposed. */
async function adminsWork(actor: Actor): Promise<InboxItem[]> {
  const changes = await listPendingChanges(actor);
  const underWay = changes.flatMap(({ content }) => content.key?.fingerprint ?? []);
  const person = { organisationId: actor.organisationId, disabledAt: null };
  const keys = await db().signingKey.findMany({
    where: { status: "pending", fingerprint: { notIn: underWay }, person },
    select: { id: true, person: { select: { id: true, name: true } } },
    take: SOURCE_LIMIT,
  });
  const toSign = changes
    .filter(({ maySign }) => maySign)
    .map(({ content: { id, person } }): InboxItem => ({
      key: `roster-change:${id}`,
      text: "roster.inbox.sign",
      params: { name: person.name },
      href: "/people",
    }));
  const toAdmit = keys.map(({ id, person }): InboxItem => ({
    key: `admit-key:${id}`,
    text: "roster.inbox.admit",
    params: { name: person.name },
    href: `/people/${person.id}`,
  }));
  return [...toSign, ...toAdmit];
}

async function callBacks(actor: Actor): Promise<InboxItem[]> {
  return (await listCallBacks(actor)).map(({ keyId, content, manager }) => ({
    key: `call-back:${keyId}`,
    text: "roster.inbox.callBack",
    params: { name: content.person.name, organisation: manager },
    href: "/organisations",
  }));
}

function alertText({ kind }: RosterEvent): InboxItem["text"] {
  if (kind === "roster.revoke-key") return "roster.inbox.stolen";
  return kind === "roster.recover" ? "roster.inbox.recovered" : "roster.inbox.alone";
}

/** News rather than work, so it adds nothing to the count. */
async function alerts(actor: Actor): Promise<InboxItem[]> {
  return (await listRosterAlerts(actor)).map((event) => ({
    key: `roster-alert:${event.organisation.id}:${event.seq}`,
    text: alertText(event),
    params: { name: event.person.name, organisation: event.organisation.name },
    href: "/organisations",
    count: 0,
  }));
}

export const rosters: InboxSource = {
  roles: ["manager", "custodian", "admin"],
  async items(actor) {
    const found = await Promise.all([
      ownKey(actor),
      hasRole(actor, "admin") ? adminsWork(actor) : [],
      hasRole(actor, ...KEY_CONFIRMERS) ? callBacks(actor) : [],
      hasRole(actor, "admin", "approver") ? alerts(actor) : [],
    ]);
    return found.flat().slice(0, SOURCE_LIMIT);
  },
};
