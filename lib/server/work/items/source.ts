import { type Actor, type OrganisationKind, PARTIES, takersOf } from "@/lib/domain/platform/actor";
import type { Recipients, WorkItem } from "@/lib/domain/work/work-item";
import type { MessageKey } from "@/lib/i18n/keys";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { Reader } from "@/lib/server/platform/reader";

/** The most items of one kind that an organisation is given at a time. */
export const SOURCE_LIMIT = 2_000;

export type Item = WorkItem<MessageKey>;

/** What a source is asked. */
export interface Asking extends Reader {
  /** The organisation itself, with every role that it can give: a query made for it sees what its people may. */
  actor: Actor;
  today: string;
  /** Its running funds or, for a source that goes `byFund`, those of them that have changed. */
  fundIds: string[];
  /** Those of all its open funds whose custodian has not joined. */
  aloneIds: string[];
  /** Its serving people. */
  people(): Promise<Actor[]>;
}

/**
 * One kind of work, read from the records, so an item goes when the work is done, whoever did it. It is asked once for
 * each organisation: at the start of a day, and after entries that may bear on it.
 */
export interface Source<Found = Item> {
  for: readonly OrganisationKind[];
  /** The first words of the only entries that bear on it. By default all do, but an instruction's own steps. */
  follows?: readonly string[];
  /** Instructions' own steps bear on it too. */
  followsInstructions?: true;
  /** Time alone can change it within a day, so it is also asked each minute in which someone looks. */
  byClock?: true;
  /** It is asked only about the funds that have changed, and gives each item's `fundId`. */
  byFund?: true;
  read(asking: Asking): Promise<(Found & { fundId?: string })[]>;
}

export type Sources<Found = Item> = Record<string, Source<Found>>;

/** The rows of a query, in which `$1` is the organisation, `$2` the funds asked about, and the rest are `values`. */
export function rowsFor<Row>({ tx, actor, fundIds }: Asking, sql: string, ...values: string[]): Promise<Row[]> {
  const whole = `
    WITH asked AS (SELECT $1::uuid, $2::text)
    SELECT coalesce(json_agg(found), '[]')::text AS json FROM (${sql} LIMIT ${SOURCE_LIMIT}) found`;
  return queryJson(tx, whole, actor.organisationId, sqlArray(fundIds), ...values);
}

export const ASKED_FUNDS = "ANY ($2::text::uuid[])";

/** SQL for news that still stands: not dismissed, and not from long before the upgrade that brought work items. */
export const isNews = (key: string, at: string): string => `
  ${at} >= (SELECT coalesce("newsSince", '-infinity') FROM "Installation")
  AND NOT EXISTS (SELECT FROM "WorkDismissal" d WHERE d."organisationId" = $1::uuid AND d."key" = ${key})`;

/** A custodian's work, which a manager does too in the funds whose custodian has not joined. */
export const alsoInPlace = (source: Omit<Source, "for" | "byFund">): Source => ({
  ...source,
  for: PARTIES,
  async read(asking) {
    if (asking.actor.organisationKind === "custodian") return source.read(asking);
    const items = asking.aloneIds.length > 0 ? await source.read({ ...asking, fundIds: asking.aloneIds }) : [];
    return items.map((item) => ({ ...item, to: { ...item.to, roles: takersOf("custodian", item.to.roles) } }));
  },
});

/** For a rule that goes by more than roles. */
export const whoever = (people: Actor[], may: (person: Actor) => boolean): Recipients => ({
  roles: ["manager", "custodian", "admin"],
  only: people.filter(may).map(({ id }) => id),
});
