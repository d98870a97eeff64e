import { PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";
import { type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

const lastWordsSql = (side: string): string => `
  SELECT coalesce(json_agg(said), '[]')::text AS json FROM (
    SELECT m."id", m."instructionId", m."authorName", i."number" FROM "Instruction" i, LATERAL (
      SELECT * FROM "InstructionMessage" WHERE "instructionId" = i."id" ORDER BY "seq" DESC LIMIT 1
    ) m
    WHERE i."${side}Id" = $1::uuid AND i."status" NOT IN ('EXECUTED', 'FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED')
      AND m."side" <> '${side}'
    ORDER BY m."at" DESC LIMIT ${SOURCE_LIMIT}
  ) said`;

type Said = Record<"id" | "instructionId" | "authorName" | "number", string>;

/** Unfinished instructions on which the other side had the last word. Not each needs an answer, so none is counted. */
export const messages: InboxSource = {
  roles: PAYMENT_STAFF,
  async items(actor) {
    const said = await queryJson<Said[]>(db(), lastWordsSql(requireSide(actor)), actor.organisationId);
    return said.map(({ id, instructionId, authorName, number }) => ({
      key: `message:${id}`,
      text: "exceptions.messages.waiting",
      params: { name: authorName, number },
      href: `/instructions/${instructionId}#messages`,
      count: 0,
    }));
  },
};
