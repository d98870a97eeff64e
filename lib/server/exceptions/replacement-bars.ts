import { LIVE } from "@/lib/domain/instructions/status";
import { bankMayHavePaid } from "@/lib/server/bank/doubts";
import type { Tx } from "@/lib/server/platform/database";
import { queryJson } from "@/lib/server/platform/query-json";

/** One try at a payment: the first instruction, or any correction of it or of its corrections. */
export interface Attempt {
  id: string;
  fundId: string;
  number: string;
  status: string;
}

const ATTEMPTS = `
  WITH RECURSIVE earlier AS (
    SELECT "id", "replacesId" FROM "Instruction" WHERE "id" = $1::uuid
    UNION ALL SELECT i."id", i."replacesId" FROM "Instruction" i JOIN earlier ON i."id" = earlier."replacesId"
  ), attempt AS (
    SELECT "id", "fundId", "number", "status" FROM "Instruction"
    WHERE "id" = (SELECT "id" FROM earlier WHERE "replacesId" IS NULL)
    UNION ALL SELECT i."id", i."fundId", i."number", i."status" FROM "Instruction" i JOIN attempt ON i."replacesId" = attempt."id"
  ) SELECT coalesce(json_agg(attempt), '[]')::text AS json FROM attempt`;

export const attemptsAt = (tx: Tx, id: string): Promise<Attempt[]> => queryJson(tx, ATTEMPTS, id);

/** Gives a refusal's code where paying again could pay twice. `id` is the instruction to be replaced. */
type Bar = (tx: Tx, attempts: Attempt[], id: string) => Promise<string | null>;

const anotherAttemptLives: Bar = async (_tx, attempts, id) =>
  attempts.some((attempt) => attempt.id !== id && (LIVE as string[]).includes(attempt.status))
    ? "ALREADY_REPLACED"
    : null;

/** A fax and an electronic instruction with one number are one payment, and a replacement would get a new number. */
const otherChannelLives: Bar = async (tx, attempts) => {
  const where = {
    OR: attempts.map(({ fundId, number }) => ({ fundId, number })),
    id: { notIn: attempts.map(({ id }) => id) },
    status: { in: [...LIVE] },
    receivedAt: { not: null },
  };
  return (await tx.instruction.count({ where })) > 0 ? "OTHER_CHANNEL_LIVE" : null;
};

/** Everything that stops a payment from being sent again. Both the write path and the screen ask this list. */
const BARS: Bar[] = [anotherAttemptLives, otherChannelLives, bankMayHavePaid];

export async function barToReplacing(tx: Tx, attempts: Attempt[], id: string): Promise<string | null> {
  for (const bar of BARS) {
    const code = await bar(tx, attempts, id);
    if (code) return code;
  }
  return null;
}
