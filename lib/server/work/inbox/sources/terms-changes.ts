import { requireSide } from "@/lib/server/platform/access/party-side";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

const AWAITING = `
  SELECT coalesce(json_agg(awaiting), '[]')::text AS json FROM (
    SELECT c."id", f."code", f."name" FROM "TermsChange" c JOIN "Fund" f ON f."id" = c."fundId"
    WHERE c."status" = 'pending' AND c."side" <> $1 AND $2::uuid IN (f."managerId", f."custodianId")
    ORDER BY c."proposedAt" LIMIT ${SOURCE_LIMIT}
  ) awaiting`;

type Awaiting = Record<"id" | "code" | "name", string>;

export const termsChanges: InboxSource = {
  roles: ["managerAdmin", "custodianAdmin"],
  async items(actor) {
    const awaiting = await queryJson<Awaiting[]>(await db(), AWAITING, requireSide(actor), actor.organisationId);
    return awaiting.map(({ id, code, name }) => ({
      key: `terms:${id}`,
      text: "inbox.items.terms",
      params: { code, name },
      href: `/funds/${encodeURIComponent(code)}/terms/changes/${id}`,
    }));
  },
};
