import type { Fate, Revocation } from "@/lib/domain/identity/views";
import type { Instruction } from "@/lib/domain/instructions/instruction";
import type { Command } from "@/lib/domain/instructions/request";
import { fateOf } from "@/lib/domain/instructions/stolen-key";
import { translate } from "@/lib/i18n/translate";
import type { RevokedKey } from "@/lib/server/identity/keys/report-stolen-key";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { Write } from "@/lib/server/platform/write";
import { applyTo, reloadInstructions } from "./apply-commands";

type Touched = Pick<Instruction, "id" | "status" | "progress"> & { number: string };

// The list of statuses is the one that the indexes of work in hand are built on.
const TOUCHED = `
  SELECT coalesce(json_agg(t ORDER BY t."number"), '[]')::text AS json FROM (
    SELECT i."id", i."number", i."status", i."progress" FROM "Instruction" i
    WHERE i."fundId" = ANY ($1::text::uuid[]) AND i."status" NOT IN ('EXECUTED', 'FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED')
  ) t WHERE strpos(t."progress"::text, $2::text) > 0`;

const ACTIONS = { lapsed: "lapse", suspended: "suspend", reopened: "return", paying: null } as const;

/** Takes back whatever a revoked key signed that has not reached the bank. The write holds these funds' locks. */
export async function undoSignatures(
  w: Write,
  fundIds: string[],
  { fingerprint, ownerName }: RevokedKey,
): Promise<Pick<Revocation, Fate>> {
  const touched = await queryJson<Touched[]>(w.tx, TOUCHED, sqlArray(fundIds), fingerprint);
  const set = await reloadInstructions(
    w,
    touched.map(({ id }) => id),
  );
  // A reason is part of the record, which is kept in Chinese.
  const sent = { reason: translate("zh", "keys.revokedReason", { name: ownerName }), reasonCode: "AUTHORITY" };
  const revocation: Pick<Revocation, Fate> = { lapsed: [], suspended: [], reopened: [], paying: [] };
  for (const instruction of touched) {
    const { id, number, status } = instruction;
    const fate = fateOf(instruction, fingerprint);
    if (!fate) continue;
    revocation[fate].push({ id, number });
    const action: Command["action"] | null = status === "SUSPENDED" ? null : ACTIONS[fate];
    if (action) await applyTo(w, set, id, { action, agent: "hufu", actor: null, sent });
  }
  return revocation;
}
