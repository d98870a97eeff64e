import { hasCheckStep, personIn, signersNeeded } from "@/lib/domain/agreements/notices/authority";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { type Facts, runChecks } from "@/lib/domain/instructions/checks/all";
import { principalOf } from "@/lib/domain/instructions/checks/authority";
import type { Countdown } from "@/lib/domain/instructions/countdown";
import { countdownOf } from "@/lib/domain/instructions/start-countdown";
import type { Stage } from "@/lib/domain/instructions/checks/check";
import type { Step } from "@/lib/domain/instructions/instruction";
import { isAlone } from "@/lib/domain/instructions/dispatch";
import { type OpenAction, openActions } from "@/lib/domain/instructions/open-actions";
import { MISTYPED } from "@/lib/domain/instructions/reason-codes";
import { takesTwoSteps } from "@/lib/domain/instructions/two-steps";
import type { Actor } from "@/lib/domain/platform/actor";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import type { FileRef } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { readableNotices } from "@/lib/server/agreements/notices/access";
import { leftUnpaidAmong } from "@/lib/server/instructions/exceptions/left-unpaid";
import { factsOf, loadedIn, loadInstructions } from "@/lib/server/instructions/lifecycle/load-instructions";
import { viewOf } from "@/lib/server/instructions/lifecycle/view";
import { formerNameAt, formerNamesOf } from "@/lib/server/platform/access/former-names";
import { covers, type Reach, reachOf } from "@/lib/server/platform/access/grants";
import { findInstruction, visibleInstructions } from "@/lib/server/platform/access/instructions";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { listEvents, type LoggedEvent } from "./list-events";
import { type ListedInstruction, timeLeft } from "./list-instructions";

export interface Signatory extends Omit<Step, "signed"> {
  keyFingerprint: string | null;
  /** The images that the notice reserves for this person, for those who may see the notice. */
  specimen: string | null;
  seal: string | null;
  reservedKey: string | null;
  /** The name of the person for whom they stood in. */
  standsInFor: string | null;
}

export interface InstructionDetail {
  instruction: ListedInstruction;
  countdown: Countdown | null;
  fundId: string;
  managerName: string;
  custodianName: string;
  terms: Terms;
  /** The notice that judges it. `reservedSeals` is null for someone who may not see the notice. */
  notice: {
    id: string;
    number: string;
    hasCheckStep: boolean;
    /** None where the checker's signature sends it. */
    signersNeeded: number;
    reservedSeals: FileRef[] | null;
  } | null;
  signatories: Signatory[];
  /** The custodian keyed it wrongly from its paper, and has recorded that again. */
  mistyped: boolean;
  /** Run now for the next gate while there is one; afterwards, as stored at the last gate that it passed. */
  checks: { results: CheckResult[]; storedAt: string | null };
  actions: OpenAction[];
  events: LoggedEvent[];
  /** What it corrects and what corrects it, as far as the asker may see them. */
  related: { id: string; number: string; status: Status; mistyped: boolean; relation: "replaces" | "replacedBy" }[];
}

const NEXT_GATE: Partial<Record<Status, Stage>> = {
  DRAFT: "draft",
  PENDING_CHECK: "draft",
  PENDING_SIGN: "sign",
  RECEIVED: "review",
  PROCESSING: "review",
  SUSPENDED: "review",
  AWAITING_FUNDS: "review",
  REVIEWED: "release",
};

/** Checks that are run now tell of today's cash and lists, which an auditor of an earlier period may not see. */
function checksOf(facts: Facts, events: LoggedEvent[], reach: Reach[]): InstructionDetail["checks"] {
  const { status, content } = facts.instruction;
  const next = NEXT_GATE[status] === "review" && isAlone(facts) ? "release" : NEXT_GATE[status];
  const stage = status === "PENDING_CHECK" && takesTwoSteps(facts.notice?.content, content) ? "sign" : next;
  if (stage && reach.some((granted) => covers(granted, beijingDate(facts.now))))
    return { results: runChecks(stage, facts), storedAt: null };
  const last = events.findLast(({ checks }) => checks);
  return { results: last?.checks ?? [], storedAt: last?.at ?? null };
}

function signatoriesOf(facts: Facts, seesNotice: boolean): Signatory[] {
  const {
    instruction: { progress },
    notice,
  } = facts;
  return [...progress.steps, progress.review, progress.release].flatMap((taken) => {
    if (!taken) return [];
    const { signed, ...step } = taken;
    const named = seesNotice ? personIn(notice?.content ?? null, step.by.id) : undefined;
    return [
      {
        ...step,
        keyFingerprint: signed?.keyFingerprint ?? null,
        specimen: named?.specimen ?? null,
        seal: named?.seal ?? null,
        reservedKey: named?.keyFingerprint ?? null,
        standsInFor: principalOf(taken, facts)?.name ?? null,
      },
    ];
  });
}

async function relatedTo(
  { tx }: Reader,
  actor: Actor,
  { id, content }: Facts["instruction"],
): Promise<InstructionDetail["related"]> {
  const linked = [{ replacesId: id }, ...(content.replaces ? [{ id: content.replaces }] : [])];
  const where = { OR: linked, AND: await visibleInstructions(actor) };
  const rows = await tx.instruction.findMany({
    where,
    select: { id: true, number: true, status: true, progress: true },
  });
  return rows.map(({ progress, ...row }) => ({
    ...row,
    mistyped: progress.rejectedFor === MISTYPED,
    relation: row.id === content.replaces ? "replaces" : "replacedBy",
  }));
}

/** Everything on an instruction's page. */
export async function getInstructionDetail(actor: Actor, wanted: string): Promise<InstructionDetail> {
  const { id, fundId } = await findInstruction(actor, wanted);
  const reader = await plainReader(actor);
  const set = await loadInstructions(reader, [id]);
  const loaded = loadedIn(set, id);
  const facts = await factsOf(reader, set, loaded);
  const { instruction, notice, terms } = facts;
  const name = { select: { name: true } };
  const [former, events, related, parties, visible] = await Promise.all([
    formerNamesOf(reader.tx, [fundId]),
    listEvents(actor, id),
    relatedTo(reader, actor, instruction),
    reader.tx.fund.findUniqueOrThrow({ where: { id: fundId }, select: { manager: name, custodian: name } }),
    notice ? reader.tx.notice.count({ where: { id: notice.id, AND: await readableNotices(actor) } }) : 0,
  ]);
  const leftUnpaid = (await leftUnpaidAmong([instruction], facts.now)).length > 0;
  return {
    instruction: {
      ...viewOf(instruction, loaded.fund),
      fundName: formerNameAt(former, fundId, instruction.receivedAt ?? facts.now) ?? loaded.fund.name,
      ...timeLeft(instruction, terms, facts.calendar, facts.now),
      leftUnpaid,
    },
    countdown: countdownOf(
      { ...instruction, type: instruction.content.type, absentSide: facts.absentSide },
      terms.timing,
      facts.calendar,
      facts.now,
    ),
    fundId,
    managerName: parties.manager.name,
    custodianName: parties.custodian.name,
    terms,
    notice: notice && {
      id: notice.id,
      number: notice.content.number,
      hasCheckStep: hasCheckStep(notice.content),
      signersNeeded: takesTwoSteps(notice.content, instruction.content)
        ? 0
        : signersNeeded(notice.content, instruction.content),
      reservedSeals: visible ? notice.content.reservedSeals : null,
    },
    signatories: signatoriesOf(facts, visible > 0),
    mistyped: instruction.progress.rejectedFor === MISTYPED,
    checks: checksOf(facts, events, await reachOf(actor, fundId)),
    actions: openActions(actor, facts),
    events,
    related,
  };
}
