import {
  type AuthorityFault,
  authorityFault,
  hasCheckStep,
  personIn,
  powersFault,
  signersNeeded,
} from "@/lib/domain/authority/authority";
import type { NoticeSystem } from "@/lib/domain/authority/notice";
import { digestOf } from "@/lib/domain/log/canonical";
import type { Step } from "@/lib/domain/instructions/instruction";
import { formatAmount } from "@/lib/domain/money/money";
import type { VerifyingKey } from "@/lib/domain/people/signature";
import { type Check, type CheckResult, findings, type Situation } from "./check";

const systemOf = ({ by }: Step, { notice }: Situation): NoticeSystem | undefined =>
  notice?.content.systems.find(({ systemId }) => systemId === by.id);

/** Why a manager's step does not count under the notice that judges the instruction, or null if it does. */
export function faultOf(step: Step, situation: Situation): AuthorityFault | null {
  const { notice, custodianId, keys, instruction } = situation;
  if (step.step === "review" || step.step === "release") return null;
  if (step.step === "send") {
    const system = systemOf(step, situation);
    return system ? powersFault(system, instruction.content) : "NOT_NAMED";
  }
  const key = keys.find(({ fingerprint }) => fingerprint === step.signed?.keyFingerprint);
  const signatory = { personId: step.by.id, step: step.step, key };
  return authorityFault(notice?.content ?? null, custodianId, signatory, instruction.content);
}

function capOf(step: Step, situation: Situation): string {
  const { currency } = situation.instruction.content;
  const powers = personIn(situation.notice?.content ?? null, step.by.id) ?? systemOf(step, situation);
  const cap = powers?.caps?.[currency];
  return cap ? formatAmount(cap, currency) : "none";
}

/** The steps that the notice asks for and the instruction lacks. The signer who is signing now is not yet among them. */
function missingSteps({ instruction, notice, terms }: Situation, signing: boolean): CheckResult[] {
  const { failure } = findings("authority", terms.clauses.authority);
  const { steps } = instruction.progress;
  if (!notice) return [failure("NO_NOTICE_IN_FORCE")];
  if (steps.some(({ step }) => step === "send")) return [];
  if (new Set(steps.map(({ by }) => by.id)).size < steps.length) return [failure("ONE_PERSON_TWO_STEPS")];
  const needed = {
    submit: 1,
    check: hasCheckStep(notice.content) ? 1 : 0,
    sign: signing ? 0 : signersNeeded(notice.content, instruction.content),
  };
  return Object.entries(needed).flatMap(([name, count]) => {
    const found = steps.filter(({ step }) => step === name).length;
    return found < count ? [failure("STEP_MISSING", { step: name, needed: count, found })] : [];
  });
}

/** Every signatory, by the notice in force at arrival. */
export const checkAuthority: Check = (situation, stage) => {
  const { instruction, notice, noticeInForce, terms } = situation;
  const { pass, warning, failure } = findings("authority", terms.clauses.authority);
  if (instruction.origin === "rule") return [pass("STANDING_AUTHORITY")];
  if (stage === "draft") return notice ? [] : [failure("NO_NOTICE_IN_FORCE")];

  const { steps } = instruction.progress;
  const results = steps.map((step) => {
    const fault = faultOf(step, situation);
    const who = { name: step.by.name, step: step.step, notice: notice?.content.number ?? "" };
    return fault
      ? failure("SIGNATORY_UNAUTHORISED", { ...who, fault })
      : pass("SIGNATORY_AUTHORISED", { ...who, cap: capOf(step, situation) });
  });
  results.push(...missingSteps(situation, stage === "sign"));

  if (stage !== "sign" && noticeInForce && noticeInForce.id !== notice?.id) {
    const names = steps
      .filter((step) => faultOf(step, { ...situation, notice: noticeInForce }))
      .map(({ by }) => by.name);
    const evidence = { names: names.join("、"), notice: noticeInForce.content.number };
    // It stays valid, so the clerk only reads of it; the approver, who lets the money go, must acknowledge it.
    if (names.length > 0) results.push((stage === "release" ? warning : pass)("AUTHORITY_SINCE_WITHDRAWN", evidence));
  }
  return results;
};

/** Verifies each stored signature afresh against the stored content, so that a changed row cannot be paid. */
export const checkSignatures: Check = (situation, stage) => {
  const { instruction, keys, terms, verify } = situation;
  const { pass, failure } = findings("signature", terms.clauses.review);
  const { steps, review } = instruction.progress;
  if (stage === "draft" || instruction.origin === "paper") return [];
  const digest = digestOf(instruction.content);
  return [...steps, ...(review ? [review] : [])].map((step) => {
    const { signed, by } = step;
    const personKey = keys.find(
      ({ fingerprint, personId }) => fingerprint === signed?.keyFingerprint && personId === by.id,
    );
    const key: VerifyingKey | undefined = step.step === "send" ? systemOf(step, situation) : personKey;
    const evidence = { name: by.name, step: step.step, key: key?.fingerprint.slice(0, 16) ?? "" };
    const valid =
      key &&
      key.fingerprint === signed?.keyFingerprint &&
      verify(key, { action: step.step, digest, body: signed.body }, signed.signature);
    if (!valid) return failure("SIGNATURE_INVALID", evidence);
    return personKey?.status === "revoked"
      ? failure("SIGNATURE_KEY_REVOKED", evidence)
      : pass("SIGNATURE_VALID", evidence);
  });
};
