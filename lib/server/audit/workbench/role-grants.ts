import type { RosterEvent } from "@/lib/domain/identity/views";
import type { Actor } from "@/lib/domain/platform/actor";
import { beijingDate, formatMoment, momentAt } from "@/lib/domain/platform/time";
import type { Words } from "@/lib/i18n/words";
import { rosterEventOf } from "@/lib/server/identity/rosters/list-roster-events";
import { covers, grantsOf } from "@/lib/server/platform/access/grants";
import { fundsAsked } from "@/lib/server/platform/access/left-out";
import { db } from "@/lib/server/platform/runtime";
import { type ReportFilter, shortReport } from "./report";

/** Both parties' rosters, on the days granted for a fund of theirs. Each party may read the other's. */
async function findGrants(actor: Actor, { fund, from, to }: ReportFilter): Promise<RosterEvent[]> {
  const [funds, grants] = await Promise.all([fundsAsked(actor, { fund }), grantsOf(actor)]);
  const parties = new Map(funds.map((f) => [f.id, [f.managerId, f.custodianId]]));
  const ids = { in: [...new Set([...parties.values()].flat())] };
  const [organisations, entries] = await Promise.all([
    db().organisation.findMany({ where: { id: ids } }),
    db().logEntry.findMany({
      where: {
        logId: ids,
        audience: "counterparties",
        kind: { in: ["roster.found", "roster.recover", "roster.change"] },
        at: { gte: from && momentAt(from, "00:00"), lt: to && momentAt(to, "24:00") },
      },
      orderBy: [{ at: "desc" }, { logId: "asc" }, { seq: "desc" }],
    }),
  ]);
  const names = new Map(organisations.map(({ id, name }) => [id, name]));
  return entries
    .filter(({ logId, at }) => grants.some((g) => parties.get(g.fundId)?.includes(logId) && covers(g, beijingDate(at))))
    .map((entry) => rosterEventOf({ id: entry.logId, name: names.get(entry.logId) ?? "" }, entry))
    .filter(({ grant, replaces }) => grant ?? replaces);
}

function notesOf({ kind, at, by, grant, alone, replaces }: RosterEvent, t: Words): string[] {
  const caps = Object.entries(grant?.caps ?? {}).map(([currency, cap]) => `${currency} ${cap ?? t("notices.noCap")}`);
  const how = kind === "roster.change" ? "audit.notes.granted" : "audit.notes.installed";
  return [
    t(how, { at: formatMoment(at), names: by.join(" / ") }),
    ...(caps.length > 0 ? [`${t("roster.caps")} ${caps.join(" / ")}`] : []),
    ...(alone ? [t("roster.alone")] : []),
    ...(replaces ? [t("roster.replaces", { name: replaces })] : []),
  ];
}

export const roleGrants = shortReport(findGrants, (event, t) => ({
  href: null,
  record: event.person.name,
  owner: event.organisation.name,
  date: beijingDate(new Date(event.at)),
  subject:
    (event.grant?.roles ?? ["admin" as const]).map((role) => t(`roles.${role}`)).join(" / ") || t("roster.noRole"),
  money: null,
  notes: notesOf(event, t),
}));
