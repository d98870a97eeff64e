import type { Actor } from "@/lib/domain/platform/actor";
import { conflict } from "@/lib/domain/platform/refusal";
import { BALANCE_EVIDENCE_FORMAT } from "@/lib/formats/evidence/format";
import { writeEvidence } from "@/lib/formats/evidence/write-evidence";
import { findBalance } from "@/lib/server/cash/balance-confirmations/balance-access";
import { FUND_REF } from "@/lib/server/platform/access/funds";
import { recordAuditorAccess } from "@/lib/server/platform/access/record-auditor-access";
import { db } from "@/lib/server/platform/runtime";
import type { EvidenceFile } from "./export-instruction";
import { fundBasis, gatherBasis } from "./gather-basis";
import { checkpointNow, currentSigner } from "./sign-checkpoint";
import { loadEntries, provedEntries } from "./stored-log";

/** A balance confirmation's evidence. It is signed after the day that it is about, so often after the grant's end too. */
export async function exportBalance(actor: Actor, wanted: string): Promise<EvidenceFile> {
  const { id, fundId, content } = await findBalance(actor, wanted);
  const signing = await loadEntries(
    `e."subjectId" = $1 AND e."logId" = $2::uuid AND e."kind" = 'balance.confirm'`,
    id,
    fundId,
  );
  if (signing.length === 0) throw conflict("BALANCE_NOT_SIGNED");
  const [fund, entries, signer] = await Promise.all([
    db().fund.findUniqueOrThrow({ where: { id: fundId }, select: FUND_REF }),
    fundBasis(fundId, []),
    currentSigner(),
  ]);
  const fundLog = await checkpointNow(fundId, signer);
  const opening = await gatherBasis(actor, {
    ...{ format: BALANCE_EVIDENCE_FORMAT, scope: { kind: "balance", id }, withDrafts: false },
    ...{ fund, fundLog, entries, signer },
    people: [...signing, ...entries].flatMap(({ actorId }) => actorId ?? []),
  });
  const events = await provedEntries(fundLog, signing);
  const { number } = content;
  await recordAuditorAccess(actor, {
    action: "export",
    what: "balance-evidence",
    fundCode: fund.code,
    detail: { number },
  });
  return { name: `${number}.evidence.json`, bytes: writeEvidence({ ...opening, events, files: [] }, signer) };
}
