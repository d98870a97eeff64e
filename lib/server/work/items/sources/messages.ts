import { PARTIES, PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { IS_UNFINISHED } from "@/lib/server/instructions/queries/load-rows";
import { ASKED_FUNDS, type Asking, isNews, type Item, rowsFor, type Source } from "@/lib/server/work/items/source";

type Said = Record<"id" | "instructionId" | "fundId" | "authorName" | "number", string>;

const lastWordsSql = (side: string, condition: string): string => `
  SELECT m."id", m."instructionId", i."fundId", m."authorName", i."number"
  FROM "InstructionMessage" m JOIN "Instruction" i ON i."id" = m."instructionId"
  WHERE i."${side}Id" = $1::uuid AND m."side" <> '${side}' AND ${condition}
    AND NOT EXISTS (SELECT FROM "InstructionMessage" n WHERE n."instructionId" = i."id" AND n."seq" > m."seq")
  ORDER BY m."at" DESC`;

async function lastWords(asking: Asking, condition: string, count: number): Promise<(Item & { fundId: string })[]> {
  const said = await rowsFor<Said>(asking, lastWordsSql(asking.actor.organisationKind, condition));
  return said.map(({ id, instructionId, fundId, authorName, number }) => ({
    ...{ key: `message:${id}`, group: "payments", to: { roles: PAYMENT_STAFF }, fundId, count, dismissible: true },
    text: "exceptions.messages.waiting",
    params: { name: authorName, number },
    href: `/instructions/${instructionId}#messages`,
  }));
}

/** Unfinished instructions on which the other side had the last word. Not each needs an answer, so none is counted. */
export const messages: Source = {
  ...{ for: PARTIES, follows: ["message"], followsInstructions: true, byFund: true },
  read: (asking) => lastWords(asking, `i."fundId" = ${ASKED_FUNDS} AND ${IS_UNFINISHED}`, 0),
};

const AFTER_ITS_END = `${isNews(`'message:' || m."id"`, 'm."at"')} AND (
  SELECT e."body" ->> 'to' FROM "LogEntry" e
  WHERE e."subjectId" = i."id"::text AND e."subjectSeq" = m."version" AND e."logId" = i."fundId" AND starts_with(e."kind", 'instruction.')
) IN ('EXECUTED', 'FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED')`;

/** Nobody has reason to open an instruction that has ended, so a word on one is counted. */
export const lateMessages: Source = {
  ...{ for: PARTIES, follows: ["message"] },
  read: (asking) => lastWords(asking, `i."fundId" = ${ASKED_FUNDS} AND ${AFTER_ITS_END}`, 1),
};
