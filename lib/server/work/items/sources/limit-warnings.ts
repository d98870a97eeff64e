import { PARTIES, PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { shortTitleOf } from "@/lib/domain/platform/short-name";
import { limitPath } from "@/lib/domain/supervision/runs/paths";
import { ASKED_FUNDS, isNews, rowsFor, type Source } from "@/lib/server/work/items/source";

type Warned = Record<"key" | "fundId" | "code" | "name" | "limitId" | "group" | "since", string>;

const KEY = `concat_ws(':', 'limit-warning', f."id", w."id", md5(w."key"), w."since")`;

const WARNED = `
  SELECT ${KEY} AS "key", f."id" AS "fundId", f."code", f."name", w."id" AS "limitId", w."name" AS "group", w."since"
  FROM "Fund" f, LATERAL (
    SELECT "warnings", "judgedAt" FROM "LimitRun" WHERE "fundId" = f."id" AND "side" = $3
    ORDER BY "date" DESC, "version" DESC LIMIT 1) r,
    jsonb_to_recordset(r."warnings") w("id" text, "key" text, "name" text, "since" text, "breached" boolean)
  WHERE f."id" = ${ASKED_FUNDS} AND w."breached" IS NULL AND ${isNews(KEY, 'r."judgedAt"')}
  ORDER BY w."since" DESC`;

/** A warning keeps its key for as long as it stands, so it is told once. */
export const limitWarnings: Source = {
  ...{ for: PARTIES, follows: ["limits"], byFund: true },
  async read(asking) {
    const warned = await rowsFor<Warned>(asking, WARNED, asking.actor.organisationKind);
    return warned.map(({ key, fundId, code, name, limitId, group, since }) => ({
      ...{ key, fundId, group: "post", to: { roles: PAYMENT_STAFF }, dismissible: true },
      text: group ? "limitBoard.told.group" : "limitBoard.told.fund",
      params: { fund: shortTitleOf({ code, name }), group, since },
      href: limitPath(code, limitId),
    }));
  },
};
